package org.refscope.ui.export;

import javafx.geometry.Dimension2D;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.drawing.Svg;
import org.refscope.ui.model.Showings;
import org.refscope.ui.timeline.TimelinePainter;

/** The timeline around one picture, as SVG. */
public final class TimelineDrawing {
  public static final int USUAL_FRAMES = 40;

  private TimelineDrawing() {}

  public static Svg of(VideoStream stream, Picture selected, int frameCount) {
    Page page = new Page(stream, selected);
    Dimension2D size = TimelinePainter.sizeAround(stream.index(), selected, frameCount);
    page.draw(
        size,
        surface ->
            TimelinePainter.paintAround(
                surface, Svg.PALETTE, stream.index(), selected, frameCount));
    page.write(
        "Solid cells are references. Arcs go to the pictures that the selected one may predict from."
            + (Showings.followDecodeOrder(selected)
                ? " A dashed cell is a hidden picture; = is a header that shows one."
                : ""));
    return page.svg();
  }
}
