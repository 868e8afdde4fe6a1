package org.refscope.codec.format.av1.picture;

/** The sizes of transforms, numbered as in the standard. The squares come first, in order. */
public final class TxSize {
  public static final int TX_4X4 = 0;
  public static final int TX_8X8 = 1;
  public static final int TX_16X16 = 2;
  public static final int TX_32X32 = 3;
  public static final int TX_64X64 = 4;

  private static final SizeTable SIZES =
      new SizeTable(
          "4x4 8x8 16x16 32x32 64x64 4x8 8x4 8x16 16x8 16x32 32x16 32x64 64x32"
              + " 4x16 16x4 8x32 32x8 16x64 64x16");
  private static final byte[] LOG2_WIDTHS = SIZES.log2Widths;
  private static final byte[] LOG2_HEIGHTS = SIZES.log2Heights;
  private static final byte[] NUMBERS = SIZES.numbers;

  public static final int COUNT = LOG2_WIDTHS.length;

  private TxSize() {}

  /** The size with these sides, which must exist. */
  public static int of(int log2Width, int log2Height) {
    return NUMBERS[SizeTable.placeOf(log2Width, log2Height)];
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
