package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/** A picture parameter set, bound to the sets above it as they were when a slice named it. */
public final class Pps {
  public final NalUnit unit;
  public final int id;
  public final Sps sps;

  /** Null if the stream lacks it; decoding the base layer needs nothing from it. */
  public final @Nullable Vps vps;

  public final boolean signDataHiding;
  public final boolean constrainedIntraPred;
  public final boolean transformSkipEnabled;
  public final boolean cuQpDeltaEnabled;
  public final int cuQpDeltaDepth;
  public final ChromaOffsets chromaOffsets;
  public final boolean transquantBypassEnabled;
  public final boolean wavefronts;
  public final TileGrid tiles;

  /** The lists in force, its own or the sequence's; null if they are switched off. */
  public final @Nullable ScalingLists scalingLists;

  public final int log2ParallelMergeLevel;
  public final PpsRangeExtension range;

  /** Whether a picture is in its own lists, as screen content coding allows. */
  public final boolean currentPictureIsReference;

  /** What is illegal in it, but does not stop decoding. */
  public final List<String> flaws;

  final boolean dependentSegmentsEnabled;
  final boolean outputFlagPresent;
  final int extraSliceHeaderBits;
  final boolean cabacInitPresent;
  final int defaultLength0;
  final int defaultLength1;
  final int initQp;
  final boolean sliceChromaOffsetsPresent;
  public final boolean weightedPred;
  public final boolean weightedBipred;
  final boolean tilesEnabled;
  final boolean filtersAcrossSlices;
  final boolean deblockingOverrideEnabled;
  final Deblocking deblocking;
  final boolean listsModificationPresent;
  final boolean sliceHeaderExtensionPresent;

  private final boolean screenContent;

  Pps(NalUnit unit, IntFunction<Sps> sequences, IntFunction<@Nullable Vps> videos) {
    this.unit = unit;
    BitReader bits = NalHeader.body(unit);
    id = readId(bits);
    sps = sequences.apply(bits.ue("pps_seq_parameter_set_id", 15));
    vps = videos.apply(sps.vpsId);
    dependentSegmentsEnabled = bits.flag("dependent_slice_segments_enabled_flag");
    outputFlagPresent = bits.flag("output_flag_present_flag");
    extraSliceHeaderBits = bits.bits("num_extra_slice_header_bits", 3);
    signDataHiding = bits.flag("sign_data_hiding_enabled_flag");
    cabacInitPresent = bits.flag("cabac_init_present_flag");
    defaultLength0 = bits.ue("num_ref_idx_l0_default_active_minus1", 14) + 1;
    defaultLength1 = bits.ue("num_ref_idx_l1_default_active_minus1", 14) + 1;
    // Only its sum with a slice's delta is used, and each slice checks that.
    initQp = 26 + bits.se("init_qp_minus26", Short.MIN_VALUE, Short.MAX_VALUE);
    bits.tolerate("init_qp_minus26", initQp - 26, -26 - sps.qpOffset(0), 25);
    constrainedIntraPred = bits.flag("constrained_intra_pred_flag");
    transformSkipEnabled = bits.flag("transform_skip_enabled_flag");
    cuQpDeltaEnabled = bits.flag("cu_qp_delta_enabled_flag");
    cuQpDeltaDepth = cuQpDeltaEnabled ? bits.ue("diff_cu_qp_delta_depth", 3) : 0;
    chromaOffsets = ChromaOffsets.read(bits, "pps_cb_qp_offset", "pps_cr_qp_offset");
    sliceChromaOffsetsPresent = bits.flag("pps_slice_chroma_qp_offsets_present_flag");
    weightedPred = bits.flag("weighted_pred_flag");
    weightedBipred = bits.flag("weighted_bipred_flag");
    transquantBypassEnabled = bits.flag("transquant_bypass_enabled_flag");
    tilesEnabled = bits.flag("tiles_enabled_flag");
    wavefronts = bits.flag("entropy_coding_sync_enabled_flag");
    tiles = tilesEnabled ? TileGrid.read(bits, sps) : TileGrid.single(sps);
    filtersAcrossSlices = bits.flag("pps_loop_filter_across_slices_enabled_flag");
    boolean controlsDeblocking = bits.flag("deblocking_filter_control_present_flag");
    deblockingOverrideEnabled =
        controlsDeblocking && bits.flag("deblocking_filter_override_enabled_flag");
    deblocking = controlsDeblocking ? Deblocking.read(bits, "pps_") : Deblocking.DEFAULT;
    ScalingLists lists =
        bits.flag("pps_scaling_list_data_present_flag")
            ? ScalingLists.read(bits)
            : sps.scalingLists;
    scalingLists = sps.scalingLists == null ? null : lists;
    listsModificationPresent = bits.flag("lists_modification_present_flag");
    log2ParallelMergeLevel =
        bits.ue("log2_parallel_merge_level_minus2", sps.sizes.log2Ctb() - 2) + 2;
    sliceHeaderExtensionPresent = bits.flag("slice_segment_header_extension_present_flag");
    Extensions extensions = Extensions.read(bits, "pps_", sps.profile);
    range =
        extensions.range()
            ? PpsRangeExtension.read(bits, sps, transformSkipEnabled)
            : PpsRangeExtension.ABSENT;
    screenContent = extensions.screenContent();
    currentPictureIsReference =
        screenContent && !extensions.layered() && bits.flag("pps_curr_pic_ref_enabled_flag");
    flaws = extensions.flawsAtEnd(bits);
  }

  static int readId(BitReader bits) {
    return bits.ue("pps_pic_parameter_set_id", 63);
  }

  /** What it or its sequence uses that our decoder lacks, in a few words. */
  public Optional<String> unsupportedTool() {
    return screenContent ? Optional.of("screen content coding") : sps.unsupportedTool();
  }
}
