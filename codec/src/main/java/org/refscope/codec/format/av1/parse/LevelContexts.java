package org.refscope.codec.format.av1.parse;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Tile;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.support.simd.Lanes;

/**
 * What the transform blocks above and to the left have left behind in one plane. There is a byte
 * for each 4 samples: {@code | DC positive: 1 | DC negative: 1 | sum of levels, up to 63: 6 |}.
 * Beyond the frame's edge it is 0.
 */
final class LevelContexts {
  static final int MAX_SUM = 63;
  static final int NEGATIVE = 0x40;
  static final int POSITIVE = 0x80;

  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int SUPERBLOCK_CELLS = 32;

  private final int shiftX;
  private final int shiftY;
  private final int firstColumn;
  private final int endColumn;
  private final int endRow;
  private final int rowMask;
  private final byte[] above;
  private final byte[] left = new byte[SUPERBLOCK_CELLS + Long.BYTES];

  LevelContexts(Tile tile, int plane) {
    shiftX = tile.frame().chroma.shiftX(plane);
    shiftY = tile.frame().chroma.shiftY(plane);
    firstColumn = tile.firstColumn() >> shiftX;
    endColumn = tile.endColumn() >> shiftX;
    endRow = tile.endRow() >> shiftY;
    rowMask = (tile.frame().superblockCells >> shiftY) - 1;
    above = new byte[endColumn - firstColumn + SUPERBLOCK_CELLS + Long.BYTES];
  }

  void clearLeft() {
    Arrays.fill(left, (byte) 0);
  }

  /** For a block without coefficients. */
  void clear(Block block) {
    int columns = Math.max(1, block.columns >> shiftX);
    int rows = Math.max(1, block.rows >> shiftY);
    fill(above, (block.column >> shiftX) - firstColumn, columns, 0, 0);
    fill(left, (block.row >> shiftY) & rowMask, rows, 0, 0);
  }

  void set(TransformBlock transform, int summary) {
    int column = transform.x >> 2;
    int row = transform.y >> 2;
    fill(above, column - firstColumn, TxSize.columns(transform.size), endColumn - column, summary);
    fill(left, row & rowMask, TxSize.rows(transform.size), endRow - row, summary);
  }

  /** The context of all_zero. */
  int emptinessContext(Block block, TransformBlock transform) {
    int columns = TxSize.columns(transform.size);
    int rows = TxSize.rows(transform.size);
    boolean isPart = block.columns >> shiftX > columns || block.rows >> shiftY > rows;
    if (transform.plane == 0 && !isPart) {
      return 0;
    }
    long top = merged(above, (transform.x >> 2) - firstColumn, columns);
    long side = merged(left, (transform.y >> 2) & rowMask, rows);
    if (transform.plane > 0) {
      return (isPart ? 10 : 7) + Cursor.count(top != 0, side != 0);
    }
    long sums = MAX_SUM * Lanes.EACH_BYTE;
    int used = Cursor.count((top & sums) != 0, (side & sums) != 0);
    long above3 = (MAX_SUM & ~3) * Lanes.EACH_BYTE;
    return (used == 0 ? 1 : 2 * used) + Cursor.count((top & above3) != 0, (side & above3) != 0);
  }

  /** The context of dc_sign. */
  int signContext(TransformBlock transform) {
    int lead =
        positiveLead(above, (transform.x >> 2) - firstColumn, TxSize.columns(transform.size))
            + positiveLead(left, (transform.y >> 2) & rowMask, TxSize.rows(transform.size));
    return lead < 0 ? 1 : lead > 0 ? 2 : 0;
  }

  /** Up to 16 bytes, with the second eight laid over the first. */
  private static long merged(byte[] line, int at, int count) {
    long first = (long) EIGHT.get(line, at) & firstBytes(count);
    return count > Long.BYTES ? first | (long) EIGHT.get(line, at + Long.BYTES) : first;
  }

  private static int positiveLead(byte[] line, int at, int count) {
    int lead = 0;
    for (int done = 0; done < count; done += Long.BYTES) {
      long bytes = (long) EIGHT.get(line, at + done) & firstBytes(count);
      lead +=
          Long.bitCount(bytes & (POSITIVE * Lanes.EACH_BYTE))
              - Long.bitCount(bytes & (NEGATIVE * Lanes.EACH_BYTE));
    }
    return lead;
  }

  /** Of {@code count} bytes, those {@code inFrame} get the value, and the rest 0. */
  private static void fill(byte[] line, int at, int count, int inFrame, int value) {
    long span = firstBytes(count);
    for (int done = 0; done < count; done += Long.BYTES) {
      long others = (long) EIGHT.get(line, at + done) & ~span;
      EIGHT.set(
          line, at + done, others | (value * Lanes.EACH_BYTE & span & firstBytes(inFrame - done)));
    }
  }

  private static long firstBytes(int count) {
    return count >= Long.BYTES ? -1 : (1L << (8 * Math.max(0, count))) - 1;
  }
}
