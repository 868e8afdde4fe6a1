package org.refscope.app;

import org.refscope.codec.ffmpeg.Ffmpeg;
import java.io.File;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.refscope.app.command.RefscopeCommand;

/** Starts Refscope. It does not extend JavaFX's Application, which would need modules. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Nearly all work on a file needs FFmpeg, which can load while the arguments are parsed.
    if (args.length == 0 || namesFile(args)) {
      Ffmpeg.loadInBackground();
    }
    System.exit(
        RefscopeCommand.execute(
            args,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  private static boolean namesFile(String[] args) {
    for (String argument : args) {
      if (!argument.endsWith(".lab") && new File(argument).isFile()) {
        return true;
      }
    }
    return false;
  }
}
