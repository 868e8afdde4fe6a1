package org.refscope.codec.format.av1.picture;

/** The sizes of blocks, numbered as in the standard. */
public final class BlockSize {
  public static final int BLOCK_4X4 = 0;
  public static final int BLOCK_8X8 = 3;
  public static final int BLOCK_32X32 = 9;
  public static final int INVALID = SizeTable.ABSENT;

  private static final SizeTable SIZES =
      new SizeTable(
          "4x4 4x8 8x4 8x8 8x16 16x8 16x16 16x32 32x16 32x32 32x64 64x32 64x64"
              + " 64x128 128x64 128x128 4x16 16x4 8x32 32x8 16x64 64x16");
  private static final byte[] LOG2_WIDTHS = SIZES.log2Widths;
  private static final byte[] LOG2_HEIGHTS = SIZES.log2Heights;
  private static final byte[] NUMBERS = SIZES.numbers;

  private BlockSize() {}

  /** The size with these sides, or {@link #INVALID}. */
  public static int of(int log2Width, int log2Height) {
    return NUMBERS[SizeTable.placeOf(log2Width, log2Height)];
  }

  public static int log2Width(int size) {
    return LOG2_WIDTHS[size];
  }

  public static int log2Height(int size) {
    return LOG2_HEIGHTS[size];
  }

  public static String name(int size) {
    return (1 << log2Width(size)) + "×" + (1 << log2Height(size));
  }

  /** One of four classes of size, for contexts: Size_Group. */
  public static int group(int size) {
    return Math.min(3, Math.min(log2Width(size), log2Height(size)) - 2);
  }

  /** Whether it may be split by a wedge: each side has 8 to 32 samples. */
  public static boolean hasWedges(int size) {
    return Math.min(log2Width(size), log2Height(size)) >= 3
        && Math.max(log2Width(size), log2Height(size)) <= 5;
  }

  /** A block's size in a subsampled plane (5.11.38); {@link #INVALID} if 4:2:2 forbids it. */
  public static int inPlane(int size, int shiftX, int shiftY) {
    if (shiftX > shiftY && log2Height(size) > log2Width(size)) {
      return INVALID;
    }
    return of(Math.max(2, log2Width(size) - shiftX), Math.max(2, log2Height(size) - shiftY));
  }
}
