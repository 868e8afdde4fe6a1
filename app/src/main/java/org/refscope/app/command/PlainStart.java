package org.refscope.app.command;

import java.io.File;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.refscope.app.window.WindowLauncher;
import org.refscope.codec.stream.InputFile;

/**
 * Runs the two commonest command lines without the argument parser. Its own start is a tenth of the
 * window's, and a fifth of {@code info} on a short clip.
 */
public final class PlainStart {
  private PlainStart() {}

  /** Whether the arguments are none, or one that can only be a file: no command has a dot. */
  public static boolean suits(String... args) {
    return args.length == 0 || (args.length == 1 && args[0].contains(".") && isFile(args[0]));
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

  /** Whether the arguments are {@code info FILE}, with no option. */
  static boolean isInfo(String... args) {
    return args.length == 2 && args[0].equals("info") && isFile(args[1]);
  }

  /** Runs {@code info}, and returns the exit status. */
  static int info(Path file, Terminal terminal) {
    try {
      new InfoCommand(terminal).runOn(InputFile.of(file));
      return 0;
    } catch (RuntimeException failure) {
      return RefscopeCommand.statusOf(failure, terminal);
    }
  }

  private static boolean isFile(String argument) {
    return !argument.startsWith("-") && new File(argument).isFile();
  }
}
