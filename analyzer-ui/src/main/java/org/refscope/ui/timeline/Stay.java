package org.refscope.ui.timeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;

/**
 * A stretch of coded frames for which a frame is in the buffer under one marking.
 *
 * @param frameStart the frame's first picture
 * @param marking its marking; unused means that it only waits to be shown
 * @param firstColumn the first coded frame after which it is held so
 * @param lastColumn the last
 */
record Stay(int frameStart, Marking marking, int firstColumn, int lastColumn) {

  /** The stays that can be seen, cut to the view. */
  static List<Stay> visibleIn(Strip strip) {
    List<Stay> stays = new ArrayList<>();
    Map<Integer, Integer> latest = new HashMap<>();
    strip
        .visible(Order.DECODE, 1)
        .forEach(
            column -> {
              Picture first = strip.pictureAt(Order.DECODE, column);
              MarkingStep step = strip.index.otherField(first).orElse(first).marking();
              for (BufferEntry entry :
                  step == null ? List.<BufferEntry>of() : step.after().entries()) {
                Integer at = latest.get(entry.picture());
                Stay known = at == null ? null : stays.get(at);
                if (entry.role() == BufferEntry.Role.GAP
                    || (known != null && known.lastColumn == column)) {
                  continue;
                }
                if (at != null && known != null && known.marking == entry.marking()) {
                  stays.set(
                      at, new Stay(known.frameStart, known.marking, known.firstColumn, column));
                } else {
                  latest.put(entry.picture(), stays.size());
                  stays.add(new Stay(entry.picture(), entry.marking(), column, column));
                }
              }
            });
    return stays;
  }

  Rectangle2D bounds(Strip strip) {
    double pitch =
        Math.min(16, (strip.bottom - strip.lanesTop) / Math.max(1, strip.index.laneCount()));
    double top = strip.lanesTop + pitch * strip.index.laneOf(frameStart);
    double left = Math.rint(strip.left(Order.DECODE, firstColumn)) + 1;
    return new Rectangle2D(
        left,
        Math.rint(top),
        Math.max(1, Math.rint(strip.left(Order.DECODE, lastColumn + 1.0)) - left - 1),
        Math.max(1, Math.floor(pitch - (pitch > 12 ? 2 : 1))));
  }

  void draw(GraphicsContext canvas, Strip strip, Palette palette, boolean lit) {
    Rectangle2D box = bounds(strip);
    canvas.setFill(Palette.of(marking).deriveColor(0, 1, 1, lit ? 1 : 0.8));
    canvas.fillRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    if (lit) {
      canvas.setStroke(palette.text());
      canvas.setLineWidth(1);
      canvas.strokeRect(
          box.getMinX() - 0.5, box.getMinY() - 0.5, box.getWidth() + 1, box.getHeight() + 1);
    }
    String text =
        strip.index.labelOf(frameStart) + (marking == Marking.LONG_TERM ? " long-term" : "");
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
