package org.refscope.ui.glossary;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The glossary. A line of terms.txt is {@code name | alias…: sentence}. A spelling with a capital
 * letter matches only in that case; one in quotes matches only a text that is nothing else.
 */
public final class Terms {
  private static final List<Term> ALL = load();
  private static final Map<String, Term> BY_SPELLING = new HashMap<>();
  private static final int MAX_SPELLING = 40;

  static {
    ALL.forEach(term -> spellings(term).forEach(spelling -> BY_SPELLING.put(spelling, term)));
  }

  private Terms() {}

  /** The terms that hold every word of {@code query}; those with it in their name come first. */
  public static List<Term> search(String query) {
    String wanted = query.strip().toLowerCase(Locale.ROOT);
    List<String> words = List.of(wanted.split("\\s+", -1));
    return ALL.stream()
        .filter(
            term ->
                words.stream()
                    .allMatch(
                        (term.describe() + " " + term.aliases()).toLowerCase(Locale.ROOT)
                            ::contains))
        .sorted(
            Comparator.comparing((Term term) -> spellings(term).noneMatch(wanted::equalsIgnoreCase))
                .thenComparing(term -> !term.name().toLowerCase(Locale.ROOT).contains(wanted))
                .thenComparing(Term::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** The term that a text is, as a whole. */
  public static Optional<Term> named(String text) {
    return Optional.ofNullable(BY_SPELLING.get('"' + text.strip() + '"'))
        .or(() -> spelled(text.strip()));
  }

  /** The longest term that is written across a character of a text. */
  public static Optional<Term> at(String text, int character) {
    // A card's caption is its codec's word for the counter, and a number.
    Optional<Term> whole = named(text).or(() -> named(text.replaceFirst(" [0-9]+$", "")));
    if (whole.isPresent()) {
      return whole;
    }
    for (int length = Math.min(MAX_SPELLING, text.length()); length > 0; length--) {
      for (int start = Math.max(0, character - length + 1);
          start <= character && start + length <= text.length();
          start++) {
        Optional<Term> term =
            isWordEdge(text, start) && isWordEdge(text, start + length)
                ? spelled(text.substring(start, start + length))
                : Optional.empty();
        if (term.isPresent()) {
          return term;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Term> spelled(String words) {
    String singular = words.endsWith("s") ? words.substring(0, words.length() - 1) : words;
    return Stream.of(
            words, singular, words.toLowerCase(Locale.ROOT), singular.toLowerCase(Locale.ROOT))
        .map(BY_SPELLING::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static boolean isWordEdge(String text, int at) {
    return at == 0
        || at == text.length()
        || !Character.isLetterOrDigit(text.charAt(at - 1))
        || !Character.isLetterOrDigit(text.charAt(at));
  }

  private static Stream<String> spellings(Term term) {
    return Stream.concat(Stream.of(term.name()), term.aliases().stream());
  }

  private static List<Term> load() {
    try (InputStream in = requireNonNull(Terms.class.getResourceAsStream("terms.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank())
          .map(line -> line.split(": ", 2))
          .map(
              parts -> {
                List<String> names = List.of(parts[0].split(" \\| ", -1));
                return new Term(names.get(0), names.subList(1, names.size()), parts[1]);
              })
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
