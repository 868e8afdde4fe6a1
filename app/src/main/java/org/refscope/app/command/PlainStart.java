package org.refscope.app.command;

import java.io.File;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.refscope.app.window.WindowLauncher;
import org.refscope.codec.stream.InputFile;

/** Opens the window without the argument parser, whose own start is a tenth of the window's. */
public final class PlainStart {
  private PlainStart() {}

  /** Whether the arguments are none, or one that can only be a file: no command has a dot. */
  public static boolean suits(String... args) {
    return args.length == 0
        || (args.length == 1
            && !args[0].startsWith("-")
            && args[0].contains(".")
            && new File(args[0]).isFile());
  }

  /** Shows the window until it is closed, and returns the exit status. */
  public static int execute(String[] args, OutputStream out, OutputStream err) {
    try {
      WindowLauncher.launch(
          args.length == 0 ? List.of() : List.of(InputFile.of(Path.of(args[0]))),
          Optional.empty(),
          null);
      return 0;
    } catch (RuntimeException failure) {
      return RefscopeCommand.statusOf(failure, new Terminal(out, err));
    }
  }
}
