package org.refscope.app;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.refscope.app.command.PlainStart;
import org.refscope.app.command.RefscopeCommand;
import org.refscope.app.command.WindowsArguments;
import org.refscope.app.tools.Rehearsal;
import org.refscope.codec.ffmpeg.Ffmpeg;
import org.refscope.codec.format.Formats;

/** Starts Refscope. It does not extend JavaFX's Application, which would need modules. */
public final class Main {
  private Main() {}

  public static void main(String[] given) throws InterruptedException {
    String resources = System.getProperty(Rehearsal.PROPERTY);
    if (resources != null) {
      Rehearsal.run(Path.of(resources));
    }
    String[] args = WindowsArguments.asTyped(given, Main.class);
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    if (PlainStart.suits(args)) {
      System.exit(PlainStart.execute(args, out, err));
    }
    // Nearly all work on a file needs FFmpeg, which can load while the arguments are parsed.
    if (namesFile(args)) {
      Ffmpeg.loadInBackground();
    }
    System.exit(RefscopeCommand.execute(args, out, err));
  }

  private static boolean namesFile(String[] args) {
    for (String argument : args) {
      if (new File(argument).isFile() && Formats.mayNeedFfmpeg(argument)) {
        return true;
      }
    }
    return false;
  }
}
