package org.refscope.app.settings;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.support.OperatingSystem;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;
import org.refscope.codec.support.files.TextEncoding;
import org.refscope.ui.model.SettingsStore;

/**
 * The user's settings, in a properties file. A value that cannot be read counts as its default;
 * keys that this version does not know are kept.
 */
public final class Settings implements SettingsStore {
  public static final int MIN_CACHE_MEGABYTES = 32;
  public static final int MAX_CACHE_MEGABYTES = 65_536;

  private static final int FORMAT_VERSION = 1;
  private static final int MAX_RECENT = 10;
  private static final int MAX_BYTES = 1 << 20;

  private final @Nullable Path file;
  private final Properties values = new Properties();
  private @Nullable String trouble;

  /** Reads {@code file} if it exists; with null, nothing is read or stored. */
  public Settings(@Nullable Path file) {
    this.file = file;
    if (file != null && Files.exists(file)) {
      try {
        if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
          throw new IOException("it is no plain file of at most 1 MB");
        }
        values.load(new StringReader(decode(Files.readAllBytes(file))));
      } catch (IOException | IllegalArgumentException unreadable) {
        trouble = file + " cannot be read, so settings are not kept: " + unreadable.getMessage();
      }
    }
  }

  /** Where this platform keeps a program's settings. */
  public static Path defaultFile() {
    Path home = Path.of(System.getProperty("user.home"));
    Path usual =
        OperatingSystem.MACOS.isCurrent()
            ? home.resolve("Library/Application Support")
            : home.resolve(".config");
    Path folder =
        Stream.of("XDG_CONFIG_HOME", "APPDATA")
            .map(System::getenv)
            .filter(value -> value != null && !value.isEmpty())
            .findFirst()
            .map(Path::of)
            .orElse(usual);
    return folder.resolve("refscope/settings.properties");
  }

  /** Why the file could not be read, if it could not. It is then left as it is. */
  public Optional<String> trouble() {
    return Optional.ofNullable(trouble);
  }

  public boolean isLight() {
    return text("theme").equalsIgnoreCase("light");
  }

  public void setLight(boolean light) {
    values.setProperty("theme", light ? "light" : "dark");
  }

  public int cacheMegabytes() {
    return number(
        "cacheMegabytes",
        MIN_CACHE_MEGABYTES,
        MAX_CACHE_MEGABYTES,
        (int) (FrameSource.DEFAULT_BUDGET_BYTES >> 20));
  }

  public void setCacheMegabytes(int megabytes) {
    values.setProperty("cacheMegabytes", String.valueOf(megabytes));
  }

  public int volumePercent() {
    return number("volumePercent", 0, 100, 100);
  }

  public boolean isMuted() {
    return Boolean.parseBoolean(text("muted"));
  }

  public void setSound(int volumePercent, boolean muted) {
    values.setProperty("volumePercent", String.valueOf(volumePercent));
    values.setProperty("muted", String.valueOf(muted));
  }

  /** The files opened lately, the latest first. */
  public List<String> recentFiles() {
    return IntStream.range(0, MAX_RECENT)
        .mapToObj(i -> values.getProperty("recent." + i))
        .filter(name -> name != null && isPath(name))
        .toList();
  }

  public void addRecent(Path opened) {
    List<String> files =
        Stream.concat(
                Stream.of(opened.toAbsolutePath().normalize().toString()), recentFiles().stream())
            .distinct()
            .limit(MAX_RECENT)
            .toList();
    clearRecent();
    for (int i = 0; i < files.size(); i++) {
      values.setProperty("recent." + i, files.get(i));
    }
  }

  public void clearRecent() {
    IntStream.range(0, MAX_RECENT).forEach(i -> values.remove("recent." + i));
  }

  /** Writes the file whole; throws {@link InputException} if it cannot. */
  public synchronized void save() {
    if (file == null || trouble != null) {
      return;
    }
    values.putIfAbsent("version", String.valueOf(FORMAT_VERSION));
    try {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    } catch (IOException failure) {
      throw new InputException(file, "its folder cannot be made, so settings are not kept");
    }
    try (PendingFile pending = new PendingFile(file, null)) {
      pending.append(
          out ->
              values.store(
                  new OutputStreamWriter(out, StandardCharsets.UTF_8), "Refscope settings"));
      pending.commitOrDiscard();
    }
  }

  private static String decode(byte[] bytes) throws CharacterCodingException {
    return TextEncoding.undecorated(
        TextEncoding.charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)));
  }

  @Override
  public String text(String key) {
    return values.getProperty(key, "").strip();
  }

  @Override
  public int number(String key, int min, int max, int fallback) {
    return text(key).matches(min < 0 ? "-?\\d{1,9}" : "\\d{1,9}")
        ? Math.max(min, Math.min(max, Integer.parseInt(text(key))))
        : fallback;
  }

  public boolean flag(String key, boolean fallback) {
    return text(key).matches("(?i)true|false") ? Boolean.parseBoolean(text(key)) : fallback;
  }

  @Override
  public void set(String key, Object value) {
    values.setProperty(key, value.toString());
  }

  private static boolean isPath(String name) {
    try {
      return !Path.of(name).toString().isEmpty();
    } catch (InvalidPathException damaged) {
      return false;
    }
  }
}
