package org.refscope.codec.model;

import java.util.List;
import java.util.Locale;

/** How names and numbers are spelled wherever users read or type them. */
public final class Words {
  private Words() {}

  /** Such as "before-filter" for {@code BEFORE_FILTER}. */
  public static String hyphenated(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A share as a percentage that is 0 or 100 only when it is exactly that. */
  public static String percent(double share) {
    if (share > 0 && share < 0.01) {
      return "<1%";
    }
    return (share < 1 ? Math.min(99, Math.round(100 * share)) : 100) + "%";
  }

  /** Such as "a, b and c". */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Such as "1 packet" or "3 packets". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "0.840 s". */
  public static String seconds(long microseconds) {
    return String.format(Locale.ROOT, "%.3f s", (double) microseconds / 1e6);
  }

  public static String capitalised(String words) {
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** The fact of {@link Rule#MALFORMED_HEADER}; {@code unit} is such as "an SEI message". */
  public static String malformed(String unit, String flaw) {
    return unit + " is malformed: " + flaw;
  }

  /** The fact of {@link Rule#PROFILE_VIOLATED}. */
  public static String profileViolation(String profile, List<String> tools) {
    return "the stream declares the " + profile + " profile, but uses " + listed(tools);
  }

  /** Such as "picture 7 at byte 512"; an offset that is not known is left out. */
  public static String place(int picture, long offsetBytes) {
    return "picture " + picture + (offsetBytes < 0 ? "" : " at byte " + offsetBytes);
  }

  /** Such as "B6, picture 7 at byte 512"; a name that is not known is left out too. */
  public static String place(String name, int picture, long offsetBytes) {
    return name.isEmpty() ? place(picture, offsetBytes) : name + ", " + place(picture, offsetBytes);
  }
}
