package org.refscope.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.refscope.app.command.RefscopeCommand;

/** Starts Refscope. It does not extend JavaFX's Application, which would need modules. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(
        RefscopeCommand.execute(
            args,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }
}
