package org.refscope.ui.bundled;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.TemporaryFile;

/** Reads the built-in samples and lessons. */
public final class Bundled {
  private static final Map<String, Path> UNPACKED = new HashMap<>();

  private Bundled() {}

  /** A sample video. FFmpeg reads files, so it is unpacked to a temporary folder, once. */
  public static synchronized Optional<Path> sample(String fileName) {
    Path known = UNPACKED.get(fileName);
    if (known != null && Files.exists(known)) {
      return Optional.of(known);
    }
    return read("samples", fileName)
        .map(
            bytes -> {
              Path copy = TemporaryFile.of(fileName, out -> out.write(bytes)).path();
              UNPACKED.put(fileName, copy);
              return copy;
            });
  }

  public static Optional<String> lesson(String fileName) {
    return read("lessons", fileName).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  private static Optional<byte[]> read(String folder, String fileName) {
    if (!fileName.matches("[\\w-]+\\.\\w+")) {
      return Optional.empty();
    }
    try (InputStream in = Bundled.class.getResourceAsStream(folder + "/" + fileName)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException failure) {
      throw new InputException(Path.of(fileName), "it cannot be unpacked: " + failure.getMessage());
    }
  }
}
