package org.refscope.codec.hevc.syntax;

import java.util.List;
import org.refscope.codec.bits.BitReader;
import org.refscope.codec.bits.StreamException;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.nal.AppearanceSyntax;

/**
 * The video usability information that Refscope acts on.
 *
 * @param appearance matrix, range and aspect ratio
 * @param framesPerSecond the stated rate, or 0
 * @param hasPicStruct whether timing messages start with pic_struct
 */
public record Vui(Appearance appearance, double framesPerSecond, boolean hasPicStruct) {
  static final Vui ABSENT = new Vui(Appearance.UNSPECIFIED, 0, false);

  /** Reads as much as is intact, unless {@code mustBeWhole} because more that matters follows. */
  static Vui read(BitReader bits, int subLayers, boolean mustBeWhole) {
    Vui intact = ABSENT;
    try {
      Appearance appearance = AppearanceSyntax.read(bits);
      bits.flag("neutral_chroma_indication_flag");
      bits.flag("field_seq_flag");
      intact = new Vui(appearance, 0, bits.flag("frame_field_info_present_flag"));
      if (bits.flag("default_display_window_flag")) {
        for (String side : List.of("left", "right", "top", "bottom")) {
          bits.expGolomb("def_disp_win_" + side + "_offset");
        }
      }
      if (bits.flag("vui_timing_info_present_flag")) {
        intact = new Vui(appearance, readRate(bits, "vui_"), intact.hasPicStruct);
        if (bits.flag("vui_hrd_parameters_present_flag")) {
          readHrdParameters(bits, subLayers);
        }
      }
      if (bits.flag("bitstream_restriction_flag")) {
        readRestrictions(bits);
      }
    } catch (StreamException broken) {
      if (mustBeWhole) {
        throw broken;
      }
    }
    return intact;
  }

  static double readRate(BitReader bits, String prefix) {
    long tick = Integer.toUnsignedLong(bits.bits(prefix + "num_units_in_tick", 32));
    double scale = (double) Integer.toUnsignedLong(bits.bits(prefix + "time_scale", 32));
    if (bits.flag(prefix + "poc_proportional_to_timing_flag")) {
      bits.expGolomb(prefix + "num_ticks_poc_diff_one_minus1");
    }
    return tick == 0 ? 0 : scale / (double) tick;
  }

  private static void readRestrictions(BitReader bits) {
    List.of(
            "tiles_fixed_structure_flag",
            "motion_vectors_over_pic_boundaries_flag",
            "restricted_ref_pic_lists_flag")
        .forEach(bits::flag);
    List.of(
            "min_spatial_segmentation_idc",
            "max_bytes_per_pic_denom",
            "max_bits_per_min_cu_denom",
            "log2_max_mv_length_horizontal",
            "log2_max_mv_length_vertical")
        .forEach(bits::expGolomb);
  }

  private static void readHrdParameters(BitReader bits, int subLayers) {
    int decoders =
        bits.bits("nal_hrd_parameters_present_flag", 1)
            + bits.bits("vcl_hrd_parameters_present_flag", 1);
    boolean subPictures = decoders > 0 && readHrdCommonPart(bits);
    for (int layer = 0; layer < subLayers; layer++) {
      boolean fixedRate =
          bits.flag("fixed_pic_rate_general_flag") || bits.flag("fixed_pic_rate_within_cvs_flag");
      if (fixedRate) {
        bits.expGolomb("elemental_duration_in_tc_minus1");
      }
      boolean lowDelay = !fixedRate && bits.flag("low_delay_hrd_flag");
      int schedules = lowDelay ? 1 : bits.ue("cpb_cnt_minus1", 31) + 1;
      for (int i = 0; i < decoders * schedules; i++) {
        bits.expGolomb("bit_rate_value_minus1");
        bits.expGolomb("cpb_size_value_minus1");
        if (subPictures) {
          bits.expGolomb("cpb_size_du_value_minus1");
          bits.expGolomb("bit_rate_du_value_minus1");
        }
        bits.flag("cbr_flag");
      }
    }
  }

  /** Returns whether there are parameters for parts of pictures. */
  private static boolean readHrdCommonPart(BitReader bits) {
    boolean subPictures = bits.flag("sub_pic_hrd_params_present_flag");
    if (subPictures) {
      bits.bits("tick_divisor_minus2", 8);
      bits.bits("du_cpb_removal_delay_increment_length_minus1", 5);
      bits.flag("sub_pic_cpb_params_in_pic_timing_sei_flag");
      bits.bits("dpb_output_delay_du_length_minus1", 5);
    }
    bits.bits("bit_rate_scale", 4);
    bits.bits("cpb_size_scale", 4);
    if (subPictures) {
      bits.bits("cpb_size_du_scale", 4);
    }
    bits.bits("initial_cpb_removal_delay_length_minus1", 5);
    bits.bits("au_cpb_removal_delay_length_minus1", 5);
    bits.bits("dpb_output_delay_length_minus1", 5);
    return subPictures;
  }
}
