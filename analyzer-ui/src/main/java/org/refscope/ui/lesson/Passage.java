package org.refscope.ui.lesson;

import java.util.List;
import java.util.stream.Collectors;

/** A paragraph with its figures filled in. */
public record Passage(List<Span> spans) {
  /** How a span is set. */
  public enum Look {
    PLAIN,
    TERM,
    FIGURE
  }

  /** A run of text with one look. */
  public record Span(String text, Look look) {}

  public String text() {
    return spans.stream().map(Span::text).collect(Collectors.joining());
  }
}
