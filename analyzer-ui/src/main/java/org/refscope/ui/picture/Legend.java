package org.refscope.ui.picture;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.refscope.ui.controls.Controls;

/** Says what the overlays' colours mean. */
final class Legend extends FlowPane {
  private List<Annotations.Key> shown = List.of();

  Legend() {
    setId("legend");
    getStyleClass().add("legend");
    setMouseTransparent(true);
    setVisible(false);
  }

  void show(List<Annotations.Key> keys) {
    if (!keys.equals(shown)) {
      shown = keys;
      setVisible(!keys.isEmpty());
      getChildren().setAll(keys.stream().map(Legend::labelOf).toList());
    }
  }

  /** The width at which all entries fit on one line. */
  double lineWidth() {
    return getChildren().stream()
            .mapToDouble(child -> snapSizeX(child.prefWidth(-1)) + getHgap())
            .sum()
        - getHgap()
        + snappedLeftInset()
        + snappedRightInset()
        + 2;
  }

  /** A dark patch would vanish on the legend's own dark ground. */
  private static Rectangle outlined(Rectangle patch) {
    patch.setStroke(Color.gray(0.6));
    return patch;
  }

  private static Label labelOf(Annotations.Key key) {
    Label label =
        Controls.label(
            key.text(), key.mark() == Annotations.Mark.NONE ? "legend-note" : "legend-key");
    label.setGraphic(
        switch (key.mark()) {
          case LINE -> new Rectangle(14, 2, key.colour());
          case THICK_LINE -> new Rectangle(14, 4, key.colour());
          case PATCH -> outlined(new Rectangle(11, 11, key.colour()));
          case NONE -> null;
        });
    return label;
  }
}
