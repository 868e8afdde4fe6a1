package org.refscope.codec.format.vvc.syntax;

import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.BitReader;

/**
 * Reads the coding tools of a sequence parameter set, and keeps the flags that headers depend on.
 */
final class SpsTools {
  private static final int MAX_QP_TABLE_POINTS = 111;

  private final BitReader bits;
  private final Flags<SpsFlag> flags;
  private final Chroma chroma;

  SpsTools(BitReader bits, Flags<SpsFlag> flags, Chroma chroma) {
    this.bits = bits;
    this.flags = flags;
    this.chroma = chroma;
  }

  void readBeforeLists(int log2CtuSize) {
    boolean hasChroma = chroma != Chroma.MONOCHROME;
    bits.ue("sps_log2_min_luma_coding_block_size_minus2", 4);
    keep(SpsFlag.PARTITION_CONSTRAINTS_OVERRIDE_ENABLED);
    Codes.splitLimits(bits, "sps_", "intra_slice_luma");
    if (hasChroma && keep(SpsFlag.QTBTT_DUAL_TREE_INTRA)) {
      Codes.splitLimits(bits, "sps_", "intra_slice_chroma");
    }
    Codes.splitLimits(bits, "sps_", "inter_slice");
    if (log2CtuSize > 5) {
      keep(SpsFlag.MAX_LUMA_TRANSFORM_SIZE_64);
    }
    if (keep(SpsFlag.TRANSFORM_SKIP_ENABLED)) {
      bits.expGolomb("sps_log2_transform_skip_max_size_minus2");
      enabled("bdpcm");
    }
    if (enabled("mts")) {
      enabled("explicit_mts_intra");
      enabled("explicit_mts_inter");
    }
    keep(SpsFlag.LFNST_ENABLED);
    if (hasChroma) {
      int tables = keep(SpsFlag.JOINT_CBCR_ENABLED) ? 3 : 2;
      Codes.repeat(bits.flag("sps_same_qp_table_for_chroma_flag") ? 1 : tables, this::readQpTable);
    }
    keep(SpsFlag.SAO_ENABLED);
    if (keep(SpsFlag.ALF_ENABLED) && hasChroma) {
      keep(SpsFlag.CCALF_ENABLED);
    }
    keep(SpsFlag.LMCS_ENABLED);
    keep(SpsFlag.WEIGHTED_PRED);
    keep(SpsFlag.WEIGHTED_BIPRED);
  }

  void readAfterLists() {
    readMotionTools();
    readMergeTools();
    enabled("isp");
    enabled("mrl");
    enabled("mip");
    if (chroma != Chroma.MONOCHROME) {
      enabled("cclm");
    }
    if (chroma == Chroma.YUV420) {
      bits.fields("sps_chroma_horizontal_collocated_flag sps_chroma_vertical_collocated_flag");
    }
    boolean palette = enabled("palette");
    boolean colourTransform =
        chroma == Chroma.YUV444 && !flags.has(SpsFlag.MAX_LUMA_TRANSFORM_SIZE_64) && enabled("act");
    if (palette || flags.has(SpsFlag.TRANSFORM_SKIP_ENABLED)) {
      bits.expGolomb("sps_min_qp_prime_ts");
    }
    if (enabled("ibc")) {
      bits.expGolomb("sps_six_minus_max_num_ibc_merge_cand");
    }
    if (enabled("ladf")) {
      int intervals = bits.bits("sps_num_ladf_intervals_minus2", 2) + 2;
      bits.se("sps_ladf_lowest_interval_qp_offset");
      for (int i = 1; i < intervals; i++) {
        bits.se("sps_ladf_qp_offset");
        bits.expGolomb("sps_ladf_delta_threshold_minus1");
      }
    }
    if (keep(SpsFlag.EXPLICIT_SCALING_LIST_ENABLED)) {
      if (flags.has(SpsFlag.LFNST_ENABLED)) {
        bits.flag("sps_scaling_matrix_for_lfnst_disabled_flag");
      }
      if (colourTransform
          && bits.flag("sps_scaling_matrix_for_alternative_colour_space_disabled_flag")) {
        bits.flag("sps_scaling_matrix_designated_colour_space_flag");
      }
    }
    keep(SpsFlag.DEP_QUANT_ENABLED);
    keep(SpsFlag.SIGN_DATA_HIDING_ENABLED);
    if (keep(SpsFlag.VIRTUAL_BOUNDARIES_ENABLED) && keep(SpsFlag.VIRTUAL_BOUNDARIES_PRESENT)) {
      Codes.virtualBoundaries(bits, "sps_");
    }
  }

  /** Returns whether extensions follow that are not known here. */
  boolean readExtensions() {
    if (!bits.flag("sps_extension_flag")) {
      return false;
    }
    boolean range = bits.flag("sps_range_extension_flag");
    boolean others = bits.bits("sps_extension_7bits", 7) != 0;
    if (range) {
      keep(SpsFlag.EXTENDED_PRECISION);
      if (flags.has(SpsFlag.TRANSFORM_SKIP_ENABLED)) {
        keep(SpsFlag.TS_RESIDUAL_CODING_RICE_PRESENT_IN_SH);
      }
      bits.fields("sps_rrc_rice_extension_flag sps_persistent_rice_adaptation_enabled_flag");
      keep(SpsFlag.REVERSE_LAST_SIG_COEFF_ENABLED);
    }
    return others;
  }

  private void readQpTable() {
    bits.se("sps_qp_table_start_minus26");
    Codes.repeat(
        bits.ue("sps_num_points_in_qp_table_minus1", MAX_QP_TABLE_POINTS - 1) + 1,
        () -> Codes.unsigned(bits, "sps_delta_qp_in_val_minus1 sps_delta_qp_diff_val"));
  }

  private void readMotionTools() {
    enabled("ref_wraparound");
    if (keep(SpsFlag.TEMPORAL_MVP_ENABLED)) {
      enabled("sbtmvp");
    }
    keep(SpsFlag.AMVR_ENABLED);
    if (enabled("bdof")) {
      keep(SpsFlag.BDOF_CONTROL_PRESENT_IN_PH);
    }
    enabled("smvd");
    if (enabled("dmvr")) {
      keep(SpsFlag.DMVR_CONTROL_PRESENT_IN_PH);
    }
    if (enabled("mmvd")) {
      keep(SpsFlag.MMVD_FULLPEL_ONLY_ENABLED);
    }
  }

  private void readMergeTools() {
    int candidates = 6 - bits.ue("sps_six_minus_max_num_merge_cand", 5);
    enabled("sbt");
    if (enabled("affine")) {
      bits.expGolomb("sps_five_minus_max_num_subblock_merge_cand");
      enabled("6param_affine");
      if (flags.has(SpsFlag.AMVR_ENABLED)) {
        enabled("affine_amvr");
      }
      if (enabled("affine_prof")) {
        keep(SpsFlag.PROF_CONTROL_PRESENT_IN_PH);
      }
    }
    enabled("bcw");
    enabled("ciip");
    if (candidates >= 2 && enabled("gpm") && candidates >= 3) {
      bits.expGolomb("sps_max_num_merge_cand_minus_max_num_gpm_cand");
    }
    bits.expGolomb("sps_log2_parallel_merge_level_minus2");
  }

  private boolean keep(SpsFlag flag) {
    return flags.read(bits, flag);
  }

  private boolean enabled(String tool) {
    return bits.flag("sps_" + tool + "_enabled_flag");
  }
}
