package org.refscope.ui.timeline;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.loss.Fate;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Pen;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;

/** Marks on the timeline what a simulated loss can affect, and where the stream recovers. */
final class LossMarks {
  private static final double BAND_HEIGHT = 14;

  private LossMarks() {}

  /** A band over the affected frames, and a cross through those that are not shown. */
  static void draw(Surface surface, Strip strip, Palette palette, LossStudy loss) {
    List<Fate> fates = loss.fates();
    for (Order row : Order.values()) {
      strip
          .visible(row, 0)
          .forEach(
              column ->
                  mark(surface, strip, palette, row, column, fateAt(strip, loss, row, column)));
    }
    strip
        .visible(Order.DISPLAY, 0)
        .filter(frame -> frame > 0 && fates.get(frame - 1) != Fate.INTACT)
        .filter(
            frame ->
                fates.subList(frame, Math.min(fates.size(), frame + 16)).stream()
                    .allMatch(Fate.INTACT::equals))
        .forEach(frame -> flagRecovery(surface, strip, palette, frame));
  }

  private static Fate fateAt(Strip strip, LossStudy loss, Order row, int column) {
    if (row == Order.DISPLAY) {
      return loss.fates().get(column);
    }
    int picture = strip.pictureAt(row, column).number();
    if (strip.aligned) {
      return loss.fateOfPicture(picture);
    }
    int frame = strip.index.frameOf(picture);
    return frame == StreamIndex.NOT_SHOWN ? Fate.INTACT : loss.fates().get(frame);
  }

  private static void mark(
      Surface surface, Strip strip, Palette palette, Order row, int column, Fate fate) {
    if (fate == Fate.INTACT) {
      return;
    }
    double left = Math.rint(strip.left(row, column));
    double width = Math.rint(strip.right(row, column)) - left;
    if (row == strip.upper) {
      surface.fill(
          left,
          0,
          width,
          strip.barsBottom,
          Palette.translucent(fate.isAffected() ? Palette.DAMAGE : palette.muted(), 0.22));
    }
    if (fate == Fate.AT_RISK) {
      surface.fill(left, strip.top(row) - 3, width, 3, Palette.DAMAGE);
    } else {
      cross(
          surface,
          palette,
          new Rectangle2D(left + 1, strip.top(row), Math.max(1, width - 2), Strip.CELL_HEIGHT),
          fate);
    }
  }

  /** The same for the line of the whole stream; {@code leftOf} gives a frame's position. */
  static void drawOverview(
      Surface surface, List<Fate> fates, IntToDoubleFunction leftOf, double top) {
    double covered = 0;
    for (int frame = 0; frame < fates.size(); frame++) {
      double right = fates.get(frame).isAffected() ? Math.ceil(leftOf.applyAsDouble(frame + 1)) : 0;
      if (right > covered) {
        double left = Math.floor(leftOf.applyAsDouble(frame));
        surface.fill(left, top, right - left, 4, Palette.DAMAGE);
        covered = right;
      }
    }
  }

  private static void cross(Surface surface, Palette palette, Rectangle2D cell, Fate fate) {
    surface.fill(
        cell.getMinX(),
        cell.getMinY(),
        cell.getWidth(),
        cell.getHeight(),
        Palette.translucent(palette.background(), 0.6));
    Pen pen = new Pen(fate.isAffected() ? Palette.DAMAGE : palette.muted(), 2);
    surface.line(
        new Point2D(cell.getMinX(), cell.getMaxY()),
        new Point2D(cell.getMaxX(), cell.getMinY()),
        pen);
    if (fate == Fate.LOST) {
      surface.line(
          new Point2D(cell.getMinX(), cell.getMinY()),
          new Point2D(cell.getMaxX(), cell.getMaxY()),
          pen);
    }
  }

  private static void flagRecovery(Surface surface, Strip strip, Palette palette, int frame) {
    double left = Math.rint(strip.left(Order.DISPLAY, frame));
    surface.fill(left, 0, 2, strip.barsBottom, palette.text());
    surface.fill(left, 0, 62, BAND_HEIGHT, palette.text());
    surface.text(
        "recovers",
        Lettering.BOLD,
        palette.background(),
        TextAlignment.LEFT,
        left + 5,
        BAND_HEIGHT / 2);
  }
}
