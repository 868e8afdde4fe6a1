package org.refscope.codec.support.files;

import java.nio.file.Path;

/** A file cannot be used. The message is one line that names the file and the cause. */
public class InputException extends RuntimeException {
  public InputException(Path file, String cause) {
    super(file + ": " + cause);
  }
}
