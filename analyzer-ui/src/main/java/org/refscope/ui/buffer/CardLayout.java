package org.refscope.ui.buffer;

import java.util.Optional;
import javafx.geometry.Rectangle2D;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Palette;

/** Where the parts of the buffer lie and how each is drawn: as cards, or as a table. */
interface CardLayout {
  /** The height of all of it, which may be more than the room that it was given. */
  double height();

  /** Draws the headings. */
  void paintHeadings(Surface surface, Palette palette);

  /** Where card number {@code place} of {@link BufferContents#cards} lies. */
  Rectangle2D boxOf(int place);

  /** Where a thumbnail lies within each card's box; empty if there is no room for one. */
  Optional<Rectangle2D> face();

  /** Draws a card from the corner of its box, and leaves its {@link #face} clear. */
  void paint(Surface surface, Palette palette, Card card);
}
