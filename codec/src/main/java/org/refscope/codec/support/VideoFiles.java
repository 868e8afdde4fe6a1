package org.refscope.codec.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refscope.codec.support.files.InputException;

/** Finds the videos in a folder. */
public final class VideoFiles {
  private static final Pattern VIDEO_NAME =
      Pattern.compile(
          "(?is)[^.].*\\.(h?26[456]|avc|jsv|jvt|26l|svc|hevc|vvc|bit|lab|m[12]v|mpv|mpe?g|vob|vc1|rcv|wmv|asf|mp4|m4v|mov|3gp|mkv|webm|ts|m2ts|mts|avi|flv|mxf|ogv|ivf|obu|av1|pcap|pcapng|rtpdump)");

  private static final int MAX_DIGITS = 18;
  private static final Pattern NUMBER = Pattern.compile("\\d{1," + MAX_DIGITS + "}");

  private VideoFiles() {}

  /**
   * A file and the videos in its own folder, in the order of a file manager. Files with its
   * extension count as videos.
   */
  public static List<Path> beside(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    Path folder = Objects.requireNonNullElse(whole.getParent(), whole);
    String name = nameOf(whole);
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    try (Stream<Path> all = Files.list(folder)) {
      Stream<Path> videos =
          all.filter(other -> !nameOf(other).startsWith(".") && Files.isRegularFile(other))
              .filter(
                  other ->
                      VIDEO_NAME.matcher(nameOf(other)).matches()
                          || nameOf(other).endsWith(extension));
      return inNaturalOrder(Stream.concat(Stream.of(whole), videos).distinct());
    } catch (IOException | UncheckedIOException failure) {
      throw new InputException(folder, "the folder cannot be read: " + failure.getMessage());
    }
  }

  /** Case does not count, and "part 2" comes before "part 10". */
  public static List<Path> inNaturalOrder(Stream<Path> files) {
    record Keyed(String key, Path file) {}
    return files
        .map(
            file ->
                new Keyed(
                    NUMBER
                        .matcher(file.toString().toLowerCase(Locale.ROOT))
                        .replaceAll(
                            digits ->
                                "0".repeat(MAX_DIGITS - digits.group().length()) + digits.group()),
                    file))
        .sorted(Comparator.comparing(Keyed::key).thenComparing(Keyed::file))
        .map(Keyed::file)
        .toList();
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The videos anywhere under a folder, by name; any other path stands for itself. */
  public static List<Path> in(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    // A walk does not enter a symbolic link, not even the one that it starts at.
    try (Stream<Path> all = Files.walk(path.resolve("."))) {
      List<Path> videos =
          all.filter(
                  file -> Files.isRegularFile(file) && VIDEO_NAME.matcher(nameOf(file)).matches())
              .map(file -> path.resolve(path.resolve(".").relativize(file)))
              .sorted()
              .toList();
      if (videos.isEmpty()) {
        throw new InputException(path, "the folder holds no file with a video's extension");
      }
      return videos;
    } catch (IOException | UncheckedIOException failure) {
      throw new InputException(path, "the folder cannot be read: " + failure.getMessage());
    }
  }
}
