package org.refscope.codec.format.hevc.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Lanes;

/**
 * Offsets blocks of samples by their shape: how each compares with its two neighbours, a step away
 * on either side. Shapes run from 0, below both, to 4, above both.
 */
final class EdgeOffsets {
  /** Keeps a lane from going negative; an 8-bit offset is at least -7. */
  private static final int BIAS = 8;

  private final Plane source;
  private final Plane target;
  private final @Nullable OffsetKernels vector;

  /** The planes have the same width. */
  EdgeOffsets(Plane source, Plane target, @Nullable OffsetKernels vector) {
    this.vector = target.bits <= 12 ? vector : null;
    this.source = source;
    this.target = target;
  }

  /** Offsets the block at {@code from} in the source, into the target at {@code to}. */
  void apply(int from, int to, int columns, int rows, int step, int[] offsetByShape) {
    int lanes = OffsetKernels.COLUMN_BYTES / (source.wide ? 2 : 1);
    if (vector != null && columns >= lanes) {
      for (int next = 0; next < columns; next += lanes) {
        int x = Math.min(next, columns - lanes);
        if (source.wide) {
          vector.offsetWords(source, from + x, target, to + x, rows, step, offsetByShape);
        } else {
          vector.offsetBytes(source, from + x, target, to + x, rows, step, offsetByShape);
        }
      }
      return;
    }
    for (int row = 0; row < rows; row++) {
      int down = row * source.width;
      if (source.wide || columns < Long.BYTES) {
        applyPlain(from + down, to + down, columns, step, offsetByShape);
      } else {
        applyPacked(from + down, to + down, columns, step, offsetByShape);
      }
    }
  }

  void applyPlain(int from, int to, int count, int step, int[] offsetByShape) {
    for (int at = from; at < from + count; at++) {
      int sample = source.get(at);
      int shape =
          2
              + Integer.signum(sample - source.get(at - step))
              + Integer.signum(sample - source.get(at + step));
      target.setClipped(at - from + to, sample + offsetByShape[shape]);
    }
  }

  /** The fast twin of {@link #applyPlain}, for runs of at least eight 8-bit samples. */
  private void applyPacked(int from, int to, int count, int step, int[] offsetByShape) {
    // The offset is a sum of terms, each of which some bits of the shape switch on.
    long base = (offsetByShape[0] + BIAS) * Lanes.EACH;
    long forBit0 = (long) offsetByShape[1] - offsetByShape[0];
    long forBit1 = (long) offsetByShape[2] - offsetByShape[0];
    long forBoth = (long) offsetByShape[3] - offsetByShape[1] - forBit1;
    long forBit2 = (long) offsetByShape[4] - offsetByShape[0];
    for (int next = 0; next < count; next += Long.BYTES) {
      int at = from + Math.min(next, count - Long.BYTES);
      long samples = Lanes.load(source.bytes, at);
      long before = Lanes.load(source.bytes, at - step);
      long after = Lanes.load(source.bytes, at + step);
      long shapes =
          shapes(Lanes.even(samples), Lanes.even(before), Lanes.even(after))
              | (shapes(Lanes.odd(samples), Lanes.odd(before), Lanes.odd(after)) << 8);
      long bit0 = shapes & Lanes.EACH_BYTE;
      long bit1 = (shapes >>> 1) & Lanes.EACH_BYTE;
      long offsets =
          base
              + (base << 8)
              + forBit0 * bit0
              + forBit1 * bit1
              + forBoth * (bit0 & bit1)
              + forBit2 * ((shapes >>> 2) & Lanes.EACH_BYTE);
      long even = Lanes.clip(Lanes.even(samples) + Lanes.even(offsets), BIAS);
      Lanes.store(
          target.bytes,
          at - from + to,
          even | (Lanes.clip(Lanes.odd(samples) + Lanes.odd(offsets), BIAS) << 8));
    }
  }

  private static long shapes(long samples, long before, long after) {
    return rank(samples, before) + rank(samples, after);
  }

  /** In each lane 0, 1 or 2, as the sample is below, at or above the other. */
  private static long rank(long samples, long others) {
    long differences = samples + 256 * Lanes.EACH - others;
    return ((differences >>> 8) & Lanes.EACH) + (((differences - Lanes.EACH) >>> 8) & Lanes.EACH);
  }
}
