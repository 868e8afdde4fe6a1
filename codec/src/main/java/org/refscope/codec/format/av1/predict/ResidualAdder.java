package org.refscope.codec.format.av1.predict;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.format.av1.picture.TxType;
import org.refscope.codec.format.av1.transform.InverseTransform;

/** Transforms a block's coefficients, and adds the result to its prediction (7.12.3). */
final class ResidualAdder {
  private final int[] data;
  private final Planes planes;
  private final InverseTransform inverse;
  private final int[] coefficients =
      new int[TransformBlock.MAX_CODED_SIDE * TransformBlock.MAX_CODED_SIDE];
  private final int[] residual = new int[64 * 64];

  ResidualAdder(ParsedFrame frame, Planes planes) {
    this.planes = planes;
    data = frame.data;
    inverse =
        new InverseTransform(frame.bitDepth, (long) frame.size.codedWidth() * frame.size.height());
  }

  /** Returns the residual, row by row. It is good until the next call. */
  int[] add(TransformBlock transform, boolean lossless) {
    int log2Width = TxSize.log2Width(transform.size);
    int log2Height = TxSize.log2Height(transform.size);
    if (lossless) {
      transform.scatter(data, coefficients);
      inverse.applyLossless(coefficients, residual);
    } else if (transform.hasOnlyDc() && transform.type == TxType.DCT_DCT) {
      Arrays.fill(
          residual,
          0,
          1 << (log2Width + log2Height),
          inverse.flat(transform.firstValue(data), log2Width, log2Height));
    } else {
      transform.scatter(data, coefficients);
      inverse.apply(
          coefficients,
          log2Width,
          log2Height,
          transform.type,
          transform.usedColumns,
          transform.usedRows,
          residual);
    }
    Plane plane = planes.plane(transform.plane);
    short[] samples = plane.samples;
    int max = plane.maxSample();
    int at = transform.y * plane.stride + transform.x;
    for (int from = 0;
        from < 1 << (log2Width + log2Height);
        from += 1 << log2Width, at += plane.stride) {
      for (int x = 0; x < 1 << log2Width; x++) {
        samples[at + x] = (short) Arithmetic.clamp(samples[at + x] + residual[from + x], 0, max);
      }
    }
    return residual;
  }
}
