package org.refscope.codec.format.av1.predict;

import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;

/** Adds a share of luma's detail to a flat chroma prediction (7.11.5). */
final class ChromaFromLuma {
  private final Planes planes;
  private final int shiftX;
  private final int shiftY;

  /** Luma at chroma's resolution, with three fraction bits. */
  private final int[] luma = new int[32 * 32];

  private int average;

  ChromaFromLuma(Planes planes) {
    this.planes = planes;
    shiftX = planes.chroma.shiftX(1);
    shiftY = planes.chroma.shiftY(1);
  }

  /** For U and then V. Luma is decoded up to, and not including, {@code endX} and {@code endY}. */
  void add(TransformBlock transform, int alpha, int endX, int endY) {
    int width = TxSize.width(transform.size);
    int height = TxSize.height(transform.size);
    if (transform.plane == 1) {
      subsample(transform, (endX >> shiftX) - transform.x, (endY >> shiftY) - transform.y);
    }
    Plane plane = planes.plane(transform.plane);
    short[] out = plane.samples;
    int max = plane.maxSample();
    int first = transform.y * plane.stride + transform.x;
    int flat = out[first];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int scaled = alpha * (luma[y * width + x] - average);
        // Adding the sign bit rounds halves away from zero.
        int detail = (scaled + 32 + (scaled >> 31)) >> 6;
        out[first + y * plane.stride + x] = (short) Arithmetic.clamp(flat + detail, 0, max);
      }
    }
  }

  private void subsample(TransformBlock transform, int knownColumns, int knownRows) {
    Plane plane = planes.plane(0);
    short[] in = plane.samples;
    int width = TxSize.width(transform.size);
    int height = TxSize.height(transform.size);
    int below = shiftY * plane.stride;
    int sum = 0;
    for (int y = 0; y < height; y++) {
      int row = ((transform.y + Math.min(y, knownRows - 1)) << shiftY) * plane.stride;
      for (int x = 0; x < width; x++) {
        int at = row + ((transform.x + Math.min(x, knownColumns - 1)) << shiftX);
        int value = 2 * (in[at] + in[at + shiftX] + in[at + below] + in[at + below + shiftX]);
        luma[y * width + x] = value;
        sum += value;
      }
    }
    average =
        Arithmetic.round(sum, TxSize.log2Width(transform.size) + TxSize.log2Height(transform.size));
  }
}
