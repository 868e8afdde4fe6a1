package org.refscope.app.command;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.refscope.codec.support.files.InputException;

/** Where a command's results and messages go. Both are UTF-8. */
final class Terminal {
  /** Standard output has gone away, as after {@code | head}. */
  static final class ClosedException extends RuntimeException {}

  private final OutputStream sink;
  private final OutputStream out;
  private final PrintWriter err;

  Terminal(OutputStream out, OutputStream err) {
    sink = out;
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
  }

  PrintWriter err() {
    return err;
  }

  void println(CharSequence line) {
    try {
      out.write(line.toString().getBytes(StandardCharsets.UTF_8));
      out.write('\n');
    } catch (IOException failure) {
      throw explain(failure);
    }
  }

  /** Prints whole lines that are UTF-8 already. */
  void print(byte[] lines, int lengthBytes) {
    try {
      out.write(lines, 0, lengthBytes);
    } catch (IOException failure) {
      throw explain(failure);
    }
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException failure) {
      throw explain(failure);
    }
  }

  /** One line on standard error. */
  void tell(String message) {
    err.println("refscope: " + printable(message));
  }

  /** Control characters from a file or its name are not passed on. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cntrl}", "?");
  }

  /** A progress bar on standard error, which draws only if a person is watching. */
  @SuppressWarnings("SystemConsoleNull") // Its replacement needs Java 22.
  Progress progress(String task) {
    return new Progress(task, System.console() != null);
  }

  /** A reader that has seen enough is no failure, but a full disk is. */
  private RuntimeException explain(IOException failure) {
    return String.valueOf(failure.getMessage()).contains("pipe") || !writesToFile()
        ? new ClosedException()
        : new InputException(
            Path.of("standard output"), "it cannot be written: " + failure.getMessage());
  }

  /** The system's message may be in any language, but only a file has a position. */
  private boolean writesToFile() {
    try {
      return sink instanceof FileOutputStream file && file.getChannel().position() >= 0;
    } catch (IOException unseekable) {
      return false;
    }
  }
}
