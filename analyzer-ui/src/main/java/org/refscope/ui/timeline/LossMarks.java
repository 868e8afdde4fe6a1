package org.refscope.ui.timeline;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.loss.Fate;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;

/** Marks on the timeline what a simulated loss can affect, and where the stream recovers. */
final class LossMarks {
  private static final double BAND_HEIGHT = 14;

  private LossMarks() {}

  /** A band over the affected frames, and a cross through those that are not shown. */
  static void draw(GraphicsContext canvas, Strip strip, Palette palette, LossStudy loss) {
    List<Fate> fates = loss.fates();
    for (Order row : Order.values()) {
      strip
          .visible(row, 0)
          .forEach(
              column ->
                  mark(canvas, strip, palette, row, column, fateAt(strip, loss, row, column)));
    }
    strip
        .visible(Order.DISPLAY, 0)
        .filter(frame -> frame > 0 && fates.get(frame - 1) != Fate.INTACT)
        .filter(
            frame ->
                fates.subList(frame, Math.min(fates.size(), frame + 16)).stream()
                    .allMatch(Fate.INTACT::equals))
        .forEach(frame -> flagRecovery(canvas, strip, frame));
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
      GraphicsContext canvas, Strip strip, Palette palette, Order row, int column, Fate fate) {
    if (fate == Fate.INTACT) {
      return;
    }
    double left = Math.rint(strip.left(row, column));
    double width = Math.rint(strip.right(row, column)) - left;
    if (row == strip.upper) {
      canvas.setFill(
          (fate.isAffected() ? Palette.DAMAGE : palette.muted()).deriveColor(0, 1, 1, 0.22));
      canvas.fillRect(left, 0, width, strip.barsBottom);
    }
    if (fate == Fate.AT_RISK) {
      canvas.setFill(Palette.DAMAGE);
      canvas.fillRect(left, strip.top(row) - 3, width, 3);
    } else {
      cross(
          canvas,
          palette,
          new Rectangle2D(left + 1, strip.top(row), Math.max(1, width - 2), Strip.CELL_HEIGHT),
          fate);
    }
  }

  /** The same for the line of the whole stream; {@code leftOf} gives a frame's position. */
  static void drawOverview(
      GraphicsContext canvas, List<Fate> fates, IntToDoubleFunction leftOf, double top) {
    canvas.setFill(Palette.DAMAGE);
    double covered = 0;
    for (int frame = 0; frame < fates.size(); frame++) {
      double right = fates.get(frame).isAffected() ? Math.ceil(leftOf.applyAsDouble(frame + 1)) : 0;
      if (right > covered) {
        double left = Math.floor(leftOf.applyAsDouble(frame));
        canvas.fillRect(left, top, right - left, 4);
        covered = right;
      }
    }
  }

  private static void cross(GraphicsContext canvas, Palette palette, Rectangle2D cell, Fate fate) {
    canvas.setFill(palette.background().deriveColor(0, 1, 1, 0.6));
    canvas.fillRect(cell.getMinX(), cell.getMinY(), cell.getWidth(), cell.getHeight());
    canvas.setStroke(fate.isAffected() ? Palette.DAMAGE : palette.muted());
    canvas.setLineWidth(2);
    canvas.strokeLine(cell.getMinX(), cell.getMaxY(), cell.getMaxX(), cell.getMinY());
    if (fate == Fate.LOST) {
      canvas.strokeLine(cell.getMinX(), cell.getMinY(), cell.getMaxX(), cell.getMaxY());
    }
  }

  private static void flagRecovery(GraphicsContext canvas, Strip strip, int frame) {
    double left = Math.rint(strip.left(Order.DISPLAY, frame));
    canvas.setFill(Palette.BIPREDICTED);
    canvas.fillRect(left, 0, 2, strip.barsBottom);
    canvas.fillRect(left, 0, 62, BAND_HEIGHT);
    Fonts.draw(
        canvas,
        Fonts.BOLD,
        Palette.ON_COLOUR,
        TextAlignment.LEFT,
        "recovers",
        left + 5,
        BAND_HEIGHT / 2);
  }
}
