package org.refscope.codec.h264.syntax;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.bits.BitReader;
import org.refscope.codec.bits.NalUnit;

/**
 * A recovery point message (D.1.8): decoding may start here.
 *
 * @param recoveryFrameCnt how far frame_num advances until pictures are right
 * @param exactMatch whether they are then exactly right
 */
public record RecoveryPoint(int recoveryFrameCnt, boolean exactMatch) {
  private static final int PAYLOAD_TYPE = 6;

  /** The recovery point among the messages of an SEI unit, if there is one. */
  public static @Nullable RecoveryPoint find(NalUnit sei) {
    BitReader bits = sei.payload();
    while (bits.hasMoreData()) {
      long type = readSum(bits);
      long sizeBits = 8 * readSum(bits);
      if (sizeBits > bits.bitsLeft()) {
        return null;
      }
      if (type == PAYLOAD_TYPE) {
        return new RecoveryPoint(
            bits.ue("recovery_frame_cnt", 65_535), bits.flag("exact_match_flag"));
      }
      bits.skip((int) sizeBits);
    }
    return null;
  }

  private static long readSum(BitReader bits) {
    long sum = 0;
    int part;
    do {
      part = bits.bits(8);
      sum += part;
    } while (part == 255);
    return sum;
  }
}
