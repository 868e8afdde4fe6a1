package org.refscope.codec.format.av1.picture;

import java.util.Arrays;

/** The sizes of blocks, numbered as in the standard. */
public final class BlockSize {
  public static final int BLOCK_4X4 = 0;
  public static final int BLOCK_4X8 = 1;
  public static final int BLOCK_8X4 = 2;
  public static final int BLOCK_8X8 = 3;
  public static final int BLOCK_8X16 = 4;
  public static final int BLOCK_16X8 = 5;
  public static final int BLOCK_16X16 = 6;
  public static final int BLOCK_16X32 = 7;
  public static final int BLOCK_32X16 = 8;
  public static final int BLOCK_32X32 = 9;
  public static final int BLOCK_32X64 = 10;
  public static final int BLOCK_64X32 = 11;
  public static final int BLOCK_64X64 = 12;
  public static final int BLOCK_64X128 = 13;
  public static final int BLOCK_128X64 = 14;
  public static final int BLOCK_128X128 = 15;
  public static final int BLOCK_4X16 = 16;
  public static final int BLOCK_16X4 = 17;
  public static final int BLOCK_8X32 = 18;
  public static final int BLOCK_32X8 = 19;
  public static final int BLOCK_16X64 = 20;
  public static final int BLOCK_64X16 = 21;
  public static final int COUNT = 22;
  public static final int INVALID = -1;

  private static final byte[] LOG2_WIDTHS = {
    2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5, 6, 6, 6, 7, 7, 2, 4, 3, 5, 4, 6
  };
  private static final byte[] LOG2_HEIGHTS = {
    2, 3, 2, 3, 4, 3, 4, 5, 4, 5, 6, 5, 6, 7, 6, 7, 4, 2, 5, 3, 6, 4
  };

  /** By {@code 8 * log2Width + log2Height}. */
  private static final byte[] BY_SIDES = new byte[64];

  static {
    Arrays.fill(BY_SIDES, (byte) INVALID);
    for (int size = 0; size < COUNT; size++) {
      BY_SIDES[8 * log2Width(size) + log2Height(size)] = (byte) size;
    }
  }

  private BlockSize() {}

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

  /** One of four classes of size, for contexts: Size_Group. */
  public static int group(int size) {
    return Math.min(3, Math.min(log2Width(size), log2Height(size)) - 2);
  }

  /** Whether it may be split by a wedge. */
  public static boolean hasWedges(int size) {
    return Math.min(width(size), height(size)) >= 8 && Math.max(width(size), height(size)) <= 32;
  }

  /** A block's size in a subsampled plane (5.11.38); {@link #INVALID} if 4:2:2 forbids it. */
  public static int inPlane(int size, int shiftX, int shiftY) {
    if (shiftX > shiftY && log2Height(size) > log2Width(size)) {
      return INVALID;
    }
    return of(Math.max(2, log2Width(size) - shiftX), Math.max(2, log2Height(size) - shiftY));
  }
}
