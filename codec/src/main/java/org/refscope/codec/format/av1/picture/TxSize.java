package org.refscope.codec.format.av1.picture;

import java.util.Arrays;

/** The sizes of transforms, numbered as in the standard. The squares come first, in order. */
public final class TxSize {
  public static final int TX_4X4 = 0;
  public static final int TX_8X8 = 1;
  public static final int TX_16X16 = 2;
  public static final int TX_32X32 = 3;
  public static final int TX_64X64 = 4;
  public static final int TX_4X8 = 5;
  public static final int TX_8X4 = 6;
  public static final int TX_8X16 = 7;
  public static final int TX_16X8 = 8;
  public static final int TX_16X32 = 9;
  public static final int TX_32X16 = 10;
  public static final int TX_32X64 = 11;
  public static final int TX_64X32 = 12;
  public static final int TX_4X16 = 13;
  public static final int TX_16X4 = 14;
  public static final int TX_8X32 = 15;
  public static final int TX_32X8 = 16;
  public static final int TX_16X64 = 17;
  public static final int TX_64X16 = 18;
  public static final int COUNT = 19;
  public static final int INVALID = -1;

  private static final byte[] LOG2_WIDTHS = {
    2, 3, 4, 5, 6, 2, 3, 3, 4, 4, 5, 5, 6, 2, 4, 3, 5, 4, 6
  };
  private static final byte[] LOG2_HEIGHTS = {
    2, 3, 4, 5, 6, 3, 2, 4, 3, 5, 4, 6, 5, 4, 2, 5, 3, 6, 4
  };

  /** By {@code 8 * log2Width + log2Height}. */
  private static final byte[] BY_SIDES = new byte[64];

  static {
    Arrays.fill(BY_SIDES, (byte) INVALID);
    for (int size = 0; size < COUNT; size++) {
      BY_SIDES[8 * log2Width(size) + log2Height(size)] = (byte) size;
    }
  }

  private TxSize() {}

  /** The size with these sides, or {@link #INVALID}. */
  public static int of(int log2Width, int log2Height) {
    return BY_SIDES[8 * log2Width + log2Height];
  }

  public static int log2Width(int size) {
    return LOG2_WIDTHS[size];
  }

  public static int log2Height(int size) {
    return LOG2_HEIGHTS[size];
  }

  public static int width(int size) {
    return 1 << LOG2_WIDTHS[size];
  }

  public static int height(int size) {
    return 1 << LOG2_HEIGHTS[size];
  }

  /** The width in units of four samples. */
  public static int columns(int size) {
    return width(size) >> 2;
  }

  /** The height in units of four samples. */
  public static int rows(int size) {
    return height(size) >> 2;
  }

  public static String name(int size) {
    return width(size) + "×" + height(size);
  }

  /** The largest transform that fits a block. */
  public static int largestIn(int blockSize) {
    return of(
        Math.min(6, BlockSize.log2Width(blockSize)), Math.min(6, BlockSize.log2Height(blockSize)));
  }

  /** The square of the shorter side. */
  public static int squareInside(int size) {
    return Math.min(log2Width(size), log2Height(size)) - 2;
  }

  /** The square of the longer side. */
  public static int squareAround(int size) {
    return Math.max(log2Width(size), log2Height(size)) - 2;
  }

  /** One level down a transform tree: a square is quartered, and any other shape is halved. */
  public static int split(int size) {
    int limit = Math.max(2, squareAround(size) + 1);
    return of(Math.min(limit, log2Width(size)), Math.min(limit, log2Height(size)));
  }
}
