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
  private final Stripe stripe;
  private final Chroma chroma;
  private final EdgeSamples samples;

  LoopFilter(ParsedFrame frame, Stripe stripe) {
    this.frame = frame;
    this.stripe = stripe;
    chroma = frame.format().chroma();
    samples = new EdgeSamples(frame.header().loopFilter.sharpness, frame.format().lumaBits());
  }

  /** It changes up to seven rows of the superblocks above, too. */
  void filterRow(int superblockRow) {
    if (frame.header().loopFilter.level == 0) {
      return;
    }
    for (int column = 0; column < frame.superblocksAcross(); column++) {
      int superblock = superblockRow * frame.superblocksAcross() + column;
      filterSuperblock(superblock, true);
      filterSuperblock(superblock, false);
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

  /** In coded order, each block comes after those to its left and above it, as its edges must. */
  private void filterSuperblock(int superblock, boolean vertical) {
    int end = frame.blockAfter(superblock);
    for (int number = frame.firstBlockOf(superblock); number < end; number++) {
      Block block = frame.block(number);
      if (block.filterLevel > 0) {
        samples.setLevel(block.filterLevel);
        boolean hasChromaSquare =
            (block.column & chroma.shiftX(1)) == 0 && (block.row & chroma.shiftY(1)) == 0;
        for (int plane = 0; plane < (hasChromaSquare ? 3 : 1); plane++) {
          filterBlock(block, plane, vertical);
        }
      }
    }
  }

  /** Positions here are in units of 4 samples, so a square is 2 wide. */
  private void filterBlock(Block block, int plane, boolean vertical) {
    int shiftX = chroma.shiftX(plane);
    int shiftY = chroma.shiftY(plane);
    int left = (2 * block.column) >> shiftX;
    int top = (2 * block.row) >> shiftY;
    int width = lengthOf(block.cellsAcross(), frame.columns - block.column, shiftX);
    int height = lengthOf(block.cellsDown(), frame.rows - block.row, shiftY);
    int transformSize = block.transformSizeIn(shiftX, shiftY);
    int start = vertical ? left : top;
    int depth = vertical ? width : height;
    int squaresAlong = ((vertical ? height : width) + 1) >> 1;
    Plane target = stripe.planes[plane];
    int at = stripe.at(plane, 4 * left, 4 * top);
    int unit = vertical ? 4 : 4 * target.width;
    int end = hasInnerEdges(block) ? depth : 1;
    for (int edge = 0; edge < end; edge += 1 << transformSize) {
      boolean inMiddle = (edge & 1) != 0;
      int size =
          inMiddle
              ? 4
              : sizeAt(block, transformSize, (start + edge) >> 1, edge == 0, edge + 1 == depth);
      // A square that the frame's right edge halves has no middle edge of either kind.
      int squares = inMiddle && !vertical ? width >> 1 : squaresAlong;
      if (size > 0) {
        samples.filter(target, at + edge * unit, vertical, size, squares);
      }
    }
  }

  /** A block stands for whole squares, unless the frame ends in one. */
  private static int lengthOf(int cells, int cellsToFrameEnd, int shift) {
    return Math.min(Math.max(2, (2 * cells) >> shift), (2 * cellsToFrameEnd) >> shift);
  }
}
