package org.refscope.ui.timeline;

import java.util.IntSummaryStatistics;
import javafx.geometry.Dimension2D;
import javafx.scene.paint.Color;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.Planner;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Selection;
import org.refscope.ui.model.Showings;
import org.refscope.ui.model.Stay;

/** Draws the timeline, for the window and for a file alike. */
public final class TimelinePainter {
  private static final double BARS_AND_ROWS_HEIGHT = 170;

  private TimelinePainter() {}

  /** The size at which {@link #paintAround} gives every cell and every bar its label. */
  public static Dimension2D sizeAround(StreamIndex index, Picture selected, int frameCount) {
    return new Dimension2D(
        Strip.GUTTER
            + Math.min(frameCount, index.codedFrameCount()) * Strip.naturalCellWidth(index),
        BARS_AND_ROWS_HEIGHT + Strip.MAX_LANE_PITCH * Stay.rowCount(index, selected));
  }

  /** Draws that many frames around a picture, with nothing else highlighted. */
  public static void paintAround(
      Surface surface, Palette palette, StreamIndex index, Picture selected, int frameCount) {
    Selection selection = Selection.ofPicture(index, selected.number());
    boolean byDecoding =
        Showings.followDecodeOrder(selected) || selection.frame() == StreamIndex.NOT_SHOWN;
    int column = byDecoding ? index.codedFrameOf(selected.number()) : selection.frame();
    int count = byDecoding ? index.codedFrameCount() : index.frameCount();
    Strip strip =
        new Strip(
            index,
            selection,
            byDecoding ? Order.DECODE : Order.DISPLAY,
            Math.max(0, Math.min(column - frameCount / 2, count - frameCount)),
            Strip.naturalCellWidth(index),
            sizeAround(index, selected, frameCount),
            false);
    paint(surface, palette, strip, Highlights.NONE);
  }

  static void paint(Surface surface, Palette palette, Strip strip, Highlights highlights) {
    shadeSelection(surface, strip, palette);
    if (strip.aligned) {
      // Eight slots leave the arcs little room, so they go over the flags.
      Flags.draw(surface, strip, palette, strip.selection.picture());
    }
    SizesAndArcs.drawBars(surface, strip);
    SizesAndArcs.drawArcs(surface, strip, strip.selection, highlights.statistics());
    OrderRows rows = new OrderRows(surface, strip, palette, highlights);
    rows.draw();
    highlights.loss().ifPresent(loss -> LossMarks.draw(surface, strip, palette, loss));
    IntSummaryStatistics frames = strip.visible(Order.DISPLAY, 0).summaryStatistics();
    highlights
        .pace()
        .filter(unused -> frames.getCount() > 0)
        .map(
            pace ->
                new Planner(strip.index, pace.speed(), pace.density())
                    .planAround(frames.getMin(), frames.getMax()))
        .ifPresent(rows::drawPlan);
    StayBars.draw(surface, strip, palette, rows::isLit);
    RowCaptions.draw(surface, strip, palette, highlights);
  }

  private static void shadeSelection(Surface surface, Strip strip, Palette palette) {
    Color shade = Palette.translucent(palette.line(), 0.6);
    double decodeTop = strip.top(Order.DECODE);
    surface.fill(
        strip.left(strip.upper, strip.columnOf(strip.upper, strip.selection)),
        0,
        strip.cellWidth,
        strip.upperTop,
        shade);
    surface.fill(
        strip.left(Order.DECODE, strip.columnOf(Order.DECODE, strip.selection)),
        decodeTop,
        strip.cellWidth,
        strip.bottom + 3 - decodeTop,
        shade);
  }
}
