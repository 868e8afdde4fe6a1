package org.refscope.ui.block;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.CandidateList;
import org.refscope.ui.controls.Controls;

/** A block's candidate vectors in order, with the chosen one marked, and what comes of it. */
final class CandidateTable extends VBox {
  CandidateTable(CandidateList list) {
    getStyleClass().add("candidates");
    getChildren()
        .add(
            Controls.paragraph(
                list.title() + (list.entries().isEmpty() ? ": none" : ""), "small", "heading"));
    if (!list.entries().isEmpty()) {
      getChildren().add(entriesOf(list));
    }
    list.outcomes()
        .forEach(outcome -> getChildren().add(Controls.paragraph(outcome.describe(), "outcome")));
  }

  private static GridPane entriesOf(CandidateList list) {
    GridPane grid = new GridPane();
    List<String> titles =
        list.hasWeights()
            ? List.of("#", "Vector", "Weight", "From")
            : List.of("#", "Vector", "From");
    addRow(grid, titles, "muted");
    for (int i = 0; i < list.entries().size(); i++) {
      CandidateList.Entry entry = list.entries().get(i);
      List<String> cells = new ArrayList<>();
      cells.add((i + " " + entry.role()).strip() + (entry.chosen() ? "\n✓ chosen" : ""));
      cells.add(entry.vectors().stream().map(Object::toString).collect(Collectors.joining("\n")));
      if (list.hasWeights()) {
        cells.add(entry.weight().isPresent() ? String.valueOf(entry.weight().getAsInt()) : "");
      }
      cells.add(entry.origin());
      addRow(grid, cells, entry.chosen() ? "chosen" : "other");
    }
    return grid;
  }

  /** Only the last cell wraps. */
  private static void addRow(GridPane grid, List<String> cells, String style) {
    int row = grid.getRowCount();
    for (int column = 0; column < cells.size(); column++) {
      boolean last = column == cells.size() - 1;
      Label cell =
          last
              ? Controls.paragraph(cells.get(column), style)
              : Controls.fixed(cells.get(column), style);
      cell.setMinHeight(USE_PREF_SIZE);
      cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
      GridPane.setHgrow(cell, last ? Priority.ALWAYS : Priority.NEVER);
      grid.add(cell, column, row);
    }
  }
}
