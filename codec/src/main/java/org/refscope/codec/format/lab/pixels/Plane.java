package org.refscope.codec.format.lab.pixels;

import java.util.Arrays;

/** One plane of 8-bit samples, with a margin that repeats its edges. */
public final class Plane {
  /** Wider than the largest block and the interpolation filter together. */
  static final int LUMA_MARGIN = 48;

  public final char[] samples;
  public final int width;
  public final int height;
  public final int stride;
  private final int margin;

  /** A plane with no margin suits a block that is being worked on. */
  public Plane(int width, int height, int margin) {
    this.width = width;
    this.height = height;
    this.margin = margin;
    stride = width + 2 * margin;
    samples = new char[stride * (height + 2 * margin)];
  }

  public int at(int x, int y) {
    return (y + margin) * stride + x + margin;
  }

  /** Fills the margin, and all beyond the first {@code columns} and {@code rows}, from the edge. */
  void extend(int columns, int rows) {
    for (int y = 0; y < rows; y++) {
      Arrays.fill(samples, at(-margin, y), at(0, y), samples[at(0, y)]);
      Arrays.fill(samples, at(columns, y), at(width + margin, y), samples[at(columns - 1, y)]);
    }
    for (int y = -margin; y < 0; y++) {
      System.arraycopy(samples, at(-margin, 0), samples, at(-margin, y), stride);
    }
    for (int y = rows; y < height + margin; y++) {
      System.arraycopy(samples, at(-margin, rows - 1), samples, at(-margin, y), stride);
    }
  }

  /** Copies a square from another plane. */
  public void copy(int to, Plane source, int from, int size) {
    for (int y = 0; y < size; y++) {
      System.arraycopy(source.samples, from + y * source.stride, samples, to + y * stride, size);
    }
  }
}
