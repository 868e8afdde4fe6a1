package org.refscope.codec.format.h264.parse;

import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/** The syntax elements of slice data (7.3.4 and 7.3.5), for a trace. */
final class DataElements {
  static final Element SKIP_RUN = new Element("mb_skip_run", BitKind.MODES);
  static final Element SKIP_FLAG = new Element("mb_skip_flag", BitKind.MODES);
  static final Element FIELD_FLAG =
      Element.choice("mb_field_decoding_flag", BitKind.MODES, "frame", "field");
  static final Element END_OF_SLICE =
      new Element("end_of_slice_flag", BitKind.FRAMING, flag -> flag + " (of the previous block)");
  static final Element MB_TYPE = new Element("mb_type", BitKind.MODES);
  static final Element SUB_MB_TYPE = new Element("sub_mb_type", BitKind.MODES);
  static final Element TRANSFORM_8X8 =
      new Element("transform_size_8x8_flag", BitKind.RESIDUAL_FLAGS);
  static final Element PREDICTED_MODE =
      new Element("prev_intra_pred_mode_flag", BitKind.INTRA_MODES);
  static final Element OTHER_MODE = new Element("rem_intra_pred_mode", BitKind.INTRA_MODES);
  static final Element CHROMA_MODE =
      new Element(
          "intra_chroma_pred_mode",
          BitKind.INTRA_MODES,
          mode -> mode + " (" + TypeNames.chroma(mode) + ")");
  static final Element INDEX_L0 = new Element("ref_idx_l0", BitKind.REFERENCE_INDICES);
  static final Element INDEX_L1 = new Element("ref_idx_l1", BitKind.REFERENCE_INDICES);
  static final Element MVD_L0_X = Element.inQuarterSamples("mvd_l0 x");
  static final Element MVD_L0_Y = Element.inQuarterSamples("mvd_l0 y");
  static final Element MVD_L1_X = Element.inQuarterSamples("mvd_l1 x");
  static final Element MVD_L1_Y = Element.inQuarterSamples("mvd_l1 y");
  static final Element PATTERN =
      new Element(
          "coded_block_pattern",
          BitKind.RESIDUAL_FLAGS,
          pattern -> pattern + " (luma " + (pattern & 15) + ", chroma " + (pattern >> 4) + ")");
  static final Element QP_DELTA = new Element("mb_qp_delta", BitKind.QP_DELTAS);

  static final Element COEFF_TOKEN =
      new Element(
          "coeff_token",
          BitKind.LUMA,
          token -> "total " + (token >> 2) + ", trailing ones " + (token & 3));
  static final Element TRAILING_SIGN = Element.ofLevels("trailing_ones_sign_flag");
  static final Element LEVEL = Element.ofLevels("level_prefix, level_suffix");
  static final Element TOTAL_ZEROS = Element.ofLevels("total_zeros");
  static final Element RUN_BEFORE = Element.ofLevels("run_before");

  static final Element CODED_BLOCK = Element.ofLevels("coded_block_flag");
  static final Element SIGNIFICANCE =
      new Element("significance map", BitKind.LUMA, count -> count + " not zero");
  static final Element LEVEL_MINUS_1 = Element.ofLevels("coeff_abs_level_minus1");
  static final Element SIGN = Element.ofLevels("coeff_sign_flag");

  private DataElements() {}
}
