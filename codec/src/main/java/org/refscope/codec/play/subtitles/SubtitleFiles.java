package org.refscope.codec.play.subtitles;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refscope.codec.model.Caption;
import org.refscope.codec.model.Languages;
import org.refscope.codec.support.files.CodePages;
import org.refscope.codec.support.files.InputException;

/** Finds and opens subtitle files. */
public final class SubtitleFiles {
  public static final List<String> EXTENSIONS = List.of("srt", "vtt", "ass", "ssa");

  private static final int MAX_MEGABYTES = 32;
  private static final int MAX_LINES = 1_000_000;
  private static final int MAX_BESIDE = 64;

  /**
   * What may stand between the video's name and the extension, as in ".en", "_pt-BR" or
   * ".de.forced".
   */
  private static final Pattern SUFFIX =
      Pattern.compile("([._ -]++[(\\[]?\\p{L}{2,12}+[)\\]]?){0,3}");

  /** Words that say what kind of subtitles a file holds. */
  private static final Set<String> KINDS =
      Set.of("", "forced", "default", "sdh", "cc", "full", "hans", "hant");

  private SubtitleFiles() {}

  /** Going by its name. */
  public static boolean isSubtitleFile(Path file) {
    String name = nameOf(file);
    return EXTENSIONS.stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  /**
   * The files with a video's name. The one without a suffix comes first, then those in the user's
   * language. A folder that cannot be listed has none.
   */
  public static List<Path> beside(Path video, Locale user) {
    String stem = stemOf(video);
    Path folder = video.toAbsolutePath().getParent();
    if (folder == null) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      Function<Path, String> suffix = file -> stemOf(file).substring(stem.length());
      return files
          .filter(file -> isSubtitleFile(file) && stemOf(file).startsWith(stem))
          .filter(file -> SUFFIX.matcher(suffix.apply(file)).matches() && Files.isRegularFile(file))
          .sorted(
              Comparator.comparing((Path file) -> !suffix.apply(file).isEmpty())
                  .thenComparing(file -> !namesLanguage(suffix.apply(file), user))
                  .thenComparing(SubtitleFiles::stemOf)
                  .thenComparing(SubtitleFiles::nameOf))
          .limit(MAX_BESIDE)
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of();
    }
  }

  /**
   * Whether a file from {@link #beside} adds only languages and kinds to the video's name. Any
   * other word may be the rest of another film's title.
   */
  static boolean surelyBelongsTo(Path video, Path file) {
    return Stream.of(stemOf(file).substring(stemOf(video).length()).split("\\P{L}+"))
        .allMatch(
            word ->
                KINDS.contains(word)
                    || nameOf(video).endsWith("." + word)
                    || isLanguageOrCountry(word));
  }

  private static boolean isLanguageOrCountry(String word) {
    return word.length() == 2
        || (word.length() == 3 && !Languages.nameOf(word).equalsIgnoreCase(word))
        || Stream.of(Locale.getISOLanguages())
            .map(Locale::forLanguageTag)
            .anyMatch(
                language -> word.equalsIgnoreCase(language.getDisplayLanguage(Locale.ENGLISH)));
  }

  /** Throws {@link InputException} if the file has no cue to show. */
  static Captions read(Path file) {
    CodePages.Decoded decoded = CodePages.decode(bytesOf(file));
    // Converting line ends twice leaves two carriage returns.
    List<String> lines =
        decoded.text().replace("\r\r\n", "\n").lines().limit(MAX_LINES + 1).toList();
    if (lines.size() > MAX_LINES) {
      throw new InputException(file, "it is past the limit of a million lines for subtitles");
    }
    Script script = new Script(lines);
    if (script.cues.isEmpty()) {
      throw new InputException(
          file, script.trouble().orElse("it holds no SubRip, WebVTT or ASS subtitles"));
    }
    return new Captions() {
      @Override
      public List<Caption> at(long timeUs) {
        return script.cues.at(timeUs);
      }

      @Override
      public Optional<String> trouble() {
        return script.trouble().map(cause -> file + ": " + cause);
      }

      @Override
      public Optional<String> guessedEncoding() {
        return decoded.guess();
      }
    };
  }

  private static byte[] bytesOf(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file, Files.exists(file) ? "it is not a file" : "there is no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MAX_MEGABYTES << 20) {
        throw new InputException(
            file, "it is past the limit of " + MAX_MEGABYTES + " MB for subtitles");
      }
      return in.readNBytes(MAX_MEGABYTES << 20);
    } catch (IOException unreadable) {
      throw new InputException(file, "it cannot be read");
    }
  }

  private static boolean namesLanguage(String suffix, Locale user) {
    String language = user.getDisplayLanguage(Locale.ENGLISH);
    return Stream.of(suffix.split("\\P{L}+"))
        .anyMatch(part -> Languages.nameOf(part).equalsIgnoreCase(language));
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  private static String stemOf(Path file) {
    String name = nameOf(file);
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
