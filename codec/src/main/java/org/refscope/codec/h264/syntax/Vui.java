package org.refscope.codec.h264.syntax;

import java.util.List;
import org.refscope.codec.bits.BitReader;
import org.refscope.codec.bits.StreamException;
import org.refscope.codec.model.Appearance;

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

  private static final int EXTENDED_SAR = 255;

  /** Reads as much as is intact: decoding needs none of it, and some encoders cut it short. */
  static Vui read(BitReader bits) {
    Appearance appearance = Appearance.UNSPECIFIED;
    double rate = 0;
    int picStructOffset = UNSTATED;
    try {
      appearance = readAppearance(bits);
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

  private static Appearance readAppearance(BitReader bits) {
    double aspect = bits.flag("aspect_ratio_info_present_flag") ? readAspect(bits) : 0;
    if (bits.flag("overscan_info_present_flag")) {
      bits.flag("overscan_appropriate_flag");
    }
    boolean fullRange = false;
    int matrix = Appearance.MATRIX_UNSPECIFIED;
    if (bits.flag("video_signal_type_present_flag")) {
      bits.bits("video_format", 3);
      fullRange = bits.flag("video_full_range_flag");
      if (bits.flag("colour_description_present_flag")) {
        bits.bits("colour_primaries", 8);
        bits.bits("transfer_characteristics", 8);
        matrix = bits.bits("matrix_coefficients", 8);
      }
    }
    if (bits.flag("chroma_loc_info_present_flag")) {
      bits.expGolomb("chroma_sample_loc_type_top_field");
      bits.expGolomb("chroma_sample_loc_type_bottom_field");
    }
    return new Appearance(matrix, fullRange, aspect);
  }

  private static double readAspect(BitReader bits) {
    int idc = bits.bits("aspect_ratio_idc", 8);
    if (idc != EXTENDED_SAR) {
      return Appearance.sampleAspectOf(idc);
    }
    double width = bits.bits("sar_width", 16);
    int height = bits.bits("sar_height", 16);
    return height == 0 ? 0 : width / height;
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
