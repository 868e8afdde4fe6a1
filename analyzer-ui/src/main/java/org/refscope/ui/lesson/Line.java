package org.refscope.ui.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refscope.codec.model.Words;
import org.refscope.codec.play.Planner;
import org.refscope.codec.support.files.InputException;

/** A piece of a lesson file that knows where it stands, so that a mistake can name its line. */
record Line(Path file, int number, String text) {
  private static final int MAX_QUOTED = 60;

  /** Another text at the same place. */
  Line with(String other) {
    return new Line(file, number, other.strip());
  }

  /** The line on which a character stands, in a text that runs over several. */
  Line at(int character) {
    return new Line(
        file,
        number + (int) text.chars().limit(character).filter(each -> each == '\n').count(),
        text);
  }

  /** Its words, in lower case; commas count as spaces. */
  List<String> words() {
    return Stream.of(text.toLowerCase(Locale.ROOT).split("[\\s,]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /**
   * The text before and after the first {@code separator}; {@code form} shows how it is written.
   */
  List<Line> halves(String separator, String form) {
    int at = text.indexOf(separator);
    if (at < 0
        || text.substring(0, at).isBlank()
        || text.substring(at + separator.length()).isBlank()) {
      throw mistake("write " + form + ", not " + quoted());
    }
    return List.of(with(text.substring(0, at)), with(text.substring(at + separator.length())));
  }

  /** The constant that the text names, as {@link Words#hyphenated} spells it. */
  <T extends Enum<T>> T as(Class<T> type, String what) {
    return oneOf(List.of(type.getEnumConstants()), Words::hyphenated, what);
  }

  /** The constant whose key the text is. */
  <T> T oneOf(List<T> constants, Function<T, String> keys, String what) {
    String word = String.join("-", words());
    return constants.stream()
        .filter(constant -> keys.apply(constant).equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                mistake(
                    quoted()
                        + " is no "
                        + what
                        + "; these are "
                        + constants.stream().map(keys).collect(Collectors.joining(", "))));
  }

  int asCount() {
    if (!text.matches("[0-9]{1,9}")) {
      throw mistake(quoted() + " is no whole number from 0 up");
    }
    return Integer.parseInt(text);
  }

  double asSpeed() {
    String digits = text.replaceAll("[x×]$", "");
    if (!digits.matches("-?[0-9]{1,2}(\\.[0-9]{1,4})?")
        || !Planner.isSpeed(Double.parseDouble(digits))) {
      throw mistake(quoted() + " is no speed from 0.0625 to 64, or from -0.0625 to -64");
    }
    return Double.parseDouble(digits);
  }

  String quoted() {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text) + "'";
  }

  InputException mistake(String cause) {
    return new InputException(file, "line " + number + ": " + cause);
  }
}
