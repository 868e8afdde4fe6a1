package org.refscope.ui.picture;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Picture;
import org.refscope.ui.drawing.BundledFonts;
import org.refscope.ui.model.Inspection;

/** Draws what must stay upright and sharp over the picture: numbers, and the selected block. */
final class Marks {
  private static final Font FONT = BundledFonts.plain(10);

  private Marks() {}

  static void draw(
      GraphicsContext canvas,
      Rendering rendering,
      Optional<Inspection> inspection,
      Optional<ValueGrid> values,
      double outputScale) {
    Viewport viewport = rendering.request().viewport();
    canvas.clearRect(0, 0, viewport.width() / outputScale + 1, viewport.height() / outputScale + 1);
    canvas.setFont(FONT);
    canvas.setTextAlign(TextAlignment.CENTER);
    canvas.setTextBaseline(VPos.CENTER);
    values.ifPresent(grid -> grid.draw(canvas));
    // A block's own number would lie across those of its samples.
    List<Annotations.Numeral> numerals =
        values.isPresent() ? List.of() : rendering.notes().numerals;
    for (Annotations.Numeral numeral : numerals) {
      Point2D at = viewport.toView(numeral.x(), numeral.y()).multiply(1 / outputScale);
      canvas.setFill(Color.BLACK);
      canvas.fillText(numeral.text(), at.getX() + 1, at.getY() + 1);
      canvas.setFill(Color.WHITE);
      canvas.fillText(numeral.text(), at.getX(), at.getY());
    }
    Picture picture = rendering.request().loaded().selection().picture();
    inspection
        .filter(found -> found.picture() == picture.number())
        .ifPresent(found -> outline(canvas, viewport, found.outline(), picture, outputScale));
  }

  private static void outline(
      GraphicsContext canvas, Viewport viewport, Area area, Picture picture, double outputScale) {
    int rowScale = picture.structure().isField() ? 2 : 1;
    Point2D first = viewport.toView(area.x(), area.y() * rowScale);
    Point2D last = viewport.toView(area.right(), area.bottom() * rowScale);
    // An even number of pixels, so that both edges of the line are sharp.
    double lineWidth = 2 * Math.rint(outputScale) / outputScale;
    for (Color colour : List.of(Color.BLACK, Color.WHITE)) {
      canvas.setStroke(colour);
      canvas.setLineWidth(colour.equals(Color.BLACK) ? 2 * lineWidth : lineWidth);
      canvas.strokeRect(
          Rendering.firstPixelFrom(Math.min(first.getX(), last.getX())) / outputScale,
          Rendering.firstPixelFrom(Math.min(first.getY(), last.getY())) / outputScale,
          Math.rint(Math.abs(last.getX() - first.getX())) / outputScale,
          Math.rint(Math.abs(last.getY() - first.getY())) / outputScale);
    }
  }
}
