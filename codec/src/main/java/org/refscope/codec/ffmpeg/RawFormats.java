package org.refscope.codec.ffmpeg;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Limits;
import org.refscope.codec.model.RawFormat;

/** Reads the shape of raw samples from what a user types, or from a file's name. */
public final class RawFormats {
  private static final Pattern TYPED = Pattern.compile("(\\d{1,5})[x×](\\d{1,5}):(\\w{1,32})");
  private static final Pattern SIZE = Pattern.compile("(?<!\\d)(\\d{1,5})x(\\d{1,5})(?!\\d)");
  private static final Pattern EXTENSION =
      Pattern.compile("(?is).*\\.(yuv|raw|rgb|gray|y|i420|yv12|nv12|nv21|p010|uyvy|yuyv|yuy2)");
  private static final Pattern SAMPLING = Pattern.compile("p?(400|420|422|444)p?");
  private static final Pattern DEPTH = Pattern.compile("(8|10|12|16)(b|bits?)");
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "i420", "yuv420p", "i422", "yuv422p", "i444", "yuv444p", "uyvy", "uyvy422", "yuyv",
          "yuyv422", "yuy2", "yuyv422");

  private RawFormats() {}

  /** Reads "176x144:yuv420p"; throws {@link IllegalArgumentException} with what is wrong. */
  public static RawFormat parse(String text) {
    Matcher parts = TYPED.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not of the form WxH:FORMAT, as in 176x144:yuv420p");
    }
    Area size = sizeOf(parts);
    Optional<String> refusal = Limits.refusalOfSize(size.width(), size.height());
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(refusal.get());
    }
    String name =
        pixelFormatNamed(parts.group(3))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "'"
                            + parts.group(3)
                            + "' is no pixel format that FFmpeg reads; some are yuv420p, yuv420p10le, nv12, uyvy422, gray and rgb24"));
    return new RawFormat(size.width(), size.height(), name);
  }

  /** Whether the name's extension is one that raw samples have. */
  public static boolean hasExtension(Path file) {
    return EXTENSION.matcher(file.toString()).matches();
  }

  /** The shape that the user gave, or else the one that a raw file's name tells in full. */
  public static Optional<RawFormat> of(Path file, InputOptions options) {
    if (options.raw() != null || !hasExtension(file)) {
      return Optional.ofNullable(options.raw());
    }
    return sizeInName(file)
        .flatMap(
            size ->
                pixelFormatInName(file)
                    .map(name -> new RawFormat(size.width(), size.height(), name)));
  }

  /** The size in a name such as "clip_96x64.yuv", if it holds exactly one. */
  public static Optional<Area> sizeInName(Path file) {
    return theOnly(SIZE.matcher(nameOf(file)).results().map(RawFormats::sizeOf))
        .filter(size -> Limits.refusalOfSize(size.width(), size.height()).isEmpty());
  }

  /**
   * The format in a name such as "clip_nv12.yuv" or "clip_10bit_420.yuv", if it holds exactly one.
   */
  public static Optional<String> pixelFormatInName(Path file) {
    List<String> words = Pattern.compile("[^a-z0-9]+").splitAsStream(nameOf(file)).toList();
    Optional<String> depth = theOnly(groupsIn(words, DEPTH));
    Optional<String> named =
        theOnly(words.stream().flatMap(word -> pixelFormatNamed(word).stream()));
    if (depth.isEmpty()) {
      return named;
    }
    String suffix = depth.get().equals("8") ? "" : depth.get() + "le";
    return named
        .or(
            () ->
                theOnly(groupsIn(words, SAMPLING))
                    .map(digits -> digits.equals("400") ? "gray" : "yuv" + digits + "p"))
        .flatMap(name -> pixelFormatNamed(name.contains(depth.get()) ? name : name + suffix));
  }

  private static Optional<String> pixelFormatNamed(String word) {
    return Optional.of(OTHER_NAMES.getOrDefault(word, word)).filter(PixelFormats::isReadable);
  }

  private static Stream<String> groupsIn(List<String> words, Pattern pattern) {
    return words.stream()
        .map(pattern::matcher)
        .filter(Matcher::matches)
        .map(found -> found.group(1));
  }

  private static <T> Optional<T> theOnly(Stream<T> candidates) {
    List<T> all = candidates.distinct().toList();
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }

  private static Area sizeOf(MatchResult found) {
    return new Area(0, 0, Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)));
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}
