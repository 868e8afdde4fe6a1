package org.refscope.ui.summary;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A heading and its facts. */
record Section(String title, List<Fact> facts) {

  static final String NOT_STATED = "not stated";

  /** {@code verbatim} text is the stream's own, or a pattern, and gets a line of the full width. */
  record Fact(String name, String value, boolean verbatim) {

    /** A null or empty value is one that the stream does not state. */
    static Fact of(String name, @Nullable String value) {
      return new Fact(name, value == null || value.isEmpty() ? NOT_STATED : value, false);
    }
  }

  /** As plain text, for the clipboard. */
  String text() {
    return facts.stream()
        .map(fact -> "  " + fact.name + ": " + fact.value + "\n")
        .collect(Collectors.joining("", title + "\n", ""));
  }
}
