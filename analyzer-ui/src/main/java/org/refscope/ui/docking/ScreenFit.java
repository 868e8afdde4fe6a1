package org.refscope.ui.docking;

import java.util.Comparator;
import java.util.List;
import javafx.geometry.Rectangle2D;

/** Brings a window onto a screen: the one that it was stored on may be gone, or smaller. */
final class ScreenFit {
  static final double MIN_WIDTH = 280;
  static final double MIN_HEIGHT = 160;
  private static final double TITLE_BAR_HEIGHT = 28;

  private ScreenFit() {}

  /** The nearest place that lies wholly on the screen that has most of it, or else on the first. */
  static Rectangle2D of(Rectangle2D place, List<Rectangle2D> screens) {
    Rectangle2D screen =
        screens.stream()
            .max(Comparator.comparingDouble(each -> sharedArea(place, each)))
            .orElse(place);
    double roomHeight = screen.getHeight() - TITLE_BAR_HEIGHT;
    double width = Math.max(MIN_WIDTH, Math.min(place.getWidth(), screen.getWidth()));
    double height = Math.max(MIN_HEIGHT, Math.min(place.getHeight(), roomHeight));
    return new Rectangle2D(
        Math.max(screen.getMinX(), Math.min(place.getMinX(), screen.getMaxX() - width)),
        Math.max(
            screen.getMinY(), Math.min(place.getMinY(), screen.getMinY() + roomHeight - height)),
        width,
        height);
  }

  private static double sharedArea(Rectangle2D one, Rectangle2D other) {
    double width =
        Math.min(one.getMaxX(), other.getMaxX()) - Math.max(one.getMinX(), other.getMinX());
    double height =
        Math.min(one.getMaxY(), other.getMaxY()) - Math.max(one.getMinY(), other.getMinY());
    return Math.max(0, width) * Math.max(0, height);
  }
}
