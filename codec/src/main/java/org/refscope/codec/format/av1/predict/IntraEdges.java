package org.refscope.codec.format.av1.predict;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.format.av1.picture.Planes;

/**
 * The samples above and to the left of a transform block, which intra prediction works from
 * (7.11.2.1). Where they are not decoded yet, the nearest that is stands in.
 */
final class IntraEdges {
  /** In both arrays, the place of the first sample beside the block. The corner lies before it. */
  static final int FIRST = 2;

  private static final int SQUARE = 64;

  final short[] above = new short[FIRST + 2 * SQUARE + 1];
  final short[] left = new short[above.length];

  int width;
  int height;
  boolean hasAbove;
  boolean hasLeft;

  /** How many samples there are from the block's corner to the edges of the coded frame. */
  int columnsInFrame;

  int rowsInFrame;

  private final ParsedFrame frame;
  private final Planes planes;
  private Block block = Block.ABSENT;
  private int plane;
  private int x;
  private int y;

  IntraEdges(ParsedFrame frame, Planes planes) {
    this.frame = frame;
    this.planes = planes;
  }

  /** Moves to a rectangle of a block. The position is in samples of the plane. */
  void moveTo(Block owner, int colourPlane, int left, int top, int columns, int rows) {
    block = owner;
    plane = colourPlane;
    x = left;
    y = top;
    width = columns;
    height = rows;
    int shiftX = frame.chroma.shiftX(plane);
    int shiftY = frame.chroma.shiftY(plane);
    hasAbove =
        (plane == 0 ? block.hasAbove : block.chromaHasAbove) || y > 4 * (block.row >> shiftY);
    hasLeft =
        (plane == 0 ? block.hasLeft : block.chromaHasLeft) || x > 4 * (block.column >> shiftX);
    columnsInFrame = ((4 * frame.miCols) >> shiftX) - x;
    rowsInFrame = ((4 * frame.miRows) >> shiftY) - y;
  }

  /** Fetches the edges, each as long as the block's side or else as both sides together. */
  void load(boolean longAbove, boolean longLeft) {
    Plane source = planes.plane(plane);
    short[] samples = source.samples;
    int at = y * source.stride + x;
    int grey = 1 << (source.bitDepth - 1);
    int aboveLength = longAbove ? width + height : width;
    int known = 0;
    if (hasAbove) {
      boolean goesOn = longAbove && width < columnsInFrame && isDecoded(x + width, y - 1);
      known = Math.min(Math.min(aboveLength, columnsInFrame), goesOn ? 2 * width : width);
      System.arraycopy(samples, at - source.stride, above, FIRST, known);
    }
    int fill = hasAbove ? above[FIRST + known - 1] : hasLeft ? samples[at - 1] : grey - 1;
    Arrays.fill(above, FIRST + known, FIRST + aboveLength, (short) fill);
    int leftLength = longLeft ? width + height : height;
    known = 0;
    if (hasLeft) {
      boolean goesOn = longLeft && height < rowsInFrame && isDecoded(x - 1, y + height);
      known = Math.min(Math.min(leftLength, rowsInFrame), goesOn ? 2 * height : height);
      for (int i = 0; i < known; i++) {
        left[FIRST + i] = samples[at - 1 + i * source.stride];
      }
    }
    fill = hasLeft ? left[FIRST + known - 1] : hasAbove ? above[FIRST] : grey + 1;
    Arrays.fill(left, FIRST + known, FIRST + leftLength, (short) fill);
    if (hasAbove && hasLeft) {
      setCorner(samples[at - source.stride - 1]);
    } else {
      setCorner(hasAbove || hasLeft ? above[FIRST] : grey);
    }
  }

  int corner() {
    return above[FIRST - 1];
  }

  void setCorner(int sample) {
    above[FIRST - 1] = (short) sample;
    left[FIRST - 1] = (short) sample;
  }

  /** Whether the block above or to the left has a smooth mode (7.11.2.8). */
  boolean hasSmoothNeighbour() {
    if (plane == 0) {
      return (block.hasAbove && Mode.isSmooth(frame.blockAt(block.row - 1, block.column).yMode))
          || (block.hasLeft && Mode.isSmooth(frame.blockAt(block.row, block.column - 1).yMode));
    }
    int shiftX = frame.chroma.shiftX(plane);
    int shiftY = frame.chroma.shiftY(plane);
    return (block.chromaHasAbove
            && Mode.isSmooth(
                frame.blockAt((block.row & ~shiftY) - 1, block.column | shiftX).uvMode))
        || (block.chromaHasLeft
            && Mode.isSmooth(
                frame.blockAt(block.row | shiftY, (block.column & ~shiftX) - 1).uvMode));
  }

  /**
   * For a sample just above or to the left of the present rectangle's row or column. Blocks are
   * numbered in coded order. Within one, squares of 64 luma samples follow each other, and within
   * those the rows of transform blocks.
   */
  private boolean isDecoded(int sampleX, int sampleY) {
    int shiftX = frame.chroma.shiftX(plane);
    int shiftY = frame.chroma.shiftY(plane);
    int cell =
        (sampleY >> 2 << shiftY | shiftY) * frame.miStride + (sampleX >> 2 << shiftX | shiftX);
    int order =
        frame.blockNumbers[cell] - frame.blockNumbers[block.row * frame.miStride + block.column];
    if (order == 0) {
      order = (sampleY << shiftY) / SQUARE - (y << shiftY) / SQUARE;
    }
    if (order == 0) {
      order = (sampleX << shiftX) / SQUARE - (x << shiftX) / SQUARE;
    }
    return order == 0 ? sampleY < y : order < 0;
  }
}
