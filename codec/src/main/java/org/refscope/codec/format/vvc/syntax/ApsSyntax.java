package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/** Reads an adaptation parameter set: loop filters, luma mapping, or scaling lists. */
final class ApsSyntax {
  private static final int FILTER_CLASSES = 25;
  private static final int LUMA_TAPS = 12;
  private static final int CHROMA_TAPS = 6;
  private static final int CROSS_COMPONENT_TAPS = 7;
  private static final int MATRICES = 28;

  private ApsSyntax() {}

  /** Returns its flaws. */
  static List<String> read(NalUnit unit) {
    BitReader bits = NalHeader.body(unit);
    int type = bits.bits("aps_params_type", 3);
    bits.bits("aps_adaptation_parameter_set_id", 5);
    boolean chroma = bits.flag("aps_chroma_present_flag");
    switch (type) {
      case ApsName.ALF -> bits.structure("alf_data", () -> readFilters(bits, chroma));
      case ApsName.LMCS -> bits.structure("lmcs_data", () -> readMapping(bits, chroma));
      case ApsName.SCALING -> bits.structure("scaling_list_data", () -> readMatrices(bits, chroma));
      default -> {
        return List.of();
      }
    }
    return Codes.finish(bits, bits.flag("aps_extension_flag"));
  }

  private static void readFilters(BitReader bits, boolean chroma) {
    boolean hasLuma = bits.flag("alf_luma_filter_signal_flag");
    boolean hasChroma = chroma && bits.flag("alf_chroma_filter_signal_flag");
    List<String> crossed = new ArrayList<>();
    for (String prefix : List.of("alf_cc_cb_", "alf_cc_cr_")) {
      if (chroma && bits.flag(prefix + "filter_signal_flag")) {
        crossed.add(prefix);
      }
    }
    if (hasLuma) {
      boolean clips = bits.flag("alf_luma_clip_flag");
      int filters = bits.ue("alf_luma_num_filters_signalled_minus1", FILTER_CLASSES - 1) + 1;
      Codes.repeat(
          filters > 1 ? FILTER_CLASSES : 0,
          () -> Elements.index(bits, "alf_luma_coeff_delta_idx", filters));
      readTaps(bits, "alf_luma_", filters * LUMA_TAPS);
      Codes.repeat(clips ? filters * LUMA_TAPS : 0, () -> bits.bits("alf_luma_clip_idx", 2));
    }
    if (hasChroma) {
      boolean clips = bits.flag("alf_chroma_clip_flag");
      for (int left = bits.ue("alf_chroma_num_alt_filters_minus1", 7); left >= 0; left--) {
        readTaps(bits, "alf_chroma_", CHROMA_TAPS);
        Codes.repeat(clips ? CHROMA_TAPS : 0, () -> bits.bits("alf_chroma_clip_idx", 2));
      }
    }
    for (String prefix : crossed) {
      int filters = bits.ue(prefix + "filters_signalled_minus1", 3) + 1;
      Codes.repeat(
          filters * CROSS_COMPONENT_TAPS,
          () -> readSign(bits, bits.bits(prefix + "mapped_coeff_abs", 3), prefix + "coeff_sign"));
    }
  }

  private static void readTaps(BitReader bits, String prefix, int count) {
    String magnitude = prefix + "coeff_abs";
    String sign = prefix + "coeff_sign";
    Codes.repeat(count, () -> readSign(bits, bits.ue(magnitude, 128), sign));
  }

  private static void readMapping(BitReader bits, boolean chroma) {
    int first = bits.ue("lmcs_min_bin_idx", 15);
    int last = 15 - bits.ue("lmcs_delta_max_bin_idx", 15 - first);
    int length = bits.ue("lmcs_delta_cw_prec_minus1", 14) + 1;
    Codes.repeat(
        last - first + 1,
        () -> readSign(bits, bits.bits("lmcs_delta_abs_cw", length), "lmcs_delta_sign_cw_flag"));
    if (chroma) {
      readSign(bits, bits.bits("lmcs_delta_abs_crs", 3), "lmcs_delta_sign_crs_flag");
    }
  }

  private static void readMatrices(BitReader bits, boolean chroma) {
    for (int id = 0; id < MATRICES; id++) {
      boolean ofLuma = id % 3 == 2 || id == MATRICES - 1;
      if (!chroma && !ofLuma) {
        continue;
      }
      boolean copied = bits.flag("scaling_list_copy_mode_flag");
      boolean firstOfItsSize = id == 0 || id == 2 || id == 8;
      if ((copied || bits.flag("scaling_list_pred_mode_flag")) && !firstOfItsSize) {
        bits.expGolomb("scaling_list_pred_id_delta");
      }
      if (!copied && id > 13) {
        bits.se("scaling_list_dc_coef");
      }
      Codes.repeat(copied ? 0 : coefficientsOf(id), () -> bits.se("scaling_list_delta_coef"));
    }
  }

  /** The matrices for 64 by 64 leave out their last quarter, where no coefficient is coded. */
  private static int coefficientsOf(int id) {
    if (id < 8) {
      return id < 2 ? 4 : 16;
    }
    return id > 25 ? 48 : 64;
  }

  private static void readSign(BitReader bits, int magnitude, String element) {
    if (magnitude > 0) {
      bits.flag(element);
    }
  }
}
