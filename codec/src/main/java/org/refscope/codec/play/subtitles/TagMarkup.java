package org.refscope.codec.play.subtitles;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refscope.codec.model.Caption;

/** The markup of SubRip and WebVTT. Anything that is not one of their tags stays as text. */
final class TagMarkup {
  private static final Pattern MARKUP =
      Pattern.compile(
          "<(?<closes>/?)(?<style>[bius]|c|ruby|rt|br)(?:\\.[\\w.-]*+)? ?/?>"
              + "|</?(?:font|v|lang)(?:[ .][^<>\n]*+)?>"
              + "|<[\\d:]++\\.\\d{3}>"
              + "|\\{(?<overrides>\\\\[^{}]*+)}",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern ENTITY =
      Pattern.compile("&(amp|lt|gt|quot|apos|nbsp|lrm|rlm|#\\d{1,6}|#[xX]\\p{XDigit}{1,5});");

  /** A WebVTT cue's line, counted from the top, or as a share of the height. */
  private static final Pattern LINE_SETTING = Pattern.compile("\\bline:(\\d{1,3})[\\d.]*+(%?)");

  private static final int LINES_IN_UPPER_HALF = 8;

  private TagMarkup() {}

  static Optional<Caption> ofSubRip(String source) {
    return read(source, new StyledText(), UnaryOperator.identity());
  }

  static Optional<Caption> ofWebVtt(String source, String settings) {
    StyledText text = new StyledText();
    Matcher line = LINE_SETTING.matcher(settings);
    text.atTop =
        line.find()
            && Integer.parseInt(line.group(1))
                < (line.group(2).isEmpty() ? LINES_IN_UPPER_HALF : 50);
    return read(source, text, TagMarkup::withoutEntities);
  }

  private static Optional<Caption> read(
      String source, StyledText text, UnaryOperator<String> unescape) {
    Matcher tag = MARKUP.matcher(source);
    int end = 0;
    while (tag.find()) {
      text.append(unescape.apply(source.substring(end, tag.start())));
      end = tag.end();
      if (tag.group("overrides") != null) {
        AssMarkup.override(tag.group("overrides"), text, AssMarkup.Style.PLAIN);
      } else if (tag.group("style") != null) {
        boolean opens = tag.group("closes").isEmpty();
        switch (tag.group("style").toLowerCase(Locale.ROOT)) {
          case "b" -> text.bold = opens;
          case "i" -> text.italic = opens;
          case "u" -> text.underlined = opens;
          case "br" -> text.append("\n");
          default -> {}
        }
      }
    }
    text.append(unescape.apply(source.substring(end)));
    return text.finish();
  }

  private static String withoutEntities(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(characterOf(found.group(1))));
  }

  private static String characterOf(String entity) {
    return switch (entity) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      case "apos" -> "'";
      case "nbsp" -> Character.toString(0xa0);
      case "lrm" -> Character.toString(0x200e);
      case "rlm" -> Character.toString(0x200f);
      default ->
          Character.toString(
              Character.isDigit(entity.charAt(1))
                  ? Integer.parseInt(entity.substring(1))
                  : Integer.parseInt(entity.substring(2), 16));
    };
  }
}
