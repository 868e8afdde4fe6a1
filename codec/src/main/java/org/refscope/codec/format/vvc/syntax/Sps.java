package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.BufferLimits;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.DeclaredBuffer;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Limits;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** A sequence parameter set. */
public final class Sps {
  /** The longest side that any level allows, rounded up. */
  static final int MAX_SIDE = 1 << 15;

  private static final int MAX_LIST_STRUCTURES = 64;
  private static final int MAX_DPB_SIZE = 16;

  public final NalUnit unit;
  public final int id;
  public final int subLayers;
  public final ProfileTierLevel profile;

  /** That of its largest pictures. */
  public final FrameFormat format;

  public final int pocLsbBits;
  public final BufferLimits limits;
  public final double framesPerSecond;
  public final List<String> flaws;

  final int vpsId;
  final int log2CtuSize;
  final Subpictures subpictures;

  /** The length of ph_poc_msb_cycle_val, or 0 if no picture has one. */
  final int pocMsbBits;

  final int extraPictureHeaderBits;
  final int extraSliceHeaderBits;

  /** For each of the two lists, the structures that a header may choose from. */
  final List<List<ListStructure>> listStructures = new ArrayList<>();

  private final int limitSets;
  private final int limitsStartBits;

  /** Where the first zero bits that fill a byte start, after the limits. */
  private final int paddingBits;

  private final Flags<SpsFlag> flags = new Flags<>("sps_");

  Sps(NalUnit source) {
    unit = source.detached();
    BitReader bits = NalHeader.body(unit);
    id = bits.bits("sps_seq_parameter_set_id", 4);
    vpsId = bits.bits("sps_video_parameter_set_id", 4);
    subLayers = Elements.atMost(bits, "sps_max_sublayers_minus1", 3, 6) + 1;
    Chroma chroma = Elements.CHROMA_FORMATS.get(bits.bits("sps_chroma_format_idc", 2));
    log2CtuSize = Elements.atMost(bits, "sps_log2_ctu_size_minus5", 2, 2) + 5;
    boolean selfContained = flags.read(bits, SpsFlag.PTL_DPB_HRD_PARAMS_PRESENT);
    profile = selfContained ? ProfileTierLevel.read(bits, subLayers) : ProfileTierLevel.UNSTATED;
    bits.flag("sps_gdr_enabled_flag");
    if (bits.flag("sps_ref_pic_resampling_enabled_flag")) {
      bits.flag("sps_res_change_in_clvs_allowed_flag");
    }
    int width = bits.ue("sps_pic_width_max_in_luma_samples", MAX_SIDE);
    int height = bits.ue("sps_pic_height_max_in_luma_samples", MAX_SIDE);
    requireSize(width, height);
    Area crop =
        bits.flag("sps_conformance_window_flag")
            ? Codes.window(name -> bits.ue(name, MAX_SIDE), "sps_conf_win_", width, height, chroma)
            : new Area(0, 0, width, height);
    subpictures =
        flags.read(bits, SpsFlag.SUBPIC_INFO_PRESENT)
            ? Subpictures.read(bits, ctusIn(width), ctusIn(height))
            : Subpictures.whole(ctusIn(width), ctusIn(height));
    int depth = bits.ue("sps_bitdepth_minus8", 8) + 8;
    flags.read(bits, SpsFlag.ENTROPY_CODING_SYNC_ENABLED);
    flags.read(bits, SpsFlag.ENTRY_POINT_OFFSETS_PRESENT);
    pocLsbBits = Elements.atMost(bits, "sps_log2_max_pic_order_cnt_lsb_minus4", 4, 12) + 4;
    pocMsbBits =
        bits.flag("sps_poc_msb_cycle_flag")
            ? bits.ue("sps_poc_msb_cycle_len_minus1", 31 - pocLsbBits) + 1
            : 0;
    extraPictureHeaderBits = readExtraBits(bits, "ph");
    extraSliceHeaderBits = readExtraBits(bits, "sh");
    limitSets =
        selfContained && subLayers > 1 && bits.flag("sps_sublayer_dpb_params_flag") ? subLayers : 1;
    limitsStartBits = bits.positionBits();
    limits =
        selfContained
            ? BufferLimits.read(bits, "dpb_", limitSets)
            : new BufferLimits(MAX_DPB_SIZE, MAX_DPB_SIZE - 1, Integer.MAX_VALUE);
    SpsTools tools = new SpsTools(bits, flags, chroma);
    tools.readBeforeLists(log2CtuSize);
    readListStructures(bits);
    tools.readAfterLists();
    framesPerSecond =
        selfContained && bits.flag("sps_timing_hrd_params_present_flag")
            ? Usability.readTiming(bits, subLayers)
            : 0;
    bits.flag("sps_field_seq_flag");
    int vuiBytes =
        bits.flag("sps_vui_parameters_present_flag")
            ? bits.ue("sps_vui_payload_size_minus1", 1023) + 1
            : 0;
    paddingBits = vuiBytes > 0 ? bits.positionBits() : bits.stopBitPosition() + 1;
    Appearance appearance =
        vuiBytes > 0 ? Usability.readVui(bits, vuiBytes) : Appearance.UNSPECIFIED;
    format = new FrameFormat(width, height, crop, chroma, depth, depth, appearance);
    flaws = Codes.finish(bits, tools.readExtensions());
  }

  public boolean has(SpsFlag flag) {
    return flags.has(flag);
  }

  public boolean hasChroma() {
    return format.chroma() != Chroma.MONOCHROME;
  }

  /** The set with no reordering declared, so that a decoder hands each picture over at once. */
  public NalUnit withoutReordering() {
    BitReader bits = unit.payload();
    bits.seek(limitsStartBits);
    List<Withholding> elements = new ArrayList<>();
    for (int i = 0; i < limitSets && has(SpsFlag.PTL_DPB_HRD_PARAMS_PRESENT); i++) {
      bits.expGolomb("dpb_max_dec_pic_buffering_minus1");
      int start = bits.positionBits();
      bits.expGolomb("dpb_max_num_reorder_pics");
      elements.add(new Withholding(start, bits.positionBits()));
      bits.expGolomb("dpb_max_latency_increase_plus1");
    }
    return Withholding.removeAll(unit, elements, paddingBits);
  }

  public DeclaredBuffer declaredBuffer() {
    return has(SpsFlag.PTL_DPB_HRD_PARAMS_PRESENT)
        ? new DeclaredBuffer(
            limits.capacity(),
            true,
            limits.reorderPictures(),
            profile.maxDpbSize((long) format.codedWidth() * format.codedHeight()))
        : DeclaredBuffer.NONE;
  }

  public @Nullable DeclaredLevel level() {
    return profile
        .bounds()
        .map(
            bounds ->
                new DeclaredLevel(
                    profile.levelName(),
                    bounds,
                    format.codedWidth(),
                    format.codedHeight(),
                    framesPerSecond,
                    0,
                    0))
        .orElse(null);
  }

  static void requireSize(int width, int height) {
    Optional<String> refusal = Limits.refusalOfSize(width, height);
    if (refusal.isPresent()) {
      throw new StreamException(refusal.get());
    }
  }

  int ctusIn(int samples) {
    return -(-samples >> log2CtuSize);
  }

  private static int readExtraBits(BitReader bits, String header) {
    int present = 0;
    for (int left = 8 * bits.bits("sps_num_extra_" + header + "_bytes", 2); left > 0; left--) {
      present += bits.bits("sps_extra_" + header + "_bit_present_flag", 1);
    }
    return present;
  }

  private void readListStructures(BitReader bits) {
    flags.read(bits, SpsFlag.LONG_TERM_REF_PICS);
    if (vpsId > 0) {
      flags.read(bits, SpsFlag.INTER_LAYER_PREDICTION_ENABLED);
    }
    flags.read(bits, SpsFlag.IDR_RPL_PRESENT);
    boolean same = bits.flag("sps_rpl1_same_as_rpl0_flag");
    for (int list = 0; list < (same ? 1 : 2); list++) {
      List<ListStructure> structures = new ArrayList<>();
      Codes.repeat(
          bits.ue("sps_num_ref_pic_lists", MAX_LIST_STRUCTURES),
          () -> structures.add(ListStructure.read(bits, this, true)));
      listStructures.add(structures);
    }
    if (same) {
      listStructures.add(listStructures.get(0));
    }
  }
}
