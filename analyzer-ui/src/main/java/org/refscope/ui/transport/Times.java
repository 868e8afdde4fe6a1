package org.refscope.ui.transport;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as people read and type them. */
public final class Times {
  private static final Pattern TYPED =
      Pattern.compile("(?:(?:(\\d{1,4}):)?(\\d{1,4}):)?(\\d{1,7}(?:[.,]\\d*)?)");

  private Times() {}

  /** Such as "01:02.500", or "1:01:02.500". */
  public static String format(long timeUs) {
    long ms = Math.round(timeUs / 1000.0);
    String rest =
        String.format(Locale.ROOT, "%02d:%02d.%03d", ms / 60_000 % 60, ms / 1000 % 60, ms % 1000);
    return ms >= 3_600_000 ? ms / 3_600_000 + ":" + rest : rest;
  }

  /** In whole seconds, such as "1:02" or "1:01:02". */
  public static String brief(long timeUs) {
    long seconds = timeUs / 1_000_000;
    return seconds >= 3600
        ? String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
        : String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
  }

  /** Reads seconds, M:S or H:M:S, with a point or a comma before the fraction. */
  public static OptionalLong parse(String text) {
    Matcher match = TYPED.matcher(text.strip());
    if (!match.matches()) {
      return OptionalLong.empty();
    }
    long minutes =
        60 * Long.parseLong(Objects.requireNonNullElse(match.group(1), "0"))
            + Long.parseLong(Objects.requireNonNullElse(match.group(2), "0"));
    return OptionalLong.of(
        Math.round((60 * minutes + Double.parseDouble(match.group(3).replace(',', '.'))) * 1e6));
  }
}
