package org.refscope.app.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.refscope.codec.model.InputException;

/** Temporary files with names fit to be shown. They go when the program ends, at the latest. */
public final class Scratch {
  private Scratch() {}

  /** A path with that name in a new folder; the file is not made. */
  public static Path newFile(String name) {
    try {
      Path folder = Files.createTempDirectory("refscope");
      folder.toFile().deleteOnExit();
      folder.resolve(name).toFile().deleteOnExit();
      return folder.resolve(name);
    } catch (IOException failure) {
      throw new InputException(
          Path.of(System.getProperty("java.io.tmpdir")),
          "no temporary file can be written: " + failure.getMessage());
    }
  }

  /** Deletes a file that {@link #newFile} named, and its folder. */
  public static void discard(Path file) {
    try {
      Files.deleteIfExists(file);
      Files.deleteIfExists(requireNonNull(file.getParent()));
    } catch (IOException stillOpen) {
      // Windows keeps a file that is open; it then goes when the program ends.
    }
  }
}
