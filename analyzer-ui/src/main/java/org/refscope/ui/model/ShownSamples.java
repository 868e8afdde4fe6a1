package org.refscope.ui.model;

import org.refscope.codec.model.Structure;
import org.refscope.codec.study.samples.SampleValues;

/**
 * The coded values behind what the picture view draws. Positions are luma samples of the uncropped
 * frame, as it is drawn.
 *
 * @param values those of the stage that is shown
 * @param structure that of the selected picture
 * @param field the field that is drawn alone, with its rows doubled; else the frame
 * @param planes the planes that are drawn
 */
public record ShownSamples(
    SampleValues values, Structure structure, Structure field, Planes planes) {

  /** The field that a drawn row comes from; the frame if a frame picture is drawn whole. */
  public Structure partAt(int y) {
    if (field.isField() || !structure.isField()) {
      return field;
    }
    return y % 2 == 0 ? Structure.TOP : Structure.BOTTOM;
  }

  /** The row of the frame that is drawn at {@code y}. */
  public int frameRowAt(int y) {
    return field.isField() ? (y & ~1) + (field == Structure.BOTTOM ? 1 : 0) : y;
  }

  /** A chroma plane that is drawn alone and woven has its own rows, whatever the luma's field. */
  public int at(int plane, int x, int y) {
    boolean chromaAlone = plane > 0 && plane == planes.plane();
    return values.atLuma(plane, x, y, chromaAlone ? field : partAt(y));
  }

  /** A residual has its sign. */
  public String textAt(int plane, int x, int y) {
    int value = at(plane, x, y);
    return (values.isSigned() && value > 0 ? "+" : "") + value;
  }
}
