package org.refscope.codec.format.h264.syntax;

/** The orders in which coefficients are coded, as raster positions (8.5.6 and 8.5.7). */
public final class Scans {
  private static final byte[] ZIGZAG_4X4 = zigzag(4);
  private static final byte[] ZIGZAG_8X8 = zigzag(8);
  private static final byte[] FIELD_4X4 = {0, 4, 1, 8, 12, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15};
  private static final byte[] FIELD_8X8 = {
    0, 8, 16, 1, 9, 24, 32, 17, 2, 25, 40, 48, 56, 33, 10, 3, 18, 41, 49, 57, 26, 11, 4, 19, 34, 42,
        50, 58, 27, 12, 5, 20,
    35, 43, 51, 59, 28, 13, 6, 21, 36, 44, 52, 60, 29, 14, 22, 37, 45, 53, 61, 30, 7, 15, 38, 46,
        54, 62, 23, 31, 39, 47, 55, 63
  };
  private static final byte[] CHROMA_DC_420 = {0, 1, 4, 5};
  private static final byte[] CHROMA_DC_422 = {0, 4, 1, 8, 12, 5, 9, 13};

  private Scans() {}

  public static byte[] of4x4(boolean field) {
    return field ? FIELD_4X4 : ZIGZAG_4X4;
  }

  public static byte[] of8x8(boolean field) {
    return field ? FIELD_8X8 : ZIGZAG_8X8;
  }

  /** The order of four or eight chroma DC coefficients, in a raster four wide (8.5.11.1). */
  public static byte[] ofChromaDc(int count) {
    return count == 4 ? CHROMA_DC_420 : CHROMA_DC_422;
  }

  /** The raster position of the luma 4x4 block with that index in coding order (6.4.3). */
  public static int blockPosition(int index) {
    return (index & 9) | (index >> 1 & 2) | (index & 2) << 1;
  }

  private static byte[] zigzag(int size) {
    byte[] scan = new byte[size * size];
    int next = 0;
    for (int diagonal = 0; diagonal < 2 * size - 1; diagonal++) {
      for (int step = 0; step <= diagonal; step++) {
        int x = diagonal % 2 == 0 ? step : diagonal - step;
        int y = diagonal - x;
        if (x < size && y < size) {
          scan[next++] = (byte) (y * size + x);
        }
      }
    }
    return scan;
  }
}
