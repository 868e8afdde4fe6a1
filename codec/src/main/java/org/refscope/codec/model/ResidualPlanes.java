package org.refscope.codec.model;

import java.util.Arrays;

/**
 * The signed values that a decoder adds to a picture's prediction, before it clips the sum. They
 * lie as the samples of the uncropped frame do. Only the decoder that makes them writes to them.
 */
public final class ResidualPlanes {

  /** Each value is stored as its distance from this one, so unsigned kernels can add to it. */
  public static final char ZERO = 1 << 15;

  private final FrameFormat format;
  private final char[][] planes;

  /** All zero. */
  public ResidualPlanes(FrameFormat format) {
    this.format = format;
    planes = new char[format.chroma().planeCount()][];
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane] = new char[format.planeWidth(plane) * format.planeHeight(plane)];
      Arrays.fill(planes[plane], ZERO);
    }
  }

  public int at(int plane, int x, int y) {
    return planes[plane][y * format.planeWidth(plane) + x] - ZERO;
  }

  /** Limits the value to 16 bits. A position beyond the frame's edge is ignored. */
  public void set(int plane, int x, int y, int value) {
    if (x < format.planeWidth(plane) && y < format.planeHeight(plane)) {
      planes[plane][y * format.planeWidth(plane) + x] =
          (char) (ZERO + Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value)));
    }
  }

  /** The stored values themselves, row by row. */
  public char[] stored(int plane) {
    return planes[plane];
  }
}
