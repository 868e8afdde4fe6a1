package org.refscope.codec.h264.syntax;

import java.util.List;
import org.refscope.codec.bits.BitReader;
import org.refscope.codec.bits.StreamException;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.nal.AppearanceSyntax;

/**
 * The video usability information that Refscope acts on (E.1.1).
 *
 * @param appearance matrix, range and aspect ratio
 * @param framesPerSecond the stated rate, or 0
 * @param picStructOffsetBits where pic_struct lies in a timing message, or {@link #UNSTATED}
 * @param maxNumReorderFrames as coded, or {@link #UNSTATED}
 * @param maxDecFrameBuffering as coded, or {@link #UNSTATED}
 */
public record Vui(
    Appearance appearance,
    double framesPerSecond,
    int picStructOffsetBits,
    int maxNumReorderFrames,
    int maxDecFrameBuffering) {
  public static final int UNSTATED = -1;

  static final Vui ABSENT = new Vui(Appearance.UNSPECIFIED, 0, UNSTATED, UNSTATED, UNSTATED);

  /** Reads as much as is intact: decoding needs none of it, and some encoders cut it short. */
  static Vui read(BitReader bits) {
    Appearance appearance = Appearance.UNSPECIFIED;
    double rate = 0;
    int picStructOffset = UNSTATED;
    try {
      appearance = AppearanceSyntax.read(bits);
      rate = readRate(bits);
      int delayBits = readHypotheticalDecoders(bits);
      picStructOffset = bits.flag("pic_struct_present_flag") ? delayBits : UNSTATED;
      if (!bits.flag("bitstream_restriction_flag")) {
        return new Vui(appearance, rate, picStructOffset, UNSTATED, UNSTATED);
      }
      bits.flag("motion_vectors_over_pic_boundaries_flag");
      bits.expGolomb("max_bytes_per_pic_denom");
      bits.expGolomb("max_bits_per_mb_denom");
      bits.expGolomb("log2_max_mv_length_horizontal");
      bits.expGolomb("log2_max_mv_length_vertical");
      return new Vui(
          appearance,
          rate,
          picStructOffset,
          bits.ue("max_num_reorder_frames", 16),
          bits.ue("max_dec_frame_buffering", 16));
    } catch (StreamException cutShort) {
      return new Vui(appearance, rate, picStructOffset, UNSTATED, UNSTATED);
    }
  }

  private static double readRate(BitReader bits) {
    if (!bits.flag("timing_info_present_flag")) {
      return 0;
    }
    long tick = Integer.toUnsignedLong(bits.bits("num_units_in_tick", 32));
    long scale = Integer.toUnsignedLong(bits.bits("time_scale", 32));
    bits.flag("fixed_frame_rate_flag");
    return tick == 0 ? 0 : scale / (2.0 * tick);
  }

  /** Returns the size of the two delays that start a timing message. */
  private static int readHypotheticalDecoders(BitReader bits) {
    int delayBits = 0;
    for (String flag :
        List.of("nal_hrd_parameters_present_flag", "vcl_hrd_parameters_present_flag")) {
      if (bits.flag(flag)) {
        delayBits = readHrdParameters(bits);
      }
    }
    if (delayBits > 0) {
      bits.flag("low_delay_hrd_flag");
    }
    return delayBits;
  }

  // E.1.2
  private static int readHrdParameters(BitReader bits) {
    int count = bits.ue("cpb_cnt_minus1", 31) + 1;
    bits.bits("bit_rate_scale", 4);
    bits.bits("cpb_size_scale", 4);
    for (int i = 0; i < count; i++) {
      bits.expGolomb("bit_rate_value_minus1");
      bits.expGolomb("cpb_size_value_minus1");
      bits.flag("cbr_flag");
    }
    bits.bits("initial_cpb_removal_delay_length_minus1", 5);
    int delayBits =
        2
            + bits.bits("cpb_removal_delay_length_minus1", 5)
            + bits.bits("dpb_output_delay_length_minus1", 5);
    bits.bits("time_offset_length", 5);
    return delayBits;
  }
}
