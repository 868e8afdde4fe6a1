package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.AppearanceSyntax;
import org.refscope.codec.format.nal.Hrd;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * The video usability information that Refscope acts on.
 *
 * @param appearance matrix, range and aspect ratio
 * @param framesPerSecond the stated rate, or 0
 * @param hasPicStruct whether timing messages start with pic_struct
 * @param hrd the hypothetical reference decoder of the highest sub-layer, if one is declared
 */
public record Vui(
    Appearance appearance, double framesPerSecond, boolean hasPicStruct, @Nullable Hrd hrd) {
  static final Vui ABSENT = new Vui(Appearance.UNSPECIFIED, 0, false, null);

  /** Reads as much as is intact, unless {@code mustBeWhole} and more that may matter follows. */
  static Vui read(BitReader bits, int subLayers, boolean mustBeWhole) {
    Vui intact = ABSENT;
    try {
      Appearance appearance = AppearanceSyntax.read(bits);
      bits.flag("neutral_chroma_indication_flag");
      bits.flag("field_seq_flag");
      intact = new Vui(appearance, 0, bits.flag("frame_field_info_present_flag"), null);
      if (bits.flag("default_display_window_flag")) {
        for (String side : List.of("left", "right", "top", "bottom")) {
          bits.expGolomb("def_disp_win_" + side + "_offset");
        }
      }
      if (bits.flag("vui_timing_info_present_flag")) {
        double rate = readRate(bits, "vui_");
        intact = new Vui(appearance, rate, intact.hasPicStruct, null);
        if (bits.flag("vui_hrd_parameters_present_flag")) {
          Optional<Hrd> hrd =
              bits.within(
                  "hrd_parameters",
                  () -> readHrdParameters(bits, subLayers, rate == 0 ? 0 : 1 / rate));
          intact = new Vui(appearance, rate, intact.hasPicStruct, hrd.orElse(null));
        }
      }
      if (bits.flag("bitstream_restriction_flag")) {
        readRestrictions(bits);
      }
    } catch (StreamException broken) {
      if (mustBeWhole && bits.hasMoreData()) {
        throw broken;
      }
      bits.addFlaw("in its VUI, " + broken.reason());
    }
    return intact;
  }

  static double readRate(BitReader bits, String prefix) {
    long tick = bits.unsigned(prefix + "num_units_in_tick", 32);
    long scale = bits.unsigned(prefix + "time_scale", 32);
    if (bits.flag(prefix + "poc_proportional_to_timing_flag")) {
      bits.expGolomb(prefix + "num_ticks_poc_diff_one_minus1");
    }
    if (tick == 0 || scale == 0) {
      bits.addFlaw(prefix + "num_units_in_tick or " + prefix + "time_scale is 0");
    }
    return tick == 0 ? 0 : (double) scale / (double) tick;
  }

  private static void readRestrictions(BitReader bits) {
    bits.fields(
        "tiles_fixed_structure_flag motion_vectors_over_pic_boundaries_flag restricted_ref_pic_lists_flag");
    List.of(
            "min_spatial_segmentation_idc",
            "max_bytes_per_pic_denom",
            "max_bits_per_min_cu_denom",
            "log2_max_mv_length_horizontal",
            "log2_max_mv_length_vertical")
        .forEach(bits::expGolomb);
  }

  private static Optional<Hrd> readHrdParameters(
      BitReader bits, int subLayers, double tickSeconds) {
    int nal = bits.bits("nal_hrd_parameters_present_flag", 1);
    int vcl = bits.bits("vcl_hrd_parameters_present_flag", 1);
    CommonPart common = nal + vcl > 0 ? CommonPart.read(bits) : null;
    Hrd highest = null;
    for (int layer = 0; layer < subLayers; layer++) {
      boolean fixedRate =
          bits.flag("fixed_pic_rate_general_flag") || bits.flag("fixed_pic_rate_within_cvs_flag");
      if (fixedRate) {
        bits.expGolomb("elemental_duration_in_tc_minus1");
      }
      boolean lowDelay = !fixedRate && bits.flag("low_delay_hrd_flag");
      int count = lowDelay ? 1 : bits.ue("cpb_cnt_minus1", 31) + 1;
      if (common != null) {
        List<Hrd.Schedule> schedules =
            IntStream.range(0, (nal + vcl) * count)
                .mapToObj(i -> Hrd.Schedule.read(bits, common.subPictures))
                .toList();
        highest =
            new Hrd(
                schedules
                    .get(0)
                    .scaled(
                        common.rateScale, common.sizeScale, lowDelay, tickSeconds, common.lengths),
                nal * count,
                vcl * count,
                common.lengths,
                common.subPictures);
      }
    }
    return Optional.ofNullable(highest);
  }

  /** The parameters that all sub-layers share. */
  private record CommonPart(
      boolean subPictures, int rateScale, int sizeScale, Hrd.Lengths lengths) {
    static CommonPart read(BitReader bits) {
      boolean subPictures = bits.flag("sub_pic_hrd_params_present_flag");
      if (subPictures) {
        bits.bits("tick_divisor_minus2", 8);
        bits.bits("du_cpb_removal_delay_increment_length_minus1", 5);
        bits.flag("sub_pic_cpb_params_in_pic_timing_sei_flag");
        bits.bits("dpb_output_delay_du_length_minus1", 5);
      }
      int rateScale = bits.bits("bit_rate_scale", 4);
      int sizeScale = bits.bits("cpb_size_scale", 4);
      if (subPictures) {
        bits.bits("cpb_size_du_scale", 4);
      }
      return new CommonPart(
          subPictures,
          rateScale,
          sizeScale,
          new Hrd.Lengths(
              bits.bits("initial_cpb_removal_delay_length_minus1", 5) + 1,
              bits.bits("au_cpb_removal_delay_length_minus1", 5) + 1,
              bits.bits("dpb_output_delay_length_minus1", 5) + 1,
              0));
    }
  }
}
