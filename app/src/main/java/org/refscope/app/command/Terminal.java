package org.refscope.app.command;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Where a command's results and messages go. Both are UTF-8. */
final class Terminal {
  /** Standard output has gone away, as after {@code | head}. */
  static final class ClosedException extends RuntimeException {}

  private final Writer out;
  private final PrintWriter err;

  Terminal(OutputStream out, OutputStream err) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
  }

  PrintWriter err() {
    return err;
  }

  void println(CharSequence line) {
    try {
      out.append(line).append('\n');
    } catch (IOException closed) {
      throw new ClosedException();
    }
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException closed) {
      throw new ClosedException();
    }
  }

  /** One line on standard error. Control characters from a file or its name are not passed on. */
  void tell(String message) {
    err.println("refscope: " + message.replaceAll("\\p{Cntrl}", "?"));
  }

  /** A progress bar on standard error, which draws only if a person is watching. */
  @SuppressWarnings("SystemConsoleNull") // Its replacement needs Java 22.
  Progress progress(String task) {
    return new Progress(task, System.console() != null);
  }
}
