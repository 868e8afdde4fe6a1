package org.refscope.codec.format.vp9.syntax;

import org.refscope.codec.model.Area;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitReader;

/** How a frame is cut into tiles. Positions are in superblocks of 64 samples. */
public final class TileLayout {
  /** The length of the size that leads each tile but the last. */
  public static final int SIZE_BYTES = 4;

  private static final int MIN_WIDTH = 4;
  private static final int MAX_WIDTH = 64;

  private int superblocksAcross;
  private int superblocksDown;
  private int columnsLog2;
  private int rowsLog2;

  void read(BitReader bits, FrameFormat format) {
    superblocksAcross = (format.codedWidth() + 63) / 64;
    superblocksDown = (format.codedHeight() + 63) / 64;
    while (MAX_WIDTH << columnsLog2 < superblocksAcross) {
      columnsLog2++;
    }
    while (superblocksAcross >> (columnsLog2 + 1) >= MIN_WIDTH
        && bits.flag("increment_tile_cols_log2")) {
      columnsLog2++;
    }
    rowsLog2 = bits.flag("tile_rows_log2") ? 1 + bits.bits("increment_tile_rows_log2", 1) : 0;
  }

  public int count() {
    return 1 << (columnsLog2 + rowsLog2);
  }

  public int columns() {
    return 1 << columnsLog2;
  }

  /** Tiles are numbered row by row. In a low frame some are empty. */
  public Area superblocksOf(int tile) {
    int column = tile % columns();
    int row = tile / columns();
    int left = (column * superblocksAcross) >> columnsLog2;
    int top = (row * superblocksDown) >> rowsLog2;
    return new Area(
        left,
        top,
        (((column + 1) * superblocksAcross) >> columnsLog2) - left,
        (((row + 1) * superblocksDown) >> rowsLog2) - top);
  }
}
