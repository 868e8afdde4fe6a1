package org.refscope.codec.support.simd;

/**
 * Brings samples into the processor's cache by reading them in order, which memory serves several
 * times faster than the scattered rows of blocks.
 */
public final class Prefetcher {
  private static final int CACHE_LINE_BYTES = 64;

  /** Kept, or the compiler would drop the reads. */
  private int sum;

  /** The range may run past the array's end. */
  public void fetch(char[] samples, int from, int count) {
    int total = sum;
    for (int at = from, end = Math.min(samples.length, from + count);
        at < end;
        at += CACHE_LINE_BYTES / 2) {
      total += samples[at];
    }
    sum = total;
  }

  /** The range may run past the array's end. */
  public void fetch(byte[] samples, int from, int count) {
    int total = sum;
    for (int at = from, end = Math.min(samples.length, from + count);
        at < end;
        at += CACHE_LINE_BYTES) {
      total += samples[at];
    }
    sum = total;
  }
}
