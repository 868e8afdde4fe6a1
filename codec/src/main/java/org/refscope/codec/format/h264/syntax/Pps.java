package org.refscope.codec.format.h264.syntax;

import java.util.List;
import java.util.function.IntFunction;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/** A picture parameter set (7.3.2.2), read against the sequence parameter set that it names. */
public final class Pps {
  public final NalUnit unit;
  public final int id;
  public final Sps sps;
  public final boolean cabac;
  public final boolean bottomFieldPicOrderInFramePresent;
  public final SliceGroups sliceGroups;
  public final int numRefIdxL0DefaultActive;
  public final int numRefIdxL1DefaultActive;
  public final boolean weightedPred;
  public final int weightedBipredIdc;
  public final int picInitQp;
  public final int picInitQs;
  public final int chromaQpIndexOffset;
  public final boolean deblockingFilterControlPresent;
  public final boolean constrainedIntraPred;
  public final boolean redundantPicCntPresent;
  public final boolean transform8x8Mode;
  public final ScalingMatrix scalingMatrix;
  public final int secondChromaQpIndexOffset;

  /** What is illegal in it, but does not stop decoding. */
  public final List<String> flaws;

  Pps(NalUnit unit, IntFunction<Sps> sequences) {
    this.unit = unit;
    BitReader bits = unit.payload();
    id = bits.ue("pic_parameter_set_id", 255);
    sps = sequences.apply(bits.ue("seq_parameter_set_id", 31));
    cabac = bits.flag("entropy_coding_mode_flag");
    bottomFieldPicOrderInFramePresent = bits.flag("bottom_field_pic_order_in_frame_present_flag");
    sliceGroups = new SliceGroups(bits, sps);
    numRefIdxL0DefaultActive = 1 + bits.ue("num_ref_idx_l0_default_active_minus1", 31);
    numRefIdxL1DefaultActive = 1 + bits.ue("num_ref_idx_l1_default_active_minus1", 31);
    weightedPred = bits.flag("weighted_pred_flag");
    weightedBipredIdc = bits.bits("weighted_bipred_idc", 2);
    bits.tolerate("weighted_bipred_idc", weightedBipredIdc, 0, 2);
    picInitQp = readInitialQp(bits, "pic_init_qp_minus26", -sps.qpOffset(0));
    picInitQs = readInitialQp(bits, "pic_init_qs_minus26", 0);
    chromaQpIndexOffset = bits.se("chroma_qp_index_offset", -12, 12);
    deblockingFilterControlPresent = bits.flag("deblocking_filter_control_present_flag");
    constrainedIntraPred = bits.flag("constrained_intra_pred_flag");
    redundantPicCntPresent = bits.flag("redundant_pic_cnt_present_flag");
    // Some encoders of the older profiles leave stray bytes here, which are no High profile tail.
    boolean high =
        bits.hasMoreData()
            && (sps.profileLevel.codesChromaFormat()
                || (sps.profileLevel.constraintFlags() & 0xe0) == 0);
    transform8x8Mode = high && bits.flag("transform_8x8_mode_flag");
    if (high && bits.flag("pic_scaling_matrix_present_flag")) {
      int lists8x8 = sps.chromaFormatIdc == 3 ? 6 : 2;
      scalingMatrix =
          ScalingMatrix.read(bits, 6 + (transform8x8Mode ? lists8x8 : 0), sps.scalingMatrix);
    } else {
      scalingMatrix = sps.scalingMatrix == null ? ScalingMatrix.FLAT : sps.scalingMatrix;
    }
    secondChromaQpIndexOffset =
        high ? bits.se("second_chroma_qp_index_offset", -12, 12) : chromaQpIndexOffset;
    bits.expectEnd();
    flaws = bits.flaws();
  }

  /** Only its sum with a slice's delta is used, and each slice checks that. */
  private static int readInitialQp(BitReader bits, String element, int lowestQp) {
    int coded = bits.se(element, Short.MIN_VALUE, Short.MAX_VALUE);
    bits.tolerate(element, coded, lowestQp - 26, 25);
    return 26 + coded;
  }
}
