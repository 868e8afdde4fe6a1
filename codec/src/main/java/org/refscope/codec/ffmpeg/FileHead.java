package org.refscope.codec.ffmpeg;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.refscope.codec.support.files.InputException;

/** Reads the start of a file. */
final class FileHead {
  private FileHead() {}

  /** Up to {@code maxBytes}; throws {@link InputException} if it is no file with bytes to read. */
  static byte[] of(Path file, int maxBytes) {
    requireReadable(file);
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(maxBytes);
    } catch (IOException failure) {
      throw new InputException(file, "it cannot be read: " + failure.getMessage());
    }
  }

  private static void requireReadable(Path file) {
    String cause = null;
    if (!Files.exists(file)) {
      cause = "no such file";
    } else if (Files.isDirectory(file)) {
      cause = "this is a folder, not a file";
    } else if (!Files.isRegularFile(file)) {
      cause = "this is not a regular file";
    } else if (!Files.isReadable(file)) {
      cause = "permission to read it is denied";
    } else if (file.toFile().length() == 0) {
      cause = "the file is empty";
    }
    if (cause != null) {
      throw new InputException(file, cause);
    }
  }
}
