package org.refscope.codec.play.subtitles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.refscope.codec.model.Caption;

/** Collects a cue's text, while its markup switches the style. */
final class StyledText {
  static final int MAX_CHARACTERS = 1000;

  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\n]]");

  boolean bold;
  boolean italic;
  boolean underlined;
  boolean atTop;

  /** While set, text is the outline of a drawing, or otherwise not meant to be read. */
  boolean hidden;

  private final List<Caption.Span> spans = new ArrayList<>();
  private int length;

  void append(String text) {
    if (hidden || length > MAX_CHARACTERS) {
      return;
    }
    String clean = CONTROLS.matcher(text.replace('\t', ' ')).replaceAll("");
    String piece = spans.isEmpty() ? clean.stripLeading() : clean;
    int room = MAX_CHARACTERS - length;
    length += piece.length();
    if (!piece.isEmpty()) {
      String kept = piece.length() > room ? piece.substring(0, room) + "…" : piece;
      spans.add(new Caption.Span(kept, bold, italic, underlined));
    }
  }

  /** Empty if there is nothing to read. */
  Optional<Caption> finish() {
    while (!spans.isEmpty()) {
      Caption.Span last = spans.remove(spans.size() - 1);
      if (!last.text().isBlank()) {
        spans.add(
            new Caption.Span(
                last.text().stripTrailing(), last.bold(), last.italic(), last.underlined()));
        return Optional.of(new Caption.Text(List.copyOf(spans), atTop));
      }
    }
    return Optional.empty();
  }
}
