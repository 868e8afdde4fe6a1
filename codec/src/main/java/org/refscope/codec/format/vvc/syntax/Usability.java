package org.refscope.codec.format.vvc.syntax;

import org.refscope.codec.format.nal.AppearanceSyntax;
import org.refscope.codec.format.nal.Hrd;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.support.bits.BitReader;

/** The end of a sequence parameter set: its timing, and how its samples are meant to look. */
final class Usability {

  private Usability() {}

  /** Reads the parameters of the hypothetical reference decoder, and returns the picture rate. */
  static double readTiming(BitReader bits, int subLayers) {
    long tick = bits.unsigned("num_units_in_tick", 32);
    long scale = bits.unsigned("time_scale", 32);
    int kinds =
        bits.bits("general_nal_hrd_params_present_flag", 1)
            + bits.bits("general_vcl_hrd_params_present_flag", 1);
    int schedules = 0;
    boolean decodingUnits = false;
    if (kinds > 0) {
      bits.flag("general_same_pic_timing_in_all_ols_flag");
      decodingUnits = bits.flag("general_du_hrd_params_present_flag");
      bits.fields(
          decodingUnits
              ? "tick_divisor_minus2:8 bit_rate_scale:4 cpb_size_scale:4 cpb_size_du_scale:4"
              : "bit_rate_scale:4 cpb_size_scale:4");
      schedules = bits.ue("hrd_cpb_cnt_minus1", 31) + 1;
    }
    int ticksPerPicture = 1;
    boolean forEach = subLayers > 1 && bits.flag("sps_sublayer_cpb_params_present_flag");
    for (int left = forEach ? subLayers : 1; left > 0; left--) {
      boolean fixed =
          bits.flag("fixed_pic_rate_general_flag") || bits.flag("fixed_pic_rate_within_cvs_flag");
      ticksPerPicture = fixed ? bits.ue("elemental_duration_in_tc_minus1", 2047) + 1 : 1;
      if (!fixed && schedules == 1) {
        bits.flag("low_delay_hrd_flag");
      }
      for (int i = 0; i < kinds * schedules; i++) {
        Hrd.Schedule.read(bits, decodingUnits);
      }
    }
    return tick == 0 ? 0 : (double) scale / (tick * ticksPerPicture);
  }

  static Appearance readVui(BitReader bits, int sizeBytes) {
    Codes.align(bits, "sps_vui_alignment_zero_bit");
    int endBits = bits.positionBits() + 8 * sizeBytes;
    Appearance appearance = bits.within("vui_parameters", () -> readAppearance(bits));
    int start = bits.positionBits();
    bits.seek(endBits);
    bits.requireInside("vui_payload");
    if (start < endBits) {
      bits.noteRun("vui_payload_end", start);
    }
    return appearance;
  }

  private static Appearance readAppearance(BitReader bits) {
    boolean progressive = bits.flag("vui_progressive_source_flag");
    boolean interlaced = bits.flag("vui_interlaced_source_flag");
    bits.fields("vui_non_packed_constraint_flag vui_non_projected_constraint_flag");
    double aspect = 0;
    if (bits.flag("vui_aspect_ratio_info_present_flag")) {
      bits.flag("vui_aspect_ratio_constant_flag");
      aspect = AppearanceSyntax.readAspect(bits, "vui_");
    }
    if (bits.flag("vui_overscan_info_present_flag")) {
      bits.flag("vui_overscan_appropriate_flag");
    }
    int unstated = Appearance.NOT_STATED;
    Appearance appearance =
        bits.flag("vui_colour_description_present_flag")
            ? new Appearance(
                bits.bits("vui_colour_primaries", 8),
                bits.bits("vui_transfer_characteristics", 8),
                bits.bits("vui_matrix_coeffs", 8),
                SampleRange.stated(bits.flag("vui_full_range_flag")),
                aspect)
            : new Appearance(unstated, unstated, unstated, SampleRange.UNSTATED, aspect);
    if (bits.flag("vui_chroma_loc_info_present_flag")) {
      Codes.unsigned(
          bits,
          progressive && !interlaced
              ? "vui_chroma_sample_loc_type_frame"
              : "vui_chroma_sample_loc_type_top_field vui_chroma_sample_loc_type_bottom_field");
    }
    return appearance;
  }
}
