package org.refscope.ui.timeline;

import java.util.Arrays;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Picture;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.ui.drawing.Pen;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Links;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Selection;

/** Draws a bar for each frame's size, and arcs from the selected picture to what it may use. */
final class SizesAndArcs {
  private SizesAndArcs() {}

  /** Bars are on a square-root scale, or one intra picture would flatten all the others. */
  static void drawBars(Surface surface, Strip strip) {
    int[] columns = strip.visible(strip.upper, 0).toArray();
    long[] sizes =
        Arrays.stream(columns)
            .mapToLong(column -> strip.index.frameBytes(strip.pictureAt(strip.upper, column)))
            .toArray();
    double largest = Math.max(1, Arrays.stream(sizes).max().orElse(1));
    double tallest = strip.barsBottom - Math.min(Flags.HEIGHT + 1, strip.barsBottom / 3);
    double width = Math.max(1, Math.rint(strip.cellWidth * 0.6));
    for (int i = 0; i < columns.length; i++) {
      Picture picture = strip.pictureAt(strip.upper, columns[i]);
      double height = Math.max(1, Math.rint(tallest * Math.sqrt(sizes[i] / largest)));
      surface.fill(
          Math.rint(strip.centre(strip.upper, columns[i]) - width / 2),
          strip.barsBottom - height,
          width,
          height,
          Palette.translucent(Palette.of(picture.type()), picture.reference() ? 0.9 : 0.45));
    }
  }

  /** Solid to a picture that blocks use, dashed to one that they only could use. */
  static void drawArcs(
      Surface surface, Strip strip, Selection selection, Optional<BlockStatistics> statistics) {
    int column = strip.columnOf(strip.upper, selection);
    double from = strip.centre(strip.upper, column);
    int drawn = 0;
    for (Held reference : Links.targetsOf(selection.picture())) {
      int start = reference.picture();
      int target = strip.columnOf(strip.upper, start);
      if (target < 0 || target == column) {
        continue;
      }
      drawn++;
      boolean used = statistics.map(known -> known.shareFrom(start) > 0).orElse(true);
      double exact = strip.centre(strip.upper, target);
      // An arc to a far picture leaves the view at its top, not as a flat line.
      double reach = exact < Strip.GUTTER ? 2 * Strip.GUTTER - from : 2 * strip.width - from;
      boolean outside = exact < Strip.GUTTER || exact > strip.width;
      double to = outside ? reach : exact;
      double rise =
          Math.min(
              strip.barsBottom - 3 - (outside ? 5 * (drawn % 4) : 0), 10 + Math.abs(to - from) / 5);
      Color colour = Palette.of(reference.hold());
      surface.curve(
          new Point2D(from, strip.barsBottom),
          new Point2D((from + to) / 2, strip.barsBottom - 2 * rise),
          new Point2D(to, strip.barsBottom),
          used ? new Pen(colour, 2) : new Pen(Palette.translucent(colour, 0.6), 1, 3.5));
    }
  }
}
