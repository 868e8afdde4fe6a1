package org.refscope.codec.format.lab.pixels;

import java.util.Arrays;

/**
 * A reference's luma at every half-sample position. A quarter sample is the mean of two of those,
 * so any vector costs one pass over the block.
 */
public final class HalfSamples {
  /** How far a block may lie outside the picture; further out nothing changes. */
  private static final int REACH = Plane.LUMA_MARGIN - 8;

  private static final int STRIP_WIDTH = 8;

  private final Plane luma;
  private final Kernels kernels;

  /** Whole samples, then those half a sample to the right, below, and both. */
  private final char[] phases;

  public HalfSamples(Plane luma, Kernels kernels) {
    this.luma = luma;
    this.kernels = kernels;
    int size = luma.samples.length;
    phases = Arrays.copyOf(luma.samples, 4 * size);
    int columns = luma.width + 2 * REACH + 2;
    for (int row = 0; row < size; row += luma.stride) {
      int from = row + Plane.LUMA_MARGIN - REACH;
      kernels.halfSamples(phases, from, 1, from + size, columns);
    }
    for (int y = -REACH; y < luma.height + REACH + 2; y++) {
      int from = luma.at(-REACH, y);
      kernels.halfSamples(phases, from, luma.stride, from + 2 * size, columns);
      kernels.halfSamples(phases, from + size, luma.stride, from + 3 * size, columns);
    }
  }

  /** A block's position in quarter samples, held inside the margin of a plane of {@code extent}. */
  public static int clamp(int quarters, int blockSize, int extent) {
    return Math.max(-4 * REACH, Math.min(quarters, 4 * (extent + REACH - blockSize)));
  }

  /** Writes the square whose corner lies at a position in quarter samples. */
  public void predict(int quarterX, int quarterY, int size, Plane target, int at) {
    int x = clamp(quarterX, size, luma.width);
    int y = clamp(quarterY, size, luma.height);
    kernels.average(phases, first(x, y), second(x, y), luma.stride, target, at, size);
  }

  /**
   * The sum of absolute differences between a block and the one at a position in quarter samples.
   */
  public int difference(int quarterX, int quarterY, Plane block, int at, int width, int height) {
    int x = clamp(quarterX, width, luma.width);
    int y = clamp(quarterY, height, luma.height);
    return kernels.differenceFromAverage(
        phases, first(x, y), second(x, y), luma.stride, block, at, width, height);
  }

  /** The same for a square of whole strips, but any sum above {@code limit} stands for all such. */
  public int differenceUpTo(
      float limit, int quarterX, int quarterY, Plane block, int at, int size) {
    int x = clamp(quarterX, size, luma.width);
    int y = clamp(quarterY, size, luma.height);
    int first = first(x, y);
    int second = second(x, y);
    int sum = 0;
    for (int left = 0; left < size && sum <= limit; left += STRIP_WIDTH) {
      sum +=
          kernels.differenceFromAverage(
              phases,
              first + left,
              second + left,
              luma.stride,
              block,
              at + left,
              STRIP_WIDTH,
              size);
    }
    return sum;
  }

  /** Between four half samples, the pair that was filtered in one direction only is taken. */
  private int first(int x, int y) {
    return offset(x >> 1, (y >> 1) + crosses(x, y));
  }

  private int second(int x, int y) {
    return offset((x + 1) >> 1, ((y + 1) >> 1) - crosses(x, y));
  }

  /** 1 at the quarter positions (1, 1) and (3, 3), which average along the other diagonal. */
  private static int crosses(int x, int y) {
    return x & y & ~((x ^ y) >> 1) & 1;
  }

  private int offset(int halfX, int halfY) {
    return ((halfX & 1) + 2 * (halfY & 1)) * luma.samples.length + luma.at(halfX >> 1, halfY >> 1);
  }
}
