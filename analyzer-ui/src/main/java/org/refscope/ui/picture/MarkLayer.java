package org.refscope.ui.picture;

import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.canvas.Canvas;
import org.refscope.ui.model.Inspection;

/** The canvas for what {@link Marks} draws over the picture. It is hidden while that is nothing. */
final class MarkLayer extends Canvas {
  MarkLayer() {
    setVisible(false);
  }

  void show(
      Rendering rendering,
      Optional<Inspection> inspection,
      Optional<ValueGrid> values,
      double outputScale) {
    setVisible(
        values.isPresent() || inspection.isPresent() || !rendering.notes().numerals.isEmpty());
    if (isVisible()) {
      Bounds view = getParent().getLayoutBounds();
      setWidth(view.getWidth());
      setHeight(view.getHeight());
      Marks.draw(getGraphicsContext2D(), rendering, inspection, values, outputScale);
    }
  }
}
