package org.refscope.codec.format.vvc;

import org.refscope.codec.model.PictureType;
import org.refscope.codec.support.bits.BitWriter;

/**
 * The slice data of one grey-scale coding tree unit of 32 by 32: a flat prediction plus one DC
 * level. Each context is used once, so the arithmetic coder needs no adaptation.
 */
final class FlatBlock {
  /** At this quantiser a level of 1 adds 8 to an 8-bit sample. */
  static final int QP = 52;

  static final int STEP = 8;

  private long low;
  private int range = 510;
  private int lengthBits = 9;

  private FlatBlock() {}

  /** An intra block is planar; any other merges with the zero vector, from entry 0 of its lists. */
  static byte[] write(PictureType type, boolean darker) {
    FlatBlock coder = new FlatBlock();
    boolean intra = type == PictureType.I;
    if (intra) {
      coder.bin(45, true); // intra_luma_mpm_flag
      coder.bin(28, false); // intra_luma_not_planar_flag
      coder.bin(15, true); // tu_y_coded_flag
    } else {
      coder.bin(57, false); // cu_skip_flag
      coder.bin(40, false); // pred_mode_flag
      coder.bin(type == PictureType.P ? 21 : 6, true); // general_merge_flag
    }
    coder.bin(intra ? 14 : 29, false); // last_sig_coeff_x_prefix
    coder.bin(14, false); // last_sig_coeff_y_prefix
    coder.bin(intra ? 25 : 0, false); // abs_level_gtx_flag
    coder.low = 2 * coder.low + (darker ? coder.range : 0); // coeff_sign_flag
    BitWriter bits = new BitWriter();
    // The end of the slice, whose last bit is the stop bit.
    bits.bits(coder.lengthBits + 1, (coder.low + coder.range - 2) | 1);
    return bits.toBytes();
  }

  private void bin(int initValue, boolean value) {
    int slope = (initValue >> 3) - 4;
    int state =
        Math.max(1, Math.min(127, ((slope * (QP - 16)) >> 1) + (initValue & 7) * 18 + 1)) << 8;
    boolean likely = state >= 1 << 14;
    int unlikelyRange = (((range >> 5) * ((likely ? 32767 - state : state) >> 9)) >> 1) + 4;
    range -= unlikelyRange;
    if (value != likely) {
      low += range;
      range = unlikelyRange;
    }
    for (; range < 256; lengthBits++) {
      range <<= 1;
      low <<= 1;
    }
  }
}
