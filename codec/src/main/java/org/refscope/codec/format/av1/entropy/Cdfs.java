package org.refscope.codec.format.av1.entropy;

/**
 * The cumulative distributions of all syntax elements in all their contexts.
 *
 * <p>The CDF of an element with n values takes n lanes of 16 bits, four to a long, so that they
 * adapt together. The first n - 1 hold the probability of a value greater than 0, 1 and so on, in
 * 32768ths. The top lane of its last long counts its uses up to 32, and any lanes between are 0.
 */
public final class Cdfs {
  static final int CERTAIN = 1 << 15;
  static final int MAX_COUNT = 32;
  static final int COUNT_SHIFT = 48;

  final long[] words;

  Cdfs(long[] words) {
    this.words = words;
  }

  /** What a frame without a primary reference starts from. It is shared: adapt only a copy. */
  public static Cdfs defaults(int baseQuantiserIndex) {
    return DefaultCdfs.forQuantiser(baseQuantiserIndex);
  }

  /** How many longs the CDF of an element with that many values takes. */
  static int wordsFor(int values) {
    return (values + 3) >> 2;
  }

  /** From the probabilities of the values up to 0, up to 1 and so on, without the last. */
  static long[] pack(int... upTo) {
    long[] packed = new long[wordsFor(upTo.length + 1)];
    for (int value = 0; value < upTo.length; value++) {
      packed[value / 4] |= (long) (CERTAIN - upTo[value]) << (16 * (value % 4));
    }
    return packed;
  }

  public Cdfs copy() {
    return new Cdfs(words.clone());
  }

  /** Lets every CDF adapt quickly again, as at the start of a frame. */
  public void clearCounts() {
    for (int at : DefaultCdfs.COUNT_PLACES) {
      words[at] &= (1L << COUNT_SHIFT) - 1;
    }
  }

  public long sizeBytes() {
    return (long) Long.BYTES * words.length;
  }
}
