package org.refscope.codec.support.bits;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts the values of elements into words. A line of its text is {@code names: meaning}, where the
 * meaning is a phrase, or a list of {@code value=words} parted by semicolons. In a phrase, {@code
 * #} stands for the value with any "minus" of the name undone, and {@code 2^#} for that power.
 */
public final class Glossary {
  private static final Pattern OFFSET = Pattern.compile("_(minus|plus)_?(\\d+)$");
  private static final Pattern CHOICE = Pattern.compile("(\\d+)=([^;]+)");

  private final Map<String, String> entries;

  private Glossary(Map<String, String> entries) {
    this.entries = entries;
  }

  /** Reads the {@code glossary.txt} beside each class; later ones prevail. */
  public static Glossary beside(Class<?>... owners) {
    Map<String, String> entries = new HashMap<>();
    for (Class<?> owner : owners) {
      byte[] text = NumberTables.readBytes(owner, "glossary.txt");
      for (String line : new String(text, StandardCharsets.UTF_8).lines().toList()) {
        String[] parts = line.split(": ", 2);
        Arrays.stream(parts[0].split(" ", -1)).forEach(name -> entries.put(name, parts[1]));
      }
    }
    return new Glossary(entries);
  }

  /** Empty if there is nothing to add to the name and the number. */
  public String meaning(String name, long value) {
    Matcher offset = OFFSET.matcher(name);
    long real =
        !offset.find()
            ? value
            : value + Long.parseLong(offset.group(2)) * (offset.group(1).equals("minus") ? 1 : -1);
    String entry = entries.get(name);
    if (entry == null) {
      if (name.endsWith("present_flag")) {
        return value == 0 ? "absent" : "present";
      }
      if (name.contains("_flag") && !name.endsWith("flags")) {
        return value == 0 ? "no" : "yes";
      }
      return real == value ? "" : "that is, " + real;
    }
    if (!CHOICE.matcher(entry).lookingAt()) {
      return entry
          .replace("2^#", real < Long.SIZE - 1 ? String.valueOf(1L << real) : "2^#")
          .replace("#", String.valueOf(real));
    }
    return CHOICE
        .matcher(entry)
        .results()
        .filter(choice -> Long.parseLong(choice.group(1)) == value)
        .map(choice -> choice.group(2))
        .findFirst()
        .orElse("");
  }
}
