package org.refscope.ui.learn;

import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.lesson.Passage;
import org.refscope.ui.lesson.Sheet;

/** The few kinds of node that the dock's pages share. */
final class Widgets {
  private Widgets() {}

  static TextFlow flowOf(Passage passage) {
    TextFlow flow = new TextFlow();
    flow.getStyleClass().add("passage");
    flow.setAccessibleText(passage.text());
    flow.setMinHeight(Region.USE_PREF_SIZE);
    for (Passage.Span span : passage.spans()) {
      Text text = new Text(span.text());
      Controls.setVariant(text, "span-", span.look().name());
      flow.getChildren().add(text);
    }
    return flow;
  }

  /**
   * A column for each side of a switch. Each row's label stands above its figures, which need the
   * width.
   */
  static GridPane comparison(Sheet.Flip flip) {
    GridPane table = new GridPane();
    table.getStyleClass().add("figures");
    for (int side = 0; side < flip.labels().size() && !flip.rows().isEmpty(); side++) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100.0 / flip.labels().size());
      table.getColumnConstraints().add(column);
      String look = side == flip.side() ? "heading" : "plain";
      table.add(Controls.paragraph(flip.labels().get(side), look, "side-name"), side, 0);
      for (int row = 0; row < flip.rows().size(); row++) {
        table.add(Controls.paragraph(flip.rows().get(row).get(side + 1), look), side, 2 * row + 2);
      }
    }
    for (int row = 0; row < flip.rows().size(); row++) {
      table.add(
          Controls.paragraph(flip.rows().get(row).get(0), "muted", "row-name"),
          0,
          2 * row + 1,
          flip.labels().size(),
          1);
    }
    return table;
  }
}
