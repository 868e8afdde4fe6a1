package org.refscope.ui.export;

import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.codec.study.explain.MarkingSentences;
import org.refscope.codec.support.files.InputException;
import org.refscope.ui.buffer.BufferFigure;
import org.refscope.ui.drawing.Svg;

/** The buffer before and after one picture, with its lists and events, as SVG. */
public final class BufferDrawing {
  private BufferDrawing() {}

  public static Svg of(VideoStream stream, Picture picture) {
    if (picture.buffer() == null) {
      throw new InputException(
          stream.file(), "the buffer is not modelled for " + stream.track().codec());
    }
    StreamIndex index = stream.index();
    Page page = new Page(stream, picture);
    draw(page, "Before", new BufferFigure(index, picture, false));
    if (picture.buffer() instanceof MarkingStep marked) {
      MarkingSentences.lists(index.names(), marked).forEach(page::write);
    }
    Explanations.story(index, picture).forEach(remark -> page.write(remark.describe()));
    draw(page, "After", new BufferFigure(index, picture, true));
    return page.svg();
  }

  private static void draw(Page page, String moment, BufferFigure figure) {
    page.heading(moment + ": " + figure.summary());
    page.draw(figure.size(), surface -> figure.paint(surface, Svg.PALETTE));
  }
}
