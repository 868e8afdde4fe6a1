package org.refscope.codec.format.av1.entropy;

/**
 * The cumulative distributions of all syntax elements in all their contexts.
 *
 * <p>The CDF of an element with n values takes n places. The first n - 1 hold the probability of a
 * value greater than 0, 1 and so on, in 32768ths. The last counts its uses up to 32. For the two
 * elements that make up most of a stream, the levels of coefficients, the four places are the four
 * 16-bit lanes of a long, so that they adapt together.
 */
public final class Cdfs {
  static final int CERTAIN = 1 << 15;
  static final int MAX_COUNT = 32;
  static final int COUNT_SHIFT = 48;

  final char[] general;
  final long[] packed;

  Cdfs(char[] general, long[] packed) {
    this.general = general;
    this.packed = packed;
  }

  /** What a frame without a primary reference starts from. It is shared: adapt only a copy. */
  public static Cdfs defaults(int baseQuantiserIndex) {
    return DefaultCdfs.forQuantiser(baseQuantiserIndex);
  }

  static long pack(int upTo0, int upTo1, int upTo2) {
    return (CERTAIN - upTo0) | (long) (CERTAIN - upTo1) << 16 | (long) (CERTAIN - upTo2) << 32;
  }

  public Cdfs copy() {
    return new Cdfs(general.clone(), packed.clone());
  }

  /** Lets every CDF adapt quickly again, as at the start of a frame. */
  public void clearCounts() {
    for (int at : DefaultCdfs.COUNT_PLACES) {
      general[at] = 0;
    }
    for (int at = 0; at < packed.length; at++) {
      packed[at] &= (1L << COUNT_SHIFT) - 1;
    }
  }

  public long sizeBytes() {
    return (long) Character.BYTES * general.length + (long) Long.BYTES * packed.length;
  }
}
