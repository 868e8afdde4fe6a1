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
    Chroma chroma = frame.format().chroma();
    for (int plane = 0; frame.header().loopFilter.level > 0 && plane < planes.length; plane++) {
      for (int column = 0; column < frame.columns; column += 8) {
        filterEdges(
            planes[plane],
            8 * superblockRow,
            column,
            chroma.shiftX(plane),
            chroma.shiftY(plane),
            true);
        filterEdges(
            planes[plane],
            8 * superblockRow,
            column,
            chroma.shiftX(plane),
            chroma.shiftY(plane),
            false);
      }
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
      Plane plane, int top, int left, int shiftX, int shiftY, boolean vertical) {
    int bottom = Math.min(frame.rows, top + 8);
    int right = Math.min(frame.columns, left + 8);
    for (int row = top; row < bottom; row += 1 << shiftY) {
      boolean halfHigh = shiftY > 0 && row == frame.rows - 1;
      for (int column = left; column < right; column += 1 << shiftX) {
        Block block = frame.blockAt(row, column);
        boolean startsBlock = vertical ? column == block.column : row == block.row;
        if (block.filterLevel == 0 || (!startsBlock && !hasInnerEdges(block))) {
          continue;
        }
        boolean halfWide = shiftX > 0 && column == frame.columns - 1;
        boolean halved = vertical ? halfWide : halfHigh;
        int transformSize = block.transformSizeIn(shiftX, shiftY);
        int at = 8 * ((row >> shiftY) * plane.width + (column >> shiftX));
        int size =
            sizeAt(
                block,
                transformSize,
                vertical ? column >> shiftX : row >> shiftY,
                startsBlock,
                halved);
        if (size > 0) {
          samples.filter(plane, at, vertical, size, block.filterLevel);
        }
        if (transformSize == 0 && hasInnerEdges(block) && !halved && !halfWide) {
          samples.filter(
              plane, at + (vertical ? 4 : 4 * plane.width), vertical, 4, block.filterLevel);
        }
      }
    }
  }
}
