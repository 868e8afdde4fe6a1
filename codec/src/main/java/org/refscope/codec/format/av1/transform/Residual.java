package org.refscope.codec.format.av1.transform;

import static org.refscope.codec.format.av1.picture.Arithmetic.clamp;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Plane;

/** The outputs of a block's column transforms, which are read where those have left them. */
public final class Residual {
  static final int FRACTION_BITS = 4;

  static final int HALF = 1 << (FRACTION_BITS - 1);

  /** Each column is a lane; see {@link LineTransform}. */
  final int[] work = new int[LineTransform.WORK_SIZE];

  LineTransform.Outputs rows = LineTransform.Outputs.ALL_ALIKE;
  int width;
  int height;

  /** XOR with this turns a row into its output, which flips the block or does not. */
  int mirror;

  private final @Nullable TransformKernels vector;

  Residual(@Nullable TransformKernels vector) {
    this.vector = vector;
  }

  Residual layOut(LineTransform.Outputs outputs, int columns, int length, boolean flipped) {
    rows = outputs;
    width = columns;
    height = length;
    mirror = flipped ? length - 1 : 0;
    return this;
  }

  public int at(int x, int y) {
    return (rows.signs()[y ^ mirror] * work[rows.places()[y ^ mirror] + x] + HALF) >> FRACTION_BITS;
  }

  /** Adds it to the prediction whose top left sample is at (x, y). */
  public void addTo(Plane plane, int x, int y) {
    if (vector != null) {
      vector.add(this, plane, y * plane.stride + x);
      return;
    }
    for (int row = 0; row < height; row++) {
      addRow(
          rows.places()[row ^ mirror],
          rows.signs()[row ^ mirror],
          plane,
          (y + row) * plane.stride + x);
    }
  }

  /** Four samples share a test for clipping, which is rare. */
  private void addRow(int from, int sign, Plane plane, int to) {
    int[] values = work;
    short[] samples = plane.samples;
    int max = plane.maxSample();
    for (int end = to + width; to != end; to += 4, from += 4) {
      int a = samples[to] + ((sign * values[from] + HALF) >> FRACTION_BITS);
      int b = samples[to + 1] + ((sign * values[from + 1] + HALF) >> FRACTION_BITS);
      int c = samples[to + 2] + ((sign * values[from + 2] + HALF) >> FRACTION_BITS);
      int d = samples[to + 3] + ((sign * values[from + 3] + HALF) >> FRACTION_BITS);
      if (((a | b | c | d) & ~max) != 0) {
        a = clamp(a, 0, max);
        b = clamp(b, 0, max);
        c = clamp(c, 0, max);
        d = clamp(d, 0, max);
      }
      samples[to] = (short) a;
      samples[to + 1] = (short) b;
      samples[to + 2] = (short) c;
      samples[to + 3] = (short) d;
    }
  }
}
