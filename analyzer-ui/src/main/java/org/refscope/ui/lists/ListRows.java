package org.refscope.ui.lists;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.Held;
import org.refscope.codec.study.explain.ListReport;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.PictureLink;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Navigator;

/** Each list as a row of cells. Hovering over a cell lights its picture up; a click goes to it. */
final class ListRows extends GridPane {

  /** In a longer list, each cell leaves its detail to its tooltip. */
  private static final int MAX_DETAILED_CELLS = 8;

  private final Hover.Control hover;
  private final Navigator navigator;
  private final List<Label> titles = new ArrayList<>();
  private final List<FlowPane> flows = new ArrayList<>();

  ListRows(Hover.Control hover, Navigator navigator) {
    this.hover = hover;
    this.navigator = navigator;
    setId("list-rows");
  }

  /** Cells are reused, so playback stays cheap. */
  void show(List<ListReport.Row> rows) {
    while (flows.size() < rows.size()) {
      addRow();
    }
    for (int row = 0; row < flows.size(); row++) {
      boolean used = row < rows.size();
      Controls.show(titles.get(row), used && !rows.get(row).title().isEmpty());
      Controls.show(flows.get(row), used);
      if (used) {
        titles.get(row).setText(rows.get(row).title());
        fill(flows.get(row).getChildren(), rows.get(row));
      }
    }
  }

  private void addRow() {
    Label title = Controls.fixed("", "heading", "list-title");
    FlowPane flow = new FlowPane();
    flow.setId("list-" + flows.size());
    flow.getStyleClass().add("list-cells");
    setHgrow(flow, Priority.ALWAYS);
    setValignment(title, VPos.TOP);
    addRow(flows.size(), title, flow);
    titles.add(title);
    flows.add(flow);
  }

  private void fill(List<Node> cells, ListReport.Row row) {
    while (cells.size() < row.cells().size()) {
      cells.add(new EntryCell());
    }
    for (int i = 0; i < cells.size(); i++) {
      Controls.show(cells.get(i), i < row.cells().size());
      if (i < row.cells().size()) {
        ((EntryCell) cells.get(i))
            .show(row.title(), row.cells().get(i), row.cells().size() <= MAX_DETAILED_CELLS);
      }
    }
  }

  private final class EntryCell extends VBox {
    private final Label key = Controls.fixed("", "small", "muted");
    private final Label name = Controls.fixed("", "heading");
    private final Label detail = Controls.fixed("", "small", "muted");
    private final Tooltip tip = new Tooltip();
    private final PictureLink link = new PictureLink(this, hover, navigator);

    EntryCell() {
      getStyleClass().add("list-entry");
      getChildren().addAll(Controls.row("tight", key, name), detail);
      Tooltip.install(this, tip);
      accessibleTextProperty().bind(tip.textProperty());
      setFocusTraversable(true);
      setAccessibleRole(AccessibleRole.BUTTON);
    }

    void show(String list, ListReport.Cell cell, boolean detailed) {
      Held held = cell.held();

      boolean usable = held != null && held.isReference();
      boolean longTerm = held != null && held.hold() == Held.Hold.LONG_TERM;
      key.setText(cell.key());
      Controls.show(key, !cell.key().isEmpty());
      name.setText((usable ? "" : "⚠ ") + cell.name() + (longTerm ? " ◆" : ""));
      detail.setText(cell.detail());
      Controls.show(detail, detailed);
      Controls.setVariant(this, "hold-", held != null && usable ? held.hold().name() : "broken");
      tip.setText(
          (list + " " + cell.key()).strip()
              + ": "
              + cell.name()
              + ", "
              + cell.detail()
              + (longTerm ? ", long-term" : ""));
      link.setPicture(held == null ? Hover.NONE : held.picture());
    }
  }
}
