package org.refscope.codec.format.dpb;

import org.refscope.codec.support.bits.BitReader;

/**
 * What the buffer must hold to decode all sub-layers.
 *
 * @param capacity pictures in all, the current one included
 * @param reorderPictures how many may wait to be output
 * @param latencyPictures how many may overtake a waiting picture, or the largest int
 */
public record BufferLimits(int capacity, int reorderPictures, int latencyPictures) {
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  /** Reads {@code count} sets of limits, one for each sub-layer that has its own. */
  public static BufferLimits read(BitReader bits, String prefix, int count) {
    int left = count;
    BufferLimits highest;
    do {
      int capacity = bits.tolerantUe(prefix + "max_dec_pic_buffering_minus1", 15) + 1;
      int reorder = bits.tolerantUe(prefix + "max_num_reorder_pics", 15);
      bits.tolerate(prefix + "max_num_reorder_pics", reorder, 0, capacity - 1);
      long increasePlus1 = bits.expGolomb(prefix + "max_latency_increase_plus1");
      int latency =
          increasePlus1 == 0 ? NO_LIMIT : (int) Math.min(NO_LIMIT, reorder + increasePlus1 - 1);
      highest = new BufferLimits(Math.max(capacity, reorder + 1), reorder, latency);
    } while (--left > 0);
    return highest;
  }
}
