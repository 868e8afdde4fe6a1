package org.refscope.ui.picture;

import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import org.refscope.ui.controls.ScreenPixels;
import org.refscope.ui.model.Inspection;

/** The canvas for what {@link Marks} draws over the picture. It is hidden while that is nothing. */
final class MarkLayer extends Canvas {
  MarkLayer() {
    setManaged(false);
    setVisible(false);
  }

  void show(
      Region view,
      Rendering rendering,
      Optional<Inspection> inspection,
      Optional<ValueGrid> values) {
    setVisible(
        values.isPresent() || inspection.isPresent() || !rendering.notes().numerals.isEmpty());
    if (isVisible()) {
      Marks.draw(
          ScreenPixels.sharpen(this, view),
          rendering,
          inspection,
          values,
          ScreenPixels.perUnit(view));
    }
  }
}
