package org.refscope.codec.format.av1.filter;

import static org.refscope.codec.format.av1.filter.FilterLevels.FIRST_CHROMA;
import static org.refscope.codec.format.av1.filter.FilterLevels.HORIZONTAL_LUMA;
import static org.refscope.codec.format.av1.filter.FilterLevels.VERTICAL_LUMA;
import static org.refscope.codec.format.av1.filter.FilterLevels.pick;

import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.TxSize;

/**
 * Finds the edges to deblock, each with its level and size (7.14.2, 7.14.3). Those are the edges of
 * transforms, except inside an inter block that has no coefficients.
 */
final class EdgeFinder {
  /** Takes the edges; those of a plane that cross come vertical first. */
  interface Sink {
    /**
     * An edge that runs down or to the right. All but the level count samples of its plane.
     *
     * @param size the shorter of the two transforms, measured across the edge
     * @param level above 0
     */
    void edge(int plane, boolean vertical, int x, int y, int length, int size, int level);
  }

  private final ParsedFrame frame;
  private final Sink sink;
  private final FilterLevels levels;
  private final Grid luma;
  private final Grid chroma;

  EdgeFinder(ParsedFrame frame, Sink sink) {
    this.frame = frame;
    this.sink = sink;
    levels = new FilterLevels(frame.tools);
    luma = new Grid(0);
    chroma = new Grid(1);
  }

  /** Finds the edges in a range of rows of 4x4 luma samples. Both ends are even. */
  void find(int firstMiRow, int endMiRow) {
    int[] frameLevels = frame.tools.loopFilter.levels;
    if (frame.tools.loopFilter.isOn()) {
      luma.find(firstMiRow, endMiRow);
    }
    if (frameLevels[FIRST_CHROMA] != 0 || frameLevels[FIRST_CHROMA + 1] != 0) {
      chroma.find(firstMiRow, endMiRow);
    }
  }

  /** The luma plane, or both chroma planes. Its x and y count samples of such a plane. */
  private final class Grid {
    private final boolean isLuma;
    private final int shiftX;
    private final int shiftY;
    private final int width;
    private final int height;

    Grid(int plane) {
      isLuma = plane == 0;
      shiftX = frame.chroma.shiftX(plane);
      shiftY = frame.chroma.shiftY(plane);
      width = (((frame.size.codedWidth() + shiftX) >> shiftX) + 3) & -4;
      height = (frame.size.height() + shiftY) >> shiftY;
    }

    void find(int firstMiRow, int endMiRow) {
      int top = (4 * firstMiRow) >> shiftY;
      int bottom = Math.min(height, (4 * endMiRow) >> shiftY);
      for (int y = top; y < bottom; y += 4) {
        findVertical(y);
      }
      for (int y = Math.max(top, 4); y < bottom; y += 4) {
        findHorizontal(y);
      }
    }

    private void findVertical(int y) {
      int leftSize = 0;
      int leftLevels = 0;
      for (int x = 0; x < width; ) {
        Block block = blockAt(x, y);
        int ownLevels = levels.of(block);
        for (int end = rightOf(block, x); x < end; ) {
          int size = TxSize.width(txSizeAt(block, x, y));
          if (x > 0) {
            report(true, x, y, 4, Math.min(size, leftSize), ownLevels, leftLevels);
          }
          leftSize = size;
          leftLevels = ownLevels;
          x = hasInnerEdges(block) ? x + size : end;
        }
      }
    }

    private void findHorizontal(int y) {
      for (int x = 0; x < width; ) {
        Block block = blockAt(x, y);
        int end = rightOf(block, x);
        boolean atTop = y == 4 * (block.row >> shiftY);
        if (!atTop && !hasInnerEdges(block)) {
          x = end;
        }
        while (x < end) {
          int own = txSizeAt(block, x, y);
          int length = TxSize.width(own);
          if ((y & (TxSize.height(own) - 1)) == 0) {
            Block upper = atTop ? blockAt(x, y - 4) : block;
            int above = txSizeAt(upper, x, y - 4);
            length = Math.min(Math.min(length, TxSize.width(above)), end - x);
            int size = Math.min(TxSize.height(own), TxSize.height(above));
            report(false, x, y, length, size, levels.of(block), levels.of(upper));
          }
          x += length;
        }
      }
    }

    private void report(boolean vertical, int x, int y, int length, int size, int own, int other) {
      for (int plane = isLuma ? 0 : 1; plane < (isLuma ? 1 : 3); plane++) {
        int index = isLuma ? (vertical ? VERTICAL_LUMA : HORIZONTAL_LUMA) : plane + 1;
        int level = pick(own, index) != 0 ? pick(own, index) : pick(other, index);
        if (level != 0) {
          sink.edge(plane, vertical, x, y, length, size, level);
        }
      }
    }

    /** Chroma that several small blocks share belongs to the last of them. */
    private Block blockAt(int x, int y) {
      return frame.blockAt(y >> 2 << shiftY | shiftY, x >> 2 << shiftX | shiftX);
    }

    /** Where the block that starts at x ends. */
    private int rightOf(Block block, int x) {
      return Math.min(width, x + Math.max(4, (4 * block.columns) >> shiftX));
    }

    private int txSizeAt(Block block, int x, int y) {
      return isLuma ? frame.lumaTxSizes[(y >> 2) * frame.miStride + (x >> 2)] : block.chromaTxSize;
    }
  }

  private static boolean hasInnerEdges(Block block) {
    return !block.skip || !block.isInter();
  }
}
