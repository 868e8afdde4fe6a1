package org.refscope.app.settings;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** What the build recorded of itself. */
public final class BuildInfo {
  private BuildInfo() {}

  public static String version() {
    try (InputStream in = requireNonNull(BuildInfo.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** What a bug report needs to know of the program and the machine. */
  public static String describe() {
    return String.format(
        Locale.ROOT,
        "Refscope %s, Java %s, %s %s",
        version(),
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"));
  }
}
