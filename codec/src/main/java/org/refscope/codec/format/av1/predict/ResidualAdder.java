package org.refscope.codec.format.av1.predict;

import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.format.av1.picture.TxType;
import org.refscope.codec.format.av1.transform.InverseTransform;
import org.refscope.codec.format.av1.transform.Residual;

/** Transforms a block's coefficients, and adds the result to its prediction (7.12.3). */
final class ResidualAdder {
  private final int[] data;
  private final Planes planes;
  private final InverseTransform inverse;
  private final int[] coefficients =
      new int[TransformBlock.MAX_CODED_SIDE * TransformBlock.MAX_CODED_SIDE];

  ResidualAdder(ParsedFrame frame, Planes planes) {
    this.planes = planes;
    data = frame.data;
    inverse = new InverseTransform(frame.bitDepth, frame.size.codedLumaSamples());
  }

  /** Returns the residual, which is good until the next call. */
  Residual add(TransformBlock transform, boolean lossless) {
    Residual residual = residualOf(transform, lossless);
    residual.addTo(planes.plane(transform.plane), transform.x, transform.y);
    return residual;
  }

  private Residual residualOf(TransformBlock transform, boolean lossless) {
    int log2Width = TxSize.log2Width(transform.size);
    int log2Height = TxSize.log2Height(transform.size);
    if (!lossless && transform.hasOnlyDc() && transform.type == TxType.DCT_DCT) {
      return inverse.applyFlat(transform.firstValue(data), log2Width, log2Height);
    }
    transform.scatter(data, coefficients);
    return lossless
        ? inverse.applyLossless(coefficients)
        : inverse.apply(
            coefficients,
            log2Width,
            log2Height,
            transform.type,
            transform.usedColumns,
            transform.usedRows);
  }
}
