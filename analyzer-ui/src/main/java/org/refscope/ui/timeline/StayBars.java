package org.refscope.ui.timeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.TextAlignment;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Pen;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Stay;

/** Draws each frame's time in the buffer, or in each slot, as a bar with its name. */
final class StayBars {
  /** A bar at least this high holds its label; a thinner one gets a tag that lies across it. */
  private static final double LABEL_HEIGHT = 8;

  private static final double TAG_HEIGHT = 10;
  private static final double PADDING = 3;

  private final Surface surface;
  private final Strip strip;
  private final Palette palette;
  private final List<Rectangle2D> tags = new ArrayList<>();

  private StayBars(Surface surface, Strip strip, Palette palette) {
    this.surface = surface;
    this.strip = strip;
    this.palette = palette;
  }

  static void draw(Surface surface, Strip strip, Palette palette, IntPredicate isLit) {
    StayBars bars = new StayBars(surface, strip, palette);
    List<Stay> stays = visibleIn(strip);
    stays.forEach(stay -> bars.drawBar(stay, isLit.test(stay.frameStart())));
    // A short bar has few places for its tag, so it chooses first.
    stays.stream()
        .sorted(Comparator.comparingInt(stay -> stay.lastColumn() - stay.firstColumn()))
        .forEach(bars::drawLabel);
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

  private void drawBar(Stay stay, boolean lit) {
    Rectangle2D box = bounds(strip, stay);
    surface.fill(box, 0, Palette.translucent(Palette.of(stay.held().hold()), lit ? 1 : 0.8));
    if (lit) {
      surface.outline(
          new Rectangle2D(
              box.getMinX() - 0.5, box.getMinY() - 0.5, box.getWidth() + 1, box.getHeight() + 1),
          new Pen(palette.text(), 1));
    }
  }

  /** The label lies in the part of the bar that is in view, in the longest wording that fits. */
  private void drawLabel(Stay stay) {
    Rectangle2D box = bounds(strip, stay);
    double left = Math.max(box.getMinX(), Strip.GUTTER);
    double right = Math.min(box.getMaxX(), strip.width);
    double middle = box.getMinY() + box.getHeight() / 2;
    Lettering lettering = box.getHeight() < 11 ? Lettering.SMALL : Lettering.BOLD;
    String text = surface.fitting(wordingsOf(stay), lettering, right - left - PADDING);
    if (text.isEmpty()) {
      return;
    }
    if (box.getHeight() >= LABEL_HEIGHT) {
      surface.text(text, lettering, Palette.ON_COLOUR, TextAlignment.LEFT, left + PADDING, middle);
      return;
    }
    double width = surface.widthOf(text, lettering) + PADDING;
    for (double x = left; x + width <= right; x += PADDING) {
      Rectangle2D tag =
          new Rectangle2D(
              x, Math.rint(Math.min(middle, strip.bottom - 2) - TAG_HEIGHT / 2), width, TAG_HEIGHT);
      if (tags.stream().noneMatch(tag::intersects)) {
        tags.add(new Rectangle2D(x - PADDING, tag.getMinY(), width + 2 * PADDING, TAG_HEIGHT));
        surface.fill(tag, 2, Palette.of(stay.held().hold()));
        surface.outline(tag, new Pen(palette.background(), 1));
        surface.text(
            text,
            lettering,
            Palette.ON_COLOUR,
            TextAlignment.CENTER,
            x + width / 2,
            tag.getMinY() + TAG_HEIGHT / 2);
        return;
      }
    }
  }

  private List<String> wordingsOf(Stay stay) {
    String name = strip.index.names().ofFrame(stay.frameStart());
    return switch (stay.held().hold()) {
      case LONG_TERM -> List.of("◆ " + name + " long-term", "◆" + name, name);
      case WAITING -> List.of("○ " + name, "○" + name, name);
      case EXPIRED -> List.of(name + " expired", name);
      default -> List.of(name);
    };
  }
}
