package org.refscope.ui.timeline;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Remark;
import org.refscope.codec.study.explain.OpenGop;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Palette;

/** Names, above the timeline, the scene changes and an open GOP's leading pictures. */
final class Flags {
  static final double HEIGHT = 13;

  private final Surface surface;
  private final Palette palette;

  /** The stretches that flags cover so far. */
  private final List<Rectangle2D> taken = new ArrayList<>();

  private Flags(Surface surface, Palette palette) {
    this.surface = surface;
    this.palette = palette;
  }

  static void draw(Surface surface, Strip strip, Palette palette, Picture selected) {
    Flags flags = new Flags(surface, palette);
    IntSummaryStatistics leading =
        OpenGop.at(strip.index, selected).stream()
            .flatMap(gop -> gop.leading().stream())
            .mapToInt(picture -> strip.columnOf(strip.upper, picture.number()))
            .filter(column -> column >= 0)
            .summaryStatistics();
    if (leading.getCount() > 0) {
      double left = Math.max(Strip.GUTTER, strip.left(strip.upper, leading.getMin()));
      double right = Math.min(strip.width, strip.right(strip.upper, leading.getMax()));
      if (right > left) {
        flags.draw("leading", left, right - left);
      }
    }
    if (strip.aligned) {
      // There, remarks name coding tools that may be used by every picture.
      return;
    }
    // What is said of B pictures comes every few frames, and would hide the rest.
    strip
        .visible(strip.upper, 0)
        .filter(column -> strip.pictureAt(strip.upper, column).type() != PictureType.B)
        .forEach(
            column ->
                strip.pictureAt(strip.upper, column).remarks().stream()
                    .map(Remark::label)
                    .filter(label -> !label.isEmpty())
                    .findFirst()
                    .ifPresent(label -> flags.draw(label, strip.left(strip.upper, column), 0)));
  }

  private void draw(String label, double left, double minWidth) {
    Rectangle2D flag =
        new Rectangle2D(
            Math.rint(minWidth > 0 ? left : Math.max(Strip.GUTTER, left)),
            1,
            Math.max(minWidth, label.length() * Lettering.CHARACTER_WIDTH + 6),
            HEIGHT);
    if (taken.stream().noneMatch(flag::intersects)) {
      taken.add(flag);
      surface.fill(flag, 2, palette.line());
      surface.text(
          label,
          Lettering.BOLD,
          palette.text(),
          TextAlignment.CENTER,
          flag.getMinX() + flag.getWidth() / 2,
          7);
    }
  }
}
