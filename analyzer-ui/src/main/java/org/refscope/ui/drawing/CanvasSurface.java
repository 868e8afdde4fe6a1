package org.refscope.ui.drawing;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.TextAlignment;

/** Draws on a JavaFX canvas, which suits thousands of marks. */
public final class CanvasSurface implements Surface {
  private final GraphicsContext canvas;

  public CanvasSurface(GraphicsContext canvas) {
    this.canvas = canvas;
  }

  @Override
  public void fill(Rectangle2D box, double radius, Color colour) {
    canvas.setFill(colour);
    if (radius == 0) {
      canvas.fillRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    } else {
      canvas.fillRoundRect(
          box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), 2 * radius, 2 * radius);
    }
  }

  @Override
  public void outline(Rectangle2D box, Pen pen) {
    take(pen);
    canvas.strokeRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
  }

  @Override
  public void line(Point2D from, Point2D to, Pen pen) {
    take(pen);
    canvas.strokeLine(from.getX(), from.getY(), to.getX(), to.getY());
  }

  @Override
  public void curve(Point2D from, Point2D pull, Point2D to, Pen pen) {
    take(pen);
    canvas.beginPath();
    canvas.moveTo(from.getX(), from.getY());
    canvas.quadraticCurveTo(pull.getX(), pull.getY(), to.getX(), to.getY());
    canvas.stroke();
  }

  @Override
  public void text(
      String text, Lettering lettering, Color colour, TextAlignment alignment, double x, double y) {
    canvas.setFont(ScreenFonts.of(lettering));
    canvas.setFill(colour);
    canvas.setTextAlign(alignment);
    canvas.setTextBaseline(VPos.CENTER);
    canvas.fillText(text, Math.rint(x), Math.rint(y));
  }

  @Override
  public double widthOf(String text, Lettering lettering) {
    return ScreenFonts.widthOf(text, lettering);
  }

  private void take(Pen pen) {
    canvas.setStroke(pen.colour());
    canvas.setLineWidth(pen.width());
    canvas.setLineCap(StrokeLineCap.BUTT);
    canvas.setLineDashes(pen.dashLength() == 0 ? new double[0] : new double[] {pen.dashLength()});
  }
}
