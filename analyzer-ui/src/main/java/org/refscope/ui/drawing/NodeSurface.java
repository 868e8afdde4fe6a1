package org.refscope.ui.drawing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.QuadCurve;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/**
 * Draws with scene nodes, so that the glossary can explain each word, and the drawing stays sharp
 * when it is scaled. Nodes are reused from one drawing to the next, so playback stays cheap.
 */
public final class NodeSurface extends Group implements Surface {
  private int used;

  public NodeSurface() {
    setManaged(false);
    setMouseTransparent(true);
  }

  /** Replaces what is drawn. */
  public void redraw(Consumer<Surface> painter) {
    used = 0;
    painter.accept(this);
    getChildren().remove(used, getChildren().size());
  }

  @Override
  public void fill(Rectangle2D box, double radius, Color colour) {
    Rectangle shape = rectangle(box, radius);
    shape.setFill(colour);
    shape.setStroke(null);
  }

  @Override
  public void outline(Rectangle2D box, Pen pen) {
    stroke(rectangle(box, 0), pen);
  }

  @Override
  public void curve(Point2D from, Point2D pull, Point2D to, Pen pen) {
    QuadCurve shape = next(QuadCurve.class, QuadCurve::new);
    shape.setStartX(from.getX());
    shape.setStartY(from.getY());
    shape.setControlX(pull.getX());
    shape.setControlY(pull.getY());
    shape.setEndX(to.getX());
    shape.setEndY(to.getY());
    stroke(shape, pen);
  }

  @Override
  public void text(
      String text, Lettering lettering, Color colour, TextAlignment alignment, double x, double y) {
    Text shape = next(Text.class, NodeSurface::newText);
    shape.setText(text);
    shape.setFont(ScreenFonts.of(lettering));
    shape.setFill(colour);
    double shareBefore =
        switch (alignment) {
          case CENTER -> 0.5;
          case RIGHT -> 1;
          default -> 0;
        };
    shape.setX(Math.rint(x - shareBefore * widthOf(text, lettering)));
    shape.setY(Math.rint(lettering.baselineFor(y)));
  }

  @Override
  public double widthOf(String text, Lettering lettering) {
    return ScreenFonts.widthOf(text, lettering);
  }

  private static Text newText() {
    Text text = new Text();

    text.getStyleClass().add("lettering");
    return text;
  }

  private Rectangle rectangle(Rectangle2D box, double radius) {
    Rectangle shape = next(Rectangle.class, Rectangle::new);
    shape.setX(box.getMinX());
    shape.setY(box.getMinY());
    shape.setWidth(box.getWidth());
    shape.setHeight(box.getHeight());
    shape.setArcWidth(2 * radius);
    shape.setArcHeight(2 * radius);
    return shape;
  }

  private static void stroke(Shape shape, Pen pen) {
    shape.setFill(null);
    shape.setStroke(pen.colour());
    shape.setStrokeWidth(pen.width());
    shape.setStrokeLineCap(StrokeLineCap.BUTT);
    List<Double> dashes = pen.dashLength() == 0 ? List.of() : List.of(pen.dashLength());
    if (!shape.getStrokeDashArray().equals(dashes)) {
      shape.getStrokeDashArray().setAll(dashes);
    }
  }

  private <T extends Node> T next(Class<T> kind, Supplier<T> maker) {
    List<Node> nodes = getChildren();
    if (used == nodes.size() || !kind.isInstance(nodes.get(used))) {
      nodes.add(used, maker.get());
    }
    return kind.cast(nodes.get(used++));
  }
}
