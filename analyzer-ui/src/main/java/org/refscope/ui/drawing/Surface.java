package org.refscope.ui.drawing;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;

/**
 * What the timeline and the buffer are drawn on. Lengths are pixels; later marks cover earlier
 * ones.
 */
public interface Surface {
  /** Fills a box whose corners are rounded by {@code radius}. */
  void fill(Rectangle2D box, double radius, Color colour);

  void outline(Rectangle2D box, Pen pen);

  /** A quadratic curve that bends toward {@code pull}. */
  void curve(Point2D from, Point2D pull, Point2D to, Pen pen);

  /** One line of text, whose middle is at the height {@code y}. */
  void text(
      String text, Lettering lettering, Color colour, TextAlignment alignment, double x, double y);

  double widthOf(String text, Lettering lettering);

  /** Fills a box; one with no area draws nothing. */
  default void fill(double left, double top, double width, double height, Color colour) {
    if (width > 0 && height > 0) {
      fill(new Rectangle2D(left, top, width, height), 0, colour);
    }
  }

  default void line(Point2D from, Point2D to, Pen pen) {
    curve(from, from.midpoint(to), to, pen);
  }

  /** The first of several wordings that fits a width; empty if none does. */
  default String fitting(List<String> wordings, Lettering lettering, double width) {
    return wordings.stream()
        .filter(text -> widthOf(text, lettering) <= width)
        .findFirst()
        .orElse("");
  }
}
