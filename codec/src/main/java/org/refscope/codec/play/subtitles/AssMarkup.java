package org.refscope.codec.play.subtitles;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refscope.codec.model.Caption;

/** The styles and override tags of an ASS or SSA script, as far as plain styling follows them. */
final class AssMarkup {
  private static final int MAX_STYLES = 10_000;
  private static final Pattern MARKUP = Pattern.compile("\\\\[Nnh{}]|\\{[^{}]*+}");
  private static final Pattern TAG =
      Pattern.compile("\\\\(?:(an|[abiup])(\\d{0,3})(?![a-z])|(r|pos|move))");

  /** Bold is 1, or a font's weight. */
  private static final int BOLD_WEIGHT = 600;

  record Style(boolean bold, boolean italic, boolean underlined, boolean atTop) {
    static final Style PLAIN = new Style(false, false, false, false);
  }

  private final Map<String, Style> styles = new HashMap<>();
  private final boolean hasComments;
  private List<String> columns = List.of();

  /**
   * In a script, any text in braces is a comment; in what FFmpeg has turned into ASS, it is text.
   */
  AssMarkup(boolean hasComments) {
    this.hasComments = hasComments;
  }

  /** The names in a Format line, in lower case. */
  static List<String> columnsOf(String names) {
    return Stream.of(names.toLowerCase(Locale.ROOT).split(",", 64)).map(String::strip).toList();
  }

  /** What follows a line's keyword and colon, if it has that keyword. */
  static Optional<String> after(String keyword, String line) {
    String bare = line.stripLeading();
    return bare.regionMatches(true, 0, keyword + ":", 0, keyword.length() + 1)
        ? Optional.of(bare.substring(keyword.length() + 1))
        : Optional.empty();
  }

  /** Takes any line of a script, and keeps the style that it defines. */
  void learn(String line) {
    after("Format", line).ifPresent(names -> columns = columnsOf(names));
    after("Style", line)
        .filter(unused -> styles.size() < MAX_STYLES)
        .map(values -> List.of(values.split(",", 64)))
        .ifPresent(values -> styles.put(values.get(0).strip(), styleOf(values)));
  }

  Optional<Caption> captionOf(String styleName, String source) {
    Style style = styles.getOrDefault(styleName.strip().replaceFirst("^\\*", ""), Style.PLAIN);
    StyledText text = new StyledText();
    reset(text, style);
    text.atTop = style.atTop;
    Matcher markup = MARKUP.matcher(source);
    int end = 0;
    while (markup.find()) {
      text.append(source.substring(end, markup.start()));
      end = markup.end();
      String found = markup.group();
      switch (found) {
        case "\\N" -> text.append("\n");
        case "\\n" -> text.append(" ");
        case "\\h" -> text.append(Character.toString(0xa0));
        case "\\{", "\\}" -> text.append(found.substring(1));
        default -> {
          if (hasComments || found.startsWith("{\\")) {
            override(found, text, style);
          } else {
            text.append(found);
          }
        }
      }
    }
    text.append(source.substring(end));
    return text.finish();
  }

  /** Follows the tags of one pair of braces. A tag without a number goes back to the style. */
  static void override(String tags, StyledText text, Style style) {
    Matcher tag = TAG.matcher(tags);
    while (tag.find()) {
      String name = tag.group(1) == null ? tag.group(3) : tag.group(1);
      boolean stated = tag.group(2) != null && !tag.group(2).isEmpty();
      int value = stated ? Integer.parseInt(tag.group(2)) : 0;
      switch (name) {
        case "b" -> text.bold = stated ? value == 1 || value >= BOLD_WEIGHT : style.bold;
        case "i" -> text.italic = stated ? value != 0 : style.italic;
        case "u" -> text.underlined = stated ? value != 0 : style.underlined;
        case "p" -> text.hidden = value != 0;
        case "an", "a" -> text.atTop = isTop(value, name.equals("a"));
        case "r" -> reset(text, style);
        // Text with a place of its own is mostly a sign, and is kept clear of the dialogue.
        default -> text.atTop = true;
      }
    }
  }

  private Style styleOf(List<String> values) {
    ToIntFunction<String> number =
        column -> {
          int at = columns.indexOf(column);
          String value = at < 0 || at >= values.size() ? "" : values.get(at).strip();
          return value.matches("-?\\d{1,4}") ? Integer.parseInt(value) : 0;
        };
    return new Style(
        number.applyAsInt("bold") != 0,
        number.applyAsInt("italic") != 0,
        number.applyAsInt("underline") != 0,
        isTop(number.applyAsInt("alignment"), columns.contains("alphalevel")));
  }

  /** ASS numbers the places as a keypad does. SSA adds 4 for the top, and 8 for the middle. */
  private static boolean isTop(int alignment, boolean ssa) {
    return ssa ? alignment >= 5 && alignment <= 7 : alignment >= 7;
  }

  private static void reset(StyledText text, Style style) {
    text.bold = style.bold;
    text.italic = style.italic;
    text.underlined = style.underlined;
  }
}
