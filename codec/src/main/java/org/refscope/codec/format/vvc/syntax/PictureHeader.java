package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.WeightTable;
import org.refscope.codec.support.bits.BitReader;

/** What holds for all slices of a picture. It is a unit of its own, or leads the only slice. */
public final class PictureHeader {
  public static final int NO_MSB = -1;

  public final Pps pps;
  public final boolean nonReference;
  public final int pocLsb;

  /** For a GDR picture, how far in order count its recovery point lies ahead. */
  public final int recoveryDistance;

  /** The high bits of the order count, or {@link #NO_MSB}. */
  public final int pocMsbCycle;

  public final boolean output;

  final boolean allowsInter;
  final boolean mapsLuma;
  final boolean hasScalingLists;
  final List<CodedList> lists;
  final List<ApsName> adaptationSets = new ArrayList<>();

  /** Its elements that would make a decoder keep a picture to itself. */
  final List<Withholding> withholdings = new ArrayList<>();

  boolean temporalMvp;
  @Nullable Collocated collocated;
  WeightTable weights = WeightTable.ABSENT;

  PictureHeader(BitReader bits, IntFunction<Pps> sets) {
    boolean randomAccess = bits.flag("ph_gdr_or_irap_pic_flag");
    nonReference = bits.flag("ph_non_ref_pic_flag");
    boolean gdr = randomAccess && bits.flag("ph_gdr_pic_flag");
    allowsInter = bits.flag("ph_inter_slice_allowed_flag");
    boolean allowsIntra = !allowsInter || bits.flag("ph_intra_slice_allowed_flag");
    pps = sets.apply(bits.ue("ph_pic_parameter_set_id", 63));
    Sps sps = pps.sps;
    pocLsb = bits.bits("ph_pic_order_cnt_lsb", sps.pocLsbBits);
    int recoveryStart = bits.positionBits();
    recoveryDistance = gdr ? bits.ue("ph_recovery_poc_cnt", 1 << sps.pocLsbBits) : 0;
    if (recoveryDistance > 0) {
      withholdings.add(new Withholding(recoveryStart, bits.positionBits()));
    }
    Codes.repeat(sps.extraPictureHeaderBits, () -> bits.flag("ph_extra_bit"));
    pocMsbCycle =
        sps.pocMsbBits > 0 && bits.flag("ph_poc_msb_cycle_present_flag")
            ? bits.bits("ph_poc_msb_cycle_val", sps.pocMsbBits)
            : NO_MSB;
    if (sps.has(SpsFlag.ALF_ENABLED) && pps.has(PpsFlag.ALF_INFO_IN_PH)) {
      adaptationSets.addAll(ApsName.readLoopFilters(bits, "ph_", sps));
    }
    mapsLuma = sps.has(SpsFlag.LMCS_ENABLED) && bits.flag("ph_lmcs_enabled_flag");
    if (mapsLuma) {
      adaptationSets.add(new ApsName(ApsName.LMCS, bits.bits("ph_lmcs_aps_id", 2)));
    }
    Codes.flagIf(bits, mapsLuma && sps.hasChroma(), "ph_chroma_residual_scale_flag");
    hasScalingLists =
        sps.has(SpsFlag.EXPLICIT_SCALING_LIST_ENABLED)
            && bits.flag("ph_explicit_scaling_list_enabled_flag");
    if (hasScalingLists) {
      adaptationSets.add(new ApsName(ApsName.SCALING, bits.bits("ph_scaling_list_aps_id", 3)));
    }
    if (sps.has(SpsFlag.VIRTUAL_BOUNDARIES_ENABLED)
        && !sps.has(SpsFlag.VIRTUAL_BOUNDARIES_PRESENT)
        && bits.flag("ph_virtual_boundaries_present_flag")) {
      Codes.virtualBoundaries(bits, "ph_");
    }
    output =
        !pps.has(PpsFlag.OUTPUT_FLAG_PRESENT) || nonReference || bits.flag("ph_pic_output_flag");
    if (!output) {
      withholdings.add(new Withholding(bits.positionBits() - 1, bits.positionBits()));
    }
    lists = pps.has(PpsFlag.RPL_INFO_IN_PH) ? CodedList.readBoth(bits, pps) : CodedList.NONE;
    readSplitting(bits, allowsIntra);
    if (allowsInter) {
      readInterTools(bits);
    }
    readFilters(bits);
  }

  private void readSplitting(BitReader bits, boolean allowsIntra) {
    boolean own =
        pps.sps.has(SpsFlag.PARTITION_CONSTRAINTS_OVERRIDE_ENABLED)
            && bits.flag("ph_partition_constraints_override_flag");
    if (allowsIntra && own) {
      Codes.splitLimits(bits, "ph_", "intra_slice_luma");
      if (pps.sps.has(SpsFlag.QTBTT_DUAL_TREE_INTRA)) {
        Codes.splitLimits(bits, "ph_", "intra_slice_chroma");
      }
    }
    if (allowsIntra) {
      readQuantisationGroups(bits, "intra_slice");
    }
    if (allowsInter && own) {
      Codes.splitLimits(bits, "ph_", "inter_slice");
    }
    if (allowsInter) {
      readQuantisationGroups(bits, "inter_slice");
    }
  }

  private void readQuantisationGroups(BitReader bits, String slices) {
    if (pps.has(PpsFlag.CU_QP_DELTA_ENABLED)) {
      bits.expGolomb("ph_cu_qp_delta_subdiv_" + slices);
    }
    if (pps.has(PpsFlag.CU_CHROMA_QP_OFFSET_LIST_ENABLED)) {
      bits.expGolomb("ph_cu_chroma_qp_offset_subdiv_" + slices);
    }
  }

  private void readInterTools(BitReader bits) {
    Sps sps = pps.sps;
    boolean hasLists = pps.has(PpsFlag.RPL_INFO_IN_PH);
    temporalMvp =
        sps.has(SpsFlag.TEMPORAL_MVP_ENABLED) && bits.flag("ph_temporal_mvp_enabled_flag");
    if (temporalMvp && hasLists) {
      collocated = Collocated.read(bits, "ph_", list -> lists.get(list).size());
    }
    Codes.flagIf(bits, sps.has(SpsFlag.MMVD_FULLPEL_ONLY_ENABLED), "ph_mmvd_fullpel_only_flag");
    if (!hasLists || lists.get(1).size() > 0) {
      bits.flag("ph_mvd_l1_zero_flag");
      Codes.flagIf(bits, sps.has(SpsFlag.BDOF_CONTROL_PRESENT_IN_PH), "ph_bdof_disabled_flag");
      Codes.flagIf(bits, sps.has(SpsFlag.DMVR_CONTROL_PRESENT_IN_PH), "ph_dmvr_disabled_flag");
    }
    Codes.flagIf(bits, sps.has(SpsFlag.PROF_CONTROL_PRESENT_IN_PH), "ph_prof_disabled_flag");
    if (pps.has(PpsFlag.WP_INFO_IN_PH)) {
      weights = pps.readWeights(bits, list -> readWeightCount(bits, list));
    }
  }

  private int readWeightCount(BitReader bits, int list) {
    int entries = lists.get(list).size();
    boolean coded = list == 0 || (entries > 0 && pps.has(PpsFlag.WEIGHTED_BIPRED));
    return coded ? bits.ue("num_l" + list + "_weights", Math.min(15, entries)) : 0;
  }

  private void readFilters(BitReader bits) {
    if (pps.has(PpsFlag.QP_DELTA_INFO_IN_PH)) {
      bits.se("ph_qp_delta");
    }
    Codes.flagIf(bits, pps.sps.has(SpsFlag.JOINT_CBCR_ENABLED), "ph_joint_cbcr_sign_flag");
    if (pps.sps.has(SpsFlag.SAO_ENABLED) && pps.has(PpsFlag.SAO_INFO_IN_PH)) {
      bits.flag("ph_sao_luma_enabled_flag");
      Codes.flagIf(bits, pps.sps.hasChroma(), "ph_sao_chroma_enabled_flag");
    }
    if (pps.has(PpsFlag.DBF_INFO_IN_PH)) {
      Codes.deblocking(bits, "ph_", pps);
    }
    if (pps.has(PpsFlag.PICTURE_HEADER_EXTENSION_PRESENT)) {
      Codes.repeat(
          bits.ue("ph_extension_length", 256), () -> bits.bits("ph_extension_data_byte", 8));
    }
  }
}
