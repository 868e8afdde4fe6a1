package org.refscope.ui.timeline;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Stay;

/** Draws each frame's time in the buffer, or in each slot, as a bar. */
final class StayBars {
  private StayBars() {}

  static void draw(GraphicsContext canvas, Strip strip, Palette palette, IntPredicate isLit) {
    visibleIn(strip)
        .forEach(stay -> draw(canvas, strip, palette, stay, isLit.test(stay.frameStart())));
  }

  static Optional<Stay> at(Strip strip, double x, double y) {
    return visibleIn(strip).stream().filter(stay -> bounds(strip, stay).contains(x, y)).findFirst();
  }

  private static List<Stay> visibleIn(Strip strip) {
    return Stay.within(strip.index, strip.visible(Order.DECODE, 1));
  }

  private static Rectangle2D bounds(Strip strip, Stay stay) {
    double pitch = strip.lanePitch;
    double left = Math.rint(strip.left(Order.DECODE, stay.firstColumn())) + 1;
    return new Rectangle2D(
        left,
        Math.rint(strip.lanesTop + pitch * stay.row(strip.index)),
        Math.max(1, Math.rint(strip.right(Order.DECODE, stay.lastColumn())) - left - 1),
        Math.max(1, Math.floor(pitch - (pitch > 12 ? 2 : 1))));
  }

  private static void draw(
      GraphicsContext canvas, Strip strip, Palette palette, Stay stay, boolean lit) {
    Rectangle2D box = bounds(strip, stay);
    canvas.setFill(Palette.of(stay.held().hold()).deriveColor(0, 1, 1, lit ? 1 : 0.8));
    canvas.fillRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    if (lit) {
      canvas.setStroke(palette.text());
      canvas.setLineWidth(1);
      canvas.strokeRect(
          box.getMinX() - 0.5, box.getMinY() - 0.5, box.getWidth() + 1, box.getHeight() + 1);
    }
    String text =
        strip.index.names().ofFrame(stay.frameStart())
            + switch (stay.held().hold()) {
              case LONG_TERM -> " long-term";
              case EXPIRED -> " expired";
              default -> "";
            };
    double left = Math.max(box.getMinX(), Strip.GUTTER) + 4;
    if (box.getHeight() >= 8 && left + text.length() * Fonts.CHARACTER_WIDTH < box.getMaxX()) {
      Fonts.draw(
          canvas,
          box.getHeight() < 11 ? Fonts.SMALL : Fonts.BOLD,
          Palette.ON_COLOUR,
          TextAlignment.LEFT,
          text,
          left,
          box.getMinY() + box.getHeight() / 2);
    }
  }
}
