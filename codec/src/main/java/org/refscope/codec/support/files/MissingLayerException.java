package org.refscope.codec.support.files;

import java.nio.file.Path;

/** The layer that the user has chosen is not in the file. */
public final class MissingLayerException extends InputException {
  public MissingLayerException(Path file, String cause) {
    super(file, cause);
  }
}
