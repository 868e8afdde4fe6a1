package org.refscope.ui.timeline;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.canvas.GraphicsContext;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;

/** Draws a bar for each frame's size, and arcs from the selected picture to what it may use. */
final class SizesAndArcs {
  private SizesAndArcs() {}

  /** Bars are on a square-root scale, or one intra picture would flatten all the others. */
  static void drawBars(GraphicsContext canvas, Strip strip) {
    int[] columns = strip.visible(Order.DISPLAY, 0).toArray();
    long[] sizes =
        Arrays.stream(columns)
            .mapToLong(column -> strip.index.frameBytes(strip.pictureAt(Order.DISPLAY, column)))
            .toArray();
    double largest = Math.max(1, Arrays.stream(sizes).max().orElse(1));
    double width = Math.max(1, Math.rint(strip.cellWidth * 0.6));
    for (int i = 0; i < columns.length; i++) {
      Picture picture = strip.pictureAt(Order.DISPLAY, columns[i]);
      double height =
          Math.max(1, Math.rint((strip.barsBottom - 14) * Math.sqrt(sizes[i] / largest)));
      canvas.setFill(
          Palette.of(picture.type()).deriveColor(0, 1, 1, picture.reference() ? 0.9 : 0.45));
      canvas.fillRect(
          Math.rint(strip.centre(Order.DISPLAY, columns[i]) - width / 2),
          strip.barsBottom - height,
          width,
          height);
    }
  }

  /** Solid to a picture that blocks use, dashed to one that is only in a list. */
  static void drawArcs(
      GraphicsContext canvas,
      Strip strip,
      Picture selected,
      int column,
      Optional<BlockStatistics> statistics) {
    MarkingStep step = selected.marking();
    double from = strip.centre(Order.DISPLAY, column);
    Set<Integer> drawn = new HashSet<>();
    for (Reference reference : step == null ? List.<Reference>of() : step.references()) {
      int start = reference.entry().picture();
      int target = strip.columnOf(Order.DISPLAY, start);
      if (target < 0 || target == column || !drawn.add(start)) {
        continue;
      }
      boolean used = statistics.map(known -> known.shareFrom(start) > 0).orElse(true);
      double exact = strip.centre(Order.DISPLAY, target);
      // An arc to a far picture leaves the view at its top, not as a flat line.
      double reach = exact < Strip.GUTTER ? 2 * Strip.GUTTER - from : 2 * strip.width - from;
      boolean outside = exact < Strip.GUTTER || exact > strip.width;
      double to = outside ? reach : exact;
      double rise =
          Math.min(
              strip.barsBottom - 3 - (outside ? 5 * (drawn.size() % 4) : 0),
              10 + Math.abs(to - from) / 5);
      canvas.setStroke(Palette.of(reference.marking()).deriveColor(0, 1, 1, used ? 1 : 0.6));
      canvas.setLineWidth(used ? 2 : 1);
      canvas.setLineDashes(used ? new double[0] : new double[] {3, 4});
      canvas.beginPath();
      canvas.moveTo(from, strip.barsBottom);
      canvas.quadraticCurveTo((from + to) / 2, strip.barsBottom - 2 * rise, to, strip.barsBottom);
      canvas.stroke();
    }
    canvas.setLineDashes();
  }
}
