package org.refscope.ui.buffer;

import java.util.Optional;
import javafx.geometry.Dimension2D;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Palette;

/** The buffer's cards at one moment, for a drawing outside the window. */
public final class BufferFigure {
  private static final int COLUMNS = 8;

  private final BufferContents contents;
  private final CardGrid grid;

  /** The picture must have a buffer step. */
  public BufferFigure(StreamIndex index, Picture picture, boolean after) {
    contents = BufferContents.of(index, picture, after, Optional.empty());
    grid = CardGrid.withoutThumbnails(contents, COLUMNS);
  }

  /** Such as "3 of 4 references". */
  public String summary() {
    return contents.summary().get(0);
  }

  public Dimension2D size() {
    return new Dimension2D(grid.width(), grid.height());
  }

  public void paint(Surface surface, Palette palette) {
    grid.paintAll(surface, palette, contents.cards());
  }
}
