package org.refscope.codec.support.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file in a temporary folder of its own, so that its name is fit to be shown. It goes when this
 * is closed, or else when the program ends.
 */
public final class TemporaryFile implements AutoCloseable {
  private final Path path;

  /** Names the file, and leaves it to the caller to make it. */
  public TemporaryFile(String name) {
    try {
      Path folder = Files.createTempDirectory("refscope");
      path = folder.resolve(name);
      folder.toFile().deleteOnExit();
      path.toFile().deleteOnExit();
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  /** A file with that content; if writing it fails or throws, nothing is left. */
  public static TemporaryFile of(String name, Content content) {
    TemporaryFile file = new TemporaryFile(name);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file.path))) {
      content.writeTo(out);
    } catch (IOException failure) {
      file.close();
      throw unwritable(failure);
    } catch (RuntimeException failure) {
      file.close();
      throw failure;
    }
    return file;
  }

  public Path path() {
    return path;
  }

  public byte[] read() {
    try {
      return Files.readAllBytes(path);
    } catch (IOException failure) {
      throw new InputException(path, "it cannot be read: " + failure.getMessage());
    }
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(path);
      Files.deleteIfExists(requireNonNull(path.getParent()));
    } catch (IOException stillOpen) {
      // Windows keeps a file that is open; it then goes when the program ends.
    }
  }

  private static InputException unwritable(IOException failure) {
    return new InputException(
        Path.of(System.getProperty("java.io.tmpdir")),
        "no temporary file can be written: " + failure.getMessage());
  }
}
