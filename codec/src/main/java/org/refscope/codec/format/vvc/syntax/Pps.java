package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.WeightTable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/** A picture parameter set, with the sets that it names. */
public final class Pps {
  public final NalUnit unit;
  public final int id;
  public final Sps sps;

  /** The video parameter set that its sequence names, if there is one. */
  public final @Nullable NalUnit vps;

  public final FrameFormat format;

  /** The part of the picture that is matched to a reference's when either is resampled. */
  public final Area scalingWindow;

  public final List<String> flaws;

  final List<Integer> subpictureIds;
  final Partitioning partitioning;

  /** For each list, how many entries are active unless a slice says otherwise. */
  final List<Integer> defaultActive;

  private final Flags<PpsFlag> flags = new Flags<>("pps_");

  Pps(NalUnit unit, IntFunction<Sps> sequences, IntFunction<@Nullable NalUnit> videos) {
    this.unit = unit;
    BitReader bits = NalHeader.body(unit);
    id = readId(bits);
    sps = sequences.apply(bits.bits("pps_seq_parameter_set_id", 4));
    vps = videos.apply(sps.vpsId);
    flags.read(bits, PpsFlag.MIXED_NALU_TYPES_IN_PIC);
    format = readFormat(bits, sps.format);
    int width = format.codedWidth();
    int height = format.codedHeight();
    scalingWindow =
        bits.flag("pps_scaling_window_explicit_signalling_flag")
            ? Codes.window(
                name -> bits.se(name, -16 * Sps.MAX_SIDE, Sps.MAX_SIDE),
                "pps_scaling_win_",
                width,
                height,
                format.chroma())
            : format.crop();
    flags.read(bits, PpsFlag.OUTPUT_FLAG_PRESENT);
    boolean divided = !flags.read(bits, PpsFlag.NO_PIC_PARTITION);
    subpictureIds =
        bits.flag("pps_subpic_id_mapping_present_flag")
            ? readSubpictureIds(bits, divided)
            : sps.subpictures.ids();
    partitioning =
        divided
            ? new Partitioning(bits, sps, sps.ctusIn(width), sps.ctusIn(height))
            : new Partitioning(sps.ctusIn(width), sps.ctusIn(height));
    flags.read(bits, PpsFlag.CABAC_INIT_PRESENT);
    String active = "pps_num_ref_idx_default_active_minus1";
    defaultActive = List.of(bits.ue(active, 14) + 1, bits.ue(active, 14) + 1);
    flags.read(bits, PpsFlag.RPL1_IDX_PRESENT);
    flags.read(bits, PpsFlag.WEIGHTED_PRED);
    flags.read(bits, PpsFlag.WEIGHTED_BIPRED);
    if (bits.flag("pps_ref_wraparound_enabled_flag")) {
      bits.expGolomb("pps_pic_width_minus_wraparound_offset");
    }
    readQuantisers(bits);
    readDeblocking(bits, divided);
    if (divided) {
      readPlaces(bits);
    }
    flags.read(bits, PpsFlag.PICTURE_HEADER_EXTENSION_PRESENT);
    flags.read(bits, PpsFlag.SLICE_HEADER_EXTENSION_PRESENT);
    flaws = Codes.finish(bits, bits.flag("pps_extension_flag"));
  }

  public boolean has(PpsFlag flag) {
    return flags.has(flag);
  }

  /** Whether its sequence names a video parameter set that has not been sent. */
  public boolean lacksVps() {
    return sps.vpsId > 0 && vps == null;
  }

  static int readId(BitReader bits) {
    return bits.bits("pps_pic_parameter_set_id", 6);
  }

  WeightTable readWeights(BitReader bits, IntUnaryOperator lengthOf) {
    WeightTable.Planes planes =
        new WeightTable.Planes(format, sps.hasChroma(), sps.has(SpsFlag.EXTENDED_PRECISION));
    return bits.within("pred_weight_table", () -> WeightTable.read(bits, planes, lengthOf));
  }

  private static FrameFormat readFormat(BitReader bits, FrameFormat largest) {
    int width = bits.ue("pps_pic_width_in_luma_samples", largest.codedWidth());
    int height = bits.ue("pps_pic_height_in_luma_samples", largest.codedHeight());
    Sps.requireSize(width, height);
    boolean full = width == largest.codedWidth() && height == largest.codedHeight();
    Area crop = full ? largest.crop() : new Area(0, 0, width, height);
    if (bits.flag("pps_conformance_window_flag")) {
      crop =
          Codes.window(
              name -> bits.ue(name, Sps.MAX_SIDE),
              "pps_conf_win_",
              width,
              height,
              largest.chroma());
    }
    return new FrameFormat(
            width,
            height,
            crop,
            largest.chroma(),
            largest.lumaBits(),
            largest.chromaBits(),
            largest.appearance())
        .orEqual(largest);
  }

  private List<Integer> readSubpictureIds(BitReader bits, boolean divided) {
    int count =
        divided ? bits.ue("pps_num_subpics_minus1", sps.subpictures.areas().size() - 1) + 1 : 1;
    int idBits = bits.ue("pps_subpic_id_len_minus1", 15) + 1;
    List<Integer> ids = new ArrayList<>();
    Codes.repeat(count, () -> ids.add(bits.bits("pps_subpic_id", idBits)));
    return ids;
  }

  private void readQuantisers(BitReader bits) {
    bits.se("pps_init_qp_minus26");
    flags.read(bits, PpsFlag.CU_QP_DELTA_ENABLED);
    if (!flags.read(bits, PpsFlag.CHROMA_TOOL_OFFSETS_PRESENT)) {
      return;
    }
    Codes.signed(bits, "pps_cb_qp_offset pps_cr_qp_offset");
    boolean joint = bits.flag("pps_joint_cbcr_qp_offset_present_flag");
    if (joint) {
      bits.se("pps_joint_cbcr_qp_offset_value");
    }
    flags.read(bits, PpsFlag.SLICE_CHROMA_QP_OFFSETS_PRESENT);
    if (flags.read(bits, PpsFlag.CU_CHROMA_QP_OFFSET_LIST_ENABLED)) {
      String offsets =
          "pps_cb_qp_offset_list pps_cr_qp_offset_list"
              + (joint ? " pps_joint_cbcr_qp_offset_list" : "");
      Codes.repeat(
          bits.ue("pps_chroma_qp_offset_list_len_minus1", 5) + 1,
          () -> Codes.signed(bits, offsets));
    }
  }

  private void readDeblocking(BitReader bits, boolean divided) {
    if (!bits.flag("pps_deblocking_filter_control_present_flag")) {
      return;
    }
    boolean overridden = flags.read(bits, PpsFlag.DEBLOCKING_FILTER_OVERRIDE_ENABLED);
    boolean disabled = flags.read(bits, PpsFlag.DEBLOCKING_FILTER_DISABLED);
    if (divided && overridden) {
      flags.read(bits, PpsFlag.DBF_INFO_IN_PH);
    }
    if (!disabled) {
      Codes.deblockingOffsets(bits, "pps_", has(PpsFlag.CHROMA_TOOL_OFFSETS_PRESENT));
    }
  }

  /** Reads what stands once in the picture header, and not in each slice header. */
  private void readPlaces(BitReader bits) {
    boolean lists = flags.read(bits, PpsFlag.RPL_INFO_IN_PH);
    flags.read(bits, PpsFlag.SAO_INFO_IN_PH);
    flags.read(bits, PpsFlag.ALF_INFO_IN_PH);
    if (lists && (has(PpsFlag.WEIGHTED_PRED) || has(PpsFlag.WEIGHTED_BIPRED))) {
      flags.read(bits, PpsFlag.WP_INFO_IN_PH);
    }
    flags.read(bits, PpsFlag.QP_DELTA_INFO_IN_PH);
  }
}
