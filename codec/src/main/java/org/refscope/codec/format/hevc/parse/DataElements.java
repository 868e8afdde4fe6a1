package org.refscope.codec.format.hevc.parse;

import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/** The syntax elements of slice segment data, for a trace. */
final class DataElements {
  static final Element END_OF_SEGMENT =
      new Element(
          "end_of_slice_segment_flag", BitKind.FRAMING, flag -> flag + " (of the previous tree)");
  static final Element END_OF_SUBSET =
      new Element("end_of_subset_one_bit, alignment, restart", BitKind.FRAMING);

  static final Element SAO_MERGE_LEFT = new Element("sao_merge_left_flag", BitKind.SAMPLE_OFFSETS);
  static final Element SAO_MERGE_UP = new Element("sao_merge_up_flag", BitKind.SAMPLE_OFFSETS);
  static final Element SAO_TYPE_LUMA =
      Element.choice("sao_type_idx_luma", BitKind.SAMPLE_OFFSETS, "none", "band", "edge");
  static final Element SAO_TYPE_CHROMA =
      Element.choice("sao_type_idx_chroma", BitKind.SAMPLE_OFFSETS, "none", "band", "edge");
  static final Element SAO_OFFSET = new Element("sao_offset_abs", BitKind.SAMPLE_OFFSETS);
  static final Element SAO_SIGN = new Element("sao_offset_sign", BitKind.SAMPLE_OFFSETS);
  static final Element SAO_BAND = new Element("sao_band_position", BitKind.SAMPLE_OFFSETS);
  static final Element SAO_CLASS_LUMA = new Element("sao_eo_class_luma", BitKind.SAMPLE_OFFSETS);
  static final Element SAO_CLASS_CHROMA =
      new Element("sao_eo_class_chroma", BitKind.SAMPLE_OFFSETS);

  static final Element SPLIT = new Element("split_cu_flag", BitKind.MODES);
  static final Element BYPASS = new Element("cu_transquant_bypass_flag", BitKind.MODES);
  static final Element SKIP = new Element("cu_skip_flag", BitKind.MODES);
  static final Element PRED_MODE =
      Element.choice("pred_mode_flag", BitKind.MODES, "inter", "intra");
  static final Element INTRA_PARTS = Element.choice("part_mode", BitKind.MODES, "2Nx2N", "NxN");
  static final Element INTER_PARTS =
      Element.choice(
          "part_mode",
          BitKind.MODES,
          "2Nx2N",
          "2NxN",
          "Nx2N",
          "NxN",
          "2NxnU",
          "2NxnD",
          "nLx2N",
          "nRx2N");
  static final Element PCM = new Element("pcm_flag", BitKind.MODES);

  static final Element LIKELY_MODE = new Element("prev_intra_luma_pred_flag", BitKind.INTRA_MODES);
  static final Element LIKELY_INDEX = new Element("mpm_idx", BitKind.INTRA_MODES);
  static final Element OTHER_MODE = new Element("rem_intra_luma_pred_mode", BitKind.INTRA_MODES);
  static final Element CHROMA_MODE =
      Element.choice(
          "intra_chroma_pred_mode",
          BitKind.INTRA_MODES,
          "planar",
          "vertical",
          "horizontal",
          "DC",
          "as luma");

  static final Element MERGE = new Element("merge_flag", BitKind.VECTORS);
  static final Element MERGE_INDEX = new Element("merge_idx", BitKind.VECTORS);
  static final Element DIRECTION =
      Element.choice("inter_pred_idc", BitKind.MODES, "L0", "L1", "both lists");
  static final Element INDEX_L0 = new Element("ref_idx_l0", BitKind.REFERENCE_INDICES);
  static final Element INDEX_L1 = new Element("ref_idx_l1", BitKind.REFERENCE_INDICES);
  static final Element MVD_L0 = difference("mvd_coding, L0");
  static final Element MVD_L1 = difference("mvd_coding, L1");
  static final Element PREDICTOR_L0 = new Element("mvp_l0_flag", BitKind.VECTORS);
  static final Element PREDICTOR_L1 = new Element("mvp_l1_flag", BitKind.VECTORS);

  static final Element ROOT_CBF = new Element("rqt_root_cbf", BitKind.RESIDUAL_FLAGS);
  static final Element SPLIT_TRANSFORM =
      new Element("split_transform_flag", BitKind.RESIDUAL_FLAGS);
  static final Element CBF_LUMA = new Element("cbf_luma", BitKind.RESIDUAL_FLAGS);
  static final Element CBF_CB = new Element("cbf_cb", BitKind.RESIDUAL_FLAGS);
  static final Element CBF_CR = new Element("cbf_cr", BitKind.RESIDUAL_FLAGS);
  static final Element LUMA_SHARE = new Element("log2_res_scale_abs_plus1", BitKind.RESIDUAL_FLAGS);
  static final Element LUMA_SHARE_SIGN = new Element("res_scale_sign_flag", BitKind.RESIDUAL_FLAGS);
  static final Element QP_DELTA = new Element("cu_qp_delta_abs", BitKind.QP_DELTAS);
  static final Element QP_DELTA_SIGN = new Element("cu_qp_delta_sign_flag", BitKind.QP_DELTAS);
  static final Element CHROMA_OFFSET = new Element("cu_chroma_qp_offset_flag", BitKind.QP_DELTAS);
  static final Element CHROMA_OFFSET_INDEX =
      new Element("cu_chroma_qp_offset_idx", BitKind.QP_DELTAS);

  static final Element TRANSFORM_SKIP = Element.ofLevels("transform_skip_flag");
  static final Element RDPCM = Element.ofLevels("explicit_rdpcm_flag");
  static final Element RDPCM_DIRECTION = Element.ofLevels("explicit_rdpcm_dir_flag");
  static final Element LAST_X_PREFIX = Element.ofLevels("last_sig_coeff_x_prefix");
  static final Element LAST_Y_PREFIX = Element.ofLevels("last_sig_coeff_y_prefix");
  static final Element LAST_X_SUFFIX = Element.ofLevels("last_sig_coeff_x_suffix");
  static final Element LAST_Y_SUFFIX = Element.ofLevels("last_sig_coeff_y_suffix");
  static final Element CODED_GROUP = Element.ofLevels("coded_sub_block_flag");
  static final Element SIGNIFICANT = Element.flagsOfLevels("sig_coeff_flag");

  /** Its value has the first flag in bit 0, and a 1 above the last. */
  static final Element ABOVE_1 =
      new Element(
          "coeff_abs_level_greater1_flag",
          BitKind.LUMA,
          run -> new StringBuilder(Integer.toBinaryString(run).substring(1)).reverse().toString());

  static final Element ABOVE_2 = Element.ofLevels("coeff_abs_level_greater2_flag");
  static final Element SIGNS = Element.flagsOfLevels("coeff_sign_flag");
  static final Element REMAINDER = Element.ofLevels("coeff_abs_level_remaining");

  private DataElements() {}

  /** The value of part_mode in an inter coding unit. */
  static int codeOf(PartMode mode) {
    return switch (mode) {
      case WHOLE -> 0;
      case ROWS -> 1;
      case COLUMNS -> 2;
      case QUARTERS -> 3;
      case THIN_TOP -> 4;
      case THIN_BOTTOM -> 5;
      case THIN_LEFT -> 6;
      case THIN_RIGHT -> 7;
    };
  }

  private static Element difference(String name) {
    return new Element(name, BitKind.VECTORS, mv -> Mv.describe(mv) + " (¼ sample)");
  }
}
