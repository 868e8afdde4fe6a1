package org.refscope.codec.format.h264.reconstruct;

/** Small operations on blocks of samples, each given by its array, first index and row stride. */
final class Pixels {
  private Pixels() {}

  static int clip(int value, int max) {
    return Math.max(0, Math.min(value, max));
  }

  /** As {@link #clip}, where {@code max} is all ones; faster, since a sample is rarely outside. */
  static char toSample(int value, int max) {
    return (char) ((value & ~max) == 0 ? value : ~value >> 31 & max);
  }

  static void copy(
      char[] from,
      int fromAt,
      int fromStride,
      char[] to,
      int toAt,
      int toStride,
      int width,
      int height) {
    for (int y = 0; y < height; y++) {
      System.arraycopy(from, fromAt + y * fromStride, to, toAt + y * toStride, width);
    }
  }

  static void fill(char[] to, int at, int stride, int width, int height, int value) {
    for (int y = 0; y < height; y++) {
      // A width is a multiple of four, and too small for Arrays.fill to pay.
      for (int x = at + y * stride, end = x + width; x != end; x += 4) {
        to[x + 3] = (char) value;
        to[x] = (char) value;
        to[x + 1] = (char) value;
        to[x + 2] = (char) value;
      }
    }
  }
}
