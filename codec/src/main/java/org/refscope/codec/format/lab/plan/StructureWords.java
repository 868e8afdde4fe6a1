package org.refscope.codec.format.lab.plan;

import java.util.List;
import java.util.regex.Pattern;

/** Where the pictures of a written structure stand in its text, whether or not it is valid. */
public final class StructureWords {
  private static final Pattern WORD =
      Pattern.compile(
          "[^\\s\\h,\\uFEFF\\[]++(?:\\h*+\\[[^\\[\\]]*+]?[^\\s\\h,]*+)?|\\[[^\\s\\h,]*+");

  /** A picture's characters, from {@code start} up to {@code end}. */
  public record Span(int start, int end) {}

  private StructureWords() {}

  /** In decode order, which is how {@link Refusal#picture} counts. */
  public static List<Span> of(String text) {
    return WORD.matcher(text).results().map(word -> new Span(word.start(), word.end())).toList();
  }
}
