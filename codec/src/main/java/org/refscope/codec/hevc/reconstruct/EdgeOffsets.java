package org.refscope.codec.hevc.reconstruct;

/**
 * Offsets a run of samples by their shape: how each compares with its two neighbours, a step away
 * on either side. Shapes run from 0, below both, to 4, above both.
 */
final class EdgeOffsets {
  /** Keeps a lane from going negative; an 8-bit offset is at least -7. */
  private static final int BIAS = 8;

  private EdgeOffsets() {}

  static void apply(Plane source, Plane target, int from, int to, int step, int[] offsetByShape) {
    for (int at = from; at < to; at++) {
      int sample = source.get(at);
      int shape =
          2
              + Integer.signum(sample - source.get(at - step))
              + Integer.signum(sample - source.get(at + step));
      target.setClipped(at, sample + offsetByShape[shape]);
    }
  }

  /** The fast twin of {@link #apply}, for runs of at least eight 8-bit samples. */
  static void applyPacked(
      byte[] source, byte[] target, int from, int to, int step, int[] offsetByShape) {
    // The offset is a sum of terms, each of which some bits of the shape switch on.
    long base = (offsetByShape[0] + BIAS) * Lanes.EACH;
    long forBit0 = (long) offsetByShape[1] - offsetByShape[0];
    long forBit1 = (long) offsetByShape[2] - offsetByShape[0];
    long forBoth = (long) offsetByShape[3] - offsetByShape[1] - forBit1;
    long forBit2 = (long) offsetByShape[4] - offsetByShape[0];
    for (int next = from; next < to; next += Long.BYTES) {
      int at = Math.min(next, to - Long.BYTES);
      long samples = Lanes.load(source, at);
      long before = Lanes.load(source, at - step);
      long after = Lanes.load(source, at + step);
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
          target, at, even | (Lanes.clip(Lanes.odd(samples) + Lanes.odd(offsets), BIAS) << 8));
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
