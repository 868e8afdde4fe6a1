package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import org.refscope.codec.format.nal.WeightTable;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.support.bits.BitReader;

/** The part of a slice header after its lists, which only decoding its blocks needs. */
public final class SliceTools {
  public final boolean mvdL1Zero;
  public final boolean cabacInit;

  /** The list that holds the co-located picture. */
  public final int collocatedList;

  /** Its place there, or -1 if the slice takes no vectors from another picture. */
  public final int collocatedIndex;

  public final WeightTable weights;
  public final int mergeCandidates;
  public final int qp;
  public final ChromaOffsets chromaOffsets;
  public final boolean cuChromaOffsetsEnabled;
  public final Deblocking deblocking;
  public final boolean filtersAcrossSlices;

  SliceTools(
      BitReader bits,
      Pps pps,
      PictureType type,
      List<ListSyntax> lists,
      boolean temporalMvp,
      boolean sao) {
    boolean inter = type != PictureType.I;
    boolean bi = type == PictureType.B;
    mvdL1Zero = bi && bits.flag("mvd_l1_zero_flag");
    cabacInit = inter && pps.cabacInitPresent && bits.flag("cabac_init_flag");
    collocatedList = bi && temporalMvp && !bits.flag("collocated_from_l0_flag") ? 1 : 0;
    int lastPlace = temporalMvp ? lists.get(collocatedList).length() - 1 : -1;
    collocatedIndex = lastPlace > 0 ? bits.ue("collocated_ref_idx", lastPlace) : lastPlace;
    boolean weighted = bi ? pps.weightedBipred : inter && pps.weightedPred;
    weights =
        weighted
            ? WeightTable.read(
                bits,
                new WeightTable.Planes(
                    pps.sps.format, pps.sps.hasChroma(), pps.sps.uses(RangeTool.PRECISE_OFFSETS)),
                list -> lists.get(list).length())
            : WeightTable.ABSENT;
    mergeCandidates = inter ? 5 - bits.ue("five_minus_max_num_merge_cand", 4) : 0;
    qp = pps.initQp + bits.se("slice_qp_delta", -pps.sps.qpOffset(0) - pps.initQp, 51 - pps.initQp);
    chromaOffsets =
        pps.sliceChromaOffsetsPresent
            ? ChromaOffsets.read(bits, "slice_cb_qp_offset", "slice_cr_qp_offset")
            : ChromaOffsets.NONE;
    cuChromaOffsetsEnabled =
        !pps.range.chromaOffsets().isEmpty() && bits.flag("cu_chroma_qp_offset_enabled_flag");
    deblocking =
        pps.deblockingOverrideEnabled && bits.flag("deblocking_filter_override_flag")
            ? Deblocking.read(bits, "slice_")
            : pps.deblocking;
    filtersAcrossSlices =
        pps.filtersAcrossSlices
            && (!(sao || deblocking.enabled())
                || bits.flag("slice_loop_filter_across_slices_enabled_flag"));
  }
}
