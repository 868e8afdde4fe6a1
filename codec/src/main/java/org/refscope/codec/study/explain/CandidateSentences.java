package org.refscope.codec.study.explain;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.model.CandidateList;

/** A block's candidate vectors as a table of text. */
final class CandidateSentences {
  private CandidateSentences() {}

  static List<String> of(CandidateList list) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "#", "role", "vector", list.hasWeights() ? "weight" : "", "from"));
    for (CandidateList.Entry entry : list.entries()) {
      rows.add(
          List.of(
              entry.chosen() ? "chosen" : "",
              String.valueOf(rows.size() - 1),
              entry.role(),
              entry.vectorsText(),
              entry.weight().isPresent() ? String.valueOf(entry.weight().getAsInt()) : "",
              entry.origin()));
    }
    List<String> lines =
        new ArrayList<>(List.of(list.title() + (list.entries().isEmpty() ? ": none." : ":")));
    if (!list.entries().isEmpty()) {
      rows.forEach(row -> lines.add(aligned(row, rows)));
    }
    list.outcomes().forEach(outcome -> lines.add("  " + outcome.describe() + "."));
    return lines;
  }

  private static String aligned(List<String> row, List<List<String>> rows) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < row.size(); i++) {
      int column = i;
      int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElseThrow();
      if (width > 0) {
        line.append("  ").append(row.get(i)).append(" ".repeat(width - row.get(i).length()));
      }
    }
    return line.toString().stripTrailing();
  }
}
