package org.refscope.codec.format.h264.syntax;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * A slice header (7.3.3), or one in scalable extension (G.7.3.3.4). Reading it leaves the reader at
 * the slice's data. A slice with a quality_id above 0 has no lists, weights or marking of its own.
 */
public final class SliceHeader {
  /** More than the longest header: full weight tables, modifications and commands. */
  public static final int MAX_BYTES = 2048;

  public final int nalRefIdc;
  public final boolean idr;
  public final boolean partitioned;
  public final int firstMbInSlice;
  public final SliceType type;
  public final Pps pps;
  public final Sps sps;
  public final int colourPlaneId;
  public final int frameNum;
  public final Structure structure;
  public final int idrPicId;
  public final int picOrderCntLsb;
  public final int deltaPicOrderCntBottom;
  public final int deltaPicOrderCnt0;
  public final int deltaPicOrderCnt1;
  public final int redundantPicCnt;
  public final boolean directSpatialMvPred;
  public final int numRefIdxL0Active;
  public final int numRefIdxL1Active;
  public final List<ListModification> modificationsL0;
  public final List<ListModification> modificationsL1;
  public final @Nullable WeightTable weights;
  public final RefPicMarking marking;
  public final int cabacInitIdc;
  public final int sliceQp;
  public final boolean spForSwitch;
  public final int sliceQs;
  public final int filterOffsetA;
  public final int filterOffsetB;
  public final int sliceGroupChangeCycle;
  public final int sliceId;
  public final LayerHeader layer;

  /** The size of its whole unit. */
  public final int sizeBytes;

  private final int disableDeblockingFilterIdc;
  private final int firstDataBits;

  public SliceHeader(NalUnit unit, BitReader bits, IntFunction<Pps> parameterSets) {
    nalRefIdc = NalType.refIdc(unit);
    ExtensionHeader extension =
        NalType.of(unit) == NalType.SLICE_EXTENSION ? ExtensionHeader.read(bits) : null;
    boolean scalable = extension != null;
    idr = extension != null ? extension.idr() : NalType.of(unit) == NalType.IDR;
    partitioned = NalType.of(unit) == NalType.PARTITION_A;
    firstMbInSlice = bits.ue("first_mb_in_slice", 1 << 20);
    type = SliceType.CODED_ORDER.get(bits.ue("slice_type", 9) % 5);
    pps = parameterSets.apply(bits.ue("pic_parameter_set_id", 255));
    sps = pps.sps;
    colourPlaneId = sps.separateColourPlane ? bits.bits("colour_plane_id", 2) : 0;
    frameNum = bits.bits("frame_num", sps.log2MaxFrameNum);
    structure = readStructure(bits);
    idrPicId = idr ? bits.tolerantUe("idr_pic_id", 65_535) : 0;

    boolean hasBottom = pps.bottomFieldPicOrderInFramePresent && !structure.isField();
    boolean hasDeltas = sps.picOrderCntType == 1 && !sps.deltaPicOrderAlwaysZero;
    picOrderCntLsb =
        sps.picOrderCntType == 0 ? bits.bits("pic_order_cnt_lsb", sps.log2MaxPicOrderCntLsb) : 0;
    deltaPicOrderCntBottom =
        sps.picOrderCntType == 0 && hasBottom ? bits.se("delta_pic_order_cnt_bottom") : 0;
    deltaPicOrderCnt0 = hasDeltas ? bits.se("delta_pic_order_cnt[0]") : 0;
    deltaPicOrderCnt1 = hasDeltas && hasBottom ? bits.se("delta_pic_order_cnt[1]") : 0;
    redundantPicCnt = pps.redundantPicCntPresent ? bits.ue("redundant_pic_cnt", 127) : 0;

    boolean ownsReferences = extension == null || extension.qualityId() == 0;
    boolean inter = ownsReferences && !type.isIntra();
    boolean both = ownsReferences && type == SliceType.B;
    directSpatialMvPred = both && bits.flag("direct_spatial_mv_pred_flag");
    boolean override = inter && bits.flag("num_ref_idx_active_override_flag");
    numRefIdxL0Active = inter ? readListLength(bits, override, 0) : 0;
    numRefIdxL1Active = both ? readListLength(bits, override, 1) : 0;
    modificationsL0 = inter ? readModifications(bits, 0, numRefIdxL0Active) : List.of();
    modificationsL1 = both ? readModifications(bits, 1, numRefIdxL1Active) : List.of();
    boolean explicit = both ? pps.weightedBipredIdc == 1 : inter && pps.weightedPred;
    boolean inheritsWeights = explicit && readBaseWeightFlag(bits, extension);
    weights = explicit && !inheritsWeights ? readWeights(bits) : null;
    boolean marks = ownsReferences && nalRefIdc != 0;
    marking = marks ? readMarking(bits) : RefPicMarking.NONE;
    Prefix prefix =
        extension == null
            ? Prefix.ABSENT
            : Prefix.read(bits, extension, marks && !sps.requireSvc().restrictsHeaders());
    cabacInitIdc = pps.cabac && !type.isIntra() ? bits.ue("cabac_init_idc", 2) : 0;
    sliceQp =
        pps.picInitQp
            + bits.se("slice_qp_delta", -sps.qpOffset(0) - pps.picInitQp, 51 - pps.picInitQp);
    spForSwitch = type == SliceType.SP && bits.flag("sp_for_switch_flag");
    sliceQs =
        isSwitching()
            ? pps.picInitQs + bits.se("slice_qs_delta", -pps.picInitQs, 51 - pps.picInitQs)
            : 0;
    disableDeblockingFilterIdc =
        pps.deblockingFilterControlPresent
            ? bits.ue("disable_deblocking_filter_idc", scalable ? 6 : 2)
            : 0;
    boolean hasOffsets = pps.deblockingFilterControlPresent && disableDeblockingFilterIdc != 1;
    filterOffsetA = hasOffsets ? 2 * bits.se("slice_alpha_c0_offset_div2", -6, 6) : 0;
    filterOffsetB = hasOffsets ? 2 * bits.se("slice_beta_offset_div2", -6, 6) : 0;
    sliceGroupChangeCycle =
        bits.bits("slice_group_change_cycle", pps.sliceGroups.changeCycleBits());
    sliceId = partitioned ? bits.ue("slice_id", 1 << 20) : 0;
    layer = scalable ? new LayerHeader(bits, sps, prefix, inheritsWeights) : LayerHeader.BASE;
    sizeBytes = unit.end() - unit.start();
    firstDataBits = bits.peek32();
    validate();
  }

  /** Whether it has the other's place and size, and its data start the same. */
  public boolean looksLikeCopyOf(SliceHeader other) {
    return !startsPictureAfter(other)
        && sizeBytes == other.sizeBytes
        && firstDataBits == other.firstDataBits;
  }

  public boolean isMbaff() {
    return sps.mbAdaptiveFrameField && !structure.isField();
  }

  /** Whether this is an SP or SI slice. */
  public boolean isSwitching() {
    return type == SliceType.SP || type == SliceType.SI;
  }

  public boolean isDeblocked() {
    return disableDeblockingFilterIdc != 1;
  }

  /** Whether edges with other slices are filtered in macroblock order, as all edges inside are. */
  public boolean filtersBoundariesInTurn() {
    return disableDeblockingFilterIdc == 0 || disableDeblockingFilterIdc == 4;
  }

  /** Whether edges with other slices are filtered in a second stage (G.7.4.3.4). */
  public boolean filtersBoundariesLast() {
    return disableDeblockingFilterIdc == 3 || disableDeblockingFilterIdc == 6;
  }

  public boolean filtersChroma() {
    return disableDeblockingFilterIdc < 4;
  }

  public int heightInMbs() {
    return sps.frameHeightInMbs() / (structure.isField() ? 2 : 1);
  }

  public int firstMbAddress() {
    return isMbaff() ? 2 * firstMbInSlice : firstMbInSlice;
  }

  public int maxPicNum() {
    return structure.isField() ? 2 * sps.maxFrameNum() : sps.maxFrameNum();
  }

  public int currPicNum() {
    return structure.isField() ? 2 * frameNum + 1 : frameNum;
  }

  public int listLength(int list) {
    return list == 0 ? numRefIdxL0Active : numRefIdxL1Active;
  }

  /** Whether this slice starts another picture than the one {@code previous} is in (7.4.1.2.4). */
  public boolean startsPictureAfter(SliceHeader previous) {
    return isNumberedUnlike(previous) || !sps.unit.hasSameBytes(previous.sps.unit);
  }

  /** The same by its own fields alone, since quality layers have parameter sets of their own. */
  public boolean isNumberedUnlike(SliceHeader previous) {
    return frameNum != previous.frameNum
        || structure != previous.structure
        || (nalRefIdc == 0) != (previous.nalRefIdc == 0)
        || picOrderCntLsb != previous.picOrderCntLsb
        || deltaPicOrderCntBottom != previous.deltaPicOrderCntBottom
        || deltaPicOrderCnt0 != previous.deltaPicOrderCnt0
        || deltaPicOrderCnt1 != previous.deltaPicOrderCnt1
        || idr != previous.idr
        || idrPicId != previous.idrPicId;
  }

  private Structure readStructure(BitReader bits) {
    if (sps.frameMbsOnly || !bits.flag("field_pic_flag")) {
      return Structure.FRAME;
    }
    return bits.flag("bottom_field_flag") ? Structure.BOTTOM : Structure.TOP;
  }

  private int readListLength(BitReader bits, boolean override, int list) {
    String element = list == 0 ? "num_ref_idx_l0_active_minus1" : "num_ref_idx_l1_active_minus1";
    int inferred = list == 0 ? pps.numRefIdxL0DefaultActive : pps.numRefIdxL1DefaultActive;
    int length = override ? 1 + bits.ue(element, 31) : inferred;
    if (length > 16 && !structure.isField()) {
      throw StreamException.outOfRange(element, length - 1, 0, 15);
    }
    return length;
  }

  private List<ListModification> readModifications(BitReader bits, int list, int length) {
    return bits.within(
        list == 0 ? "ref_pic_list_modification_l0" : "ref_pic_list_modification_l1",
        () -> ListModification.readAll(bits, length, maxPicNum()));
  }

  private static boolean readBaseWeightFlag(BitReader bits, @Nullable ExtensionHeader extension) {
    return extension != null
        && extension.interLayerPrediction()
        && bits.flag("base_pred_weight_table_flag");
  }

  private WeightTable readWeights(BitReader bits) {
    return bits.within(
        "pred_weight_table",
        () ->
            new WeightTable(
                bits, sps.chromaArrayType() != 0, numRefIdxL0Active, numRefIdxL1Active));
  }

  private RefPicMarking readMarking(BitReader bits) {
    return bits.within("dec_ref_pic_marking", () -> RefPicMarking.read(bits, idr));
  }

  private void validate() {
    int macroblocks = sps.widthInMbs * heightInMbs();
    if (firstMbAddress() >= macroblocks) {
      throw StreamException.outOfRange(
          "first_mb_in_slice", firstMbInSlice, 0, macroblocks / (isMbaff() ? 2 : 1) - 1);
    }
    if (layer.id() > 0 && isSwitching()) {
      throw new StreamException(
          "slice_type is " + type + ", which a slice in scalable extension cannot be");
    }
    if (colourPlaneId > 2) {
      throw StreamException.outOfRange("colour_plane_id", colourPlaneId, 0, 2);
    }
    if (idr && (nalRefIdc == 0 || !type.isIntra())) {
      throw new StreamException("an IDR slice must be intra and a reference");
    }
  }
}
