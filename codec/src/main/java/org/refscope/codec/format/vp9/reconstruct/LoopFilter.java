package org.refscope.codec.format.vp9.reconstruct;

import org.refscope.codec.format.vp9.parse.Block;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.model.Chroma;

/**
 * Decides which edges are filtered, and how widely. In each plane of a superblock it takes the
 * vertical edges first. It looks at squares of 8 samples, each with the block at its first sample.
 */
final class LoopFilter {
  private final ParsedFrame frame;
  private final EdgeSamples samples;

  LoopFilter(ParsedFrame frame) {
    this.frame = frame;
    samples = new EdgeSamples(frame.header().loopFilter.sharpness, frame.format().lumaBits());
  }

  /** It changes up to seven rows of the superblocks above, too. */
  void filterRow(int superblockRow, Plane[] planes) {
    if (frame.header().loopFilter.level == 0) {
      return;
    }
    Chroma chroma = frame.format().chroma();
    Plane[] luma = {planes[0]};
    Plane[] colour = {planes[1], planes[2]};
    int top = 8 * superblockRow;
    for (int left = 0; left < frame.columns; left += 8) {
      filterEdges(luma, top, left, 0, 0, true);
      filterEdges(luma, top, left, 0, 0, false);
      filterEdges(colour, top, left, chroma.shiftX(1), chroma.shiftY(1), true);
      filterEdges(colour, top, left, chroma.shiftX(1), chroma.shiftY(1), false);
    }
  }

  /**
   * The filter at the left or top of a square: 4, 8, 16, or 0 for none. {@code square} counts the
   * plane's squares across that edge. A square is {@code halved} if the frame ends in its middle.
   */
  static int sizeAt(
      Block block, int transformSize, int square, boolean startsBlock, boolean halved) {
    boolean startsTransform = (square & ((1 << transformSize) - 1) >> 1) == 0;
    if (square == 0 || !startsTransform || (!startsBlock && !hasInnerEdges(block))) {
      return 0;
    }
    if (transformSize >= 2) {
      return halved ? 8 : 16;
    }
    // Every fourth edge gets the filter of 8, even between the smallest transforms.
    return transformSize == 1 || square % 4 == 0 ? 8 : 4;
  }

  /** An inter block with no residual has no transform edges. */
  static boolean hasInnerEdges(Block block) {
    return !block.empty || !block.isInter();
  }

  private void filterEdges(
      Plane[] planes, int top, int left, int shiftX, int shiftY, boolean vertical) {
    int bottom = Math.min(frame.rows, top + 8);
    int right = Math.min(frame.columns, left + 8);
    for (int row = top; row < bottom; row += 1 << shiftY) {
      boolean halfHigh = shiftY > 0 && row == frame.rows - 1;
      for (int column = left; column < right; column += 1 << shiftX) {
        Block block = frame.blockAt(row, column);
        boolean startsBlock = vertical ? column == block.column : row == block.row;
        if (block.filterLevel == 0 || (!startsBlock && !hasInnerEdges(block))) {
          // The rest of the block's row has no edge either.
          column += Math.max(0, block.column + block.cellsAcross() - column - (1 << shiftX));
          continue;
        }
        boolean halfWide = shiftX > 0 && column == frame.columns - 1;
        boolean halved = vertical ? halfWide : halfHigh;
        int transformSize = block.transformSizeIn(shiftX, shiftY);
        int at = 8 * ((row >> shiftY) * planes[0].width + (column >> shiftX));
        int size =
            sizeAt(
                block,
                transformSize,
                vertical ? column >> shiftX : row >> shiftY,
                startsBlock,
                halved);
        boolean hasMiddleEdge = transformSize == 0 && hasInnerEdges(block) && !halved && !halfWide;
        for (Plane plane : planes) {
          if (size > 0) {
            samples.filter(plane, at, vertical, size, block.filterLevel);
          }
          if (hasMiddleEdge) {
            samples.filter(
                plane, at + (vertical ? 4 : 4 * plane.width), vertical, 4, block.filterLevel);
          }
        }
      }
    }
  }
}
