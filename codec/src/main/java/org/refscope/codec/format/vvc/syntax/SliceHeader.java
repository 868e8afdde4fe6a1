package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.format.nal.WeightTable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** A slice header, with the picture header that it holds or follows. */
public final class SliceHeader {
  /** Room for an entry point in each row of coding trees of each tile, at any real size. */
  static final int MAX_BYTES = 1 << 15;

  private static final List<PictureType> TYPES =
      List.of(PictureType.B, PictureType.P, PictureType.I);

  public final NalHeader nal;
  public final PictureHeader picture;
  public final PictureType type;
  public final boolean noOutputOfPriorPics;
  public final List<CodedList> lists;

  /** Whether it states its own numbers of active entries. */
  public final boolean overridesActive;

  /** Null if it uses no temporal motion vector prediction. */
  public final @Nullable Collocated collocated;

  public final boolean weighted;
  public final WeightTable weights;
  public final List<ApsName> adaptationSets;

  final boolean holdsPictureHeader;

  /** It grows from each slice of a picture to the next. */
  final int place;

  /** Where its byte alignment starts in the payload. */
  final int endBits;

  private final int[] active = new int[2];
  private int substreams;

  /** {@code separate} is the picture header that came as a unit of its own, if any did. */
  SliceHeader(
      NalHeader nal, BitReader bits, IntFunction<Pps> sets, @Nullable PictureHeader separate) {
    this.nal = nal;
    holdsPictureHeader = bits.flag("sh_picture_header_in_slice_header_flag");
    if (holdsPictureHeader) {
      picture = bits.within("picture_header_structure", () -> new PictureHeader(bits, sets));

    } else if (separate != null) {
      picture = separate;
    } else {
      throw new StreamException("its picture header is missing");
    }
    Pps pps = picture.pps;
    place = readPlace(bits, pps);
    type = picture.allowsInter ? TYPES.get(bits.ue("sh_slice_type", 2)) : PictureType.I;
    noOutputOfPriorPics =
        nal.type() >= NalType.IDR_W_RADL && bits.flag("sh_no_output_of_prior_pics_flag");

    adaptationSets = new ArrayList<>(picture.adaptationSets);
    if (pps.sps.has(SpsFlag.ALF_ENABLED) && !pps.has(PpsFlag.ALF_INFO_IN_PH)) {
      adaptationSets.addAll(ApsName.readLoopFilters(bits, "sh_", pps.sps));
    }
    Codes.flagIf(bits, picture.mapsLuma && !holdsPictureHeader, "sh_lmcs_used_flag");
    Codes.flagIf(
        bits, picture.hasScalingLists && !holdsPictureHeader, "sh_explicit_scaling_list_used_flag");
    boolean ownLists =
        !pps.has(PpsFlag.RPL_INFO_IN_PH)
            && (!NalType.isIdr(nal.type()) || pps.sps.has(SpsFlag.IDR_RPL_PRESENT));
    lists = ownLists ? CodedList.readBoth(bits, pps) : picture.lists;
    overridesActive = readActiveCounts(bits, pps);
    boolean inter = type != PictureType.I;
    Codes.flagIf(bits, inter && pps.has(PpsFlag.CABAC_INIT_PRESENT), "sh_cabac_init_flag");
    collocated = inter && picture.temporalMvp ? readCollocated(bits) : null;
    weighted =
        inter && pps.has(type == PictureType.B ? PpsFlag.WEIGHTED_BIPRED : PpsFlag.WEIGHTED_PRED);
    weights =
        weighted && !pps.has(PpsFlag.WP_INFO_IN_PH)
            ? pps.readWeights(bits, this::activeCount)
            : picture.weights;
    readQuantisersAndFilters(bits, pps);
    readResidualTools(bits, pps.sps);
    readEnd(bits, pps);
    endBits = bits.positionBits();
    if (!bits.flag("byte_alignment_bit_equal_to_one")) {
      throw new StreamException("it does not end with the byte alignment");
    }
    Codes.align(bits, "byte_alignment_bit_equal_to_zero");
  }

  /** How many of a list's entries it may predict from. The others only keep their pictures. */
  public int activeCount(int list) {
    return active[list];
  }

  /** The lists that it predicts from: none, one or two. */
  public int listCount() {
    return switch (type) {
      case I -> 0;
      case P -> 1;
      case B -> 2;
    };
  }

  private int readPlace(BitReader bits, Pps pps) {
    Sps sps = pps.sps;
    Partitioning parts = pps.partitioning;
    boolean byRow = sps.has(SpsFlag.ENTROPY_CODING_SYNC_ENABLED);
    int subpicture = 0;
    if (sps.has(SpsFlag.SUBPIC_INFO_PRESENT)) {
      int id = bits.bits("sh_subpic_id", sps.subpictures.idBits());
      subpicture = pps.subpictureIds.indexOf(id);
      if (subpicture < 0) {
        throw new StreamException("sh_subpic_id is " + id + ", and no subpicture has that id");
      }
    }
    List<Area> slices = parts.slicesIn(sps.subpictures.areas().get(subpicture));
    int choices = parts.hasRectangularSlices() ? slices.size() : parts.tileCount();
    if (choices == 0) {
      throw new StreamException("its subpicture has no slice");
    }
    int address = choices > 1 ? Elements.index(bits, "sh_slice_address", choices) : 0;
    Codes.repeat(sps.extraSliceHeaderBits, () -> bits.flag("sh_extra_bit"));
    if (parts.hasRectangularSlices()) {
      substreams = parts.substreamsIn(slices.get(address), byRow);
    } else {
      int later = choices - address - 1;
      int last = address + (later > 0 ? bits.ue("sh_num_tiles_in_slice_minus1", later) : 0);
      substreams =
          IntStream.rangeClosed(address, last)
              .map(tile -> parts.substreamsIn(parts.tile(tile), byRow))
              .sum();
    }
    return (subpicture << Short.SIZE) + address;
  }

  private boolean readActiveCounts(BitReader bits, Pps pps) {
    boolean overrides =
        lists.stream().limit(listCount()).anyMatch(list -> list.size() > 1)
            && bits.flag("sh_num_ref_idx_active_override_flag");
    for (int list = 0; list < listCount(); list++) {
      int entries = lists.get(list).size();
      if (entries == 0) {
        throw new StreamException("it is a " + type + " slice, but list " + list + " has no entry");
      }
      active[list] =
          overrides && entries > 1
              ? bits.ue("sh_num_ref_idx_active_minus1", Math.min(15, entries) - 1) + 1
              : Math.min(entries, pps.defaultActive.get(list));
    }
    return overrides;
  }

  private Collocated readCollocated(BitReader bits) {
    Collocated shared = picture.collocated;
    if (shared == null) {
      return Collocated.read(bits, "sh_", this::activeCount);
    }
    Collocated own = type == PictureType.B ? shared : new Collocated(0, shared.index());
    if (own.index() >= active[own.list()]) {
      throw StreamException.outOfRange(
          "ph_collocated_ref_idx", own.index(), 0, active[own.list()] - 1);
    }
    return own;
  }

  private static void readQuantisersAndFilters(BitReader bits, Pps pps) {
    if (!pps.has(PpsFlag.QP_DELTA_INFO_IN_PH)) {
      bits.se("sh_qp_delta");
    }
    if (pps.has(PpsFlag.SLICE_CHROMA_QP_OFFSETS_PRESENT)) {
      Codes.signed(
          bits,
          "sh_cb_qp_offset sh_cr_qp_offset"
              + (pps.sps.has(SpsFlag.JOINT_CBCR_ENABLED) ? " sh_joint_cbcr_qp_offset" : ""));
    }
    Codes.flagIf(
        bits,
        pps.has(PpsFlag.CU_CHROMA_QP_OFFSET_LIST_ENABLED),
        "sh_cu_chroma_qp_offset_enabled_flag");
    if (pps.sps.has(SpsFlag.SAO_ENABLED) && !pps.has(PpsFlag.SAO_INFO_IN_PH)) {
      bits.flag("sh_sao_luma_used_flag");
      Codes.flagIf(bits, pps.sps.hasChroma(), "sh_sao_chroma_used_flag");
    }
    if (pps.has(PpsFlag.DEBLOCKING_FILTER_OVERRIDE_ENABLED) && !pps.has(PpsFlag.DBF_INFO_IN_PH)) {
      Codes.deblocking(bits, "sh_", pps);
    }
  }

  private static void readResidualTools(BitReader bits, Sps sps) {
    boolean usesParity =
        (sps.has(SpsFlag.DEP_QUANT_ENABLED) && bits.flag("sh_dep_quant_used_flag"))
            || (sps.has(SpsFlag.SIGN_DATA_HIDING_ENABLED)
                && bits.flag("sh_sign_data_hiding_used_flag"));
    boolean regularOnly =
        sps.has(SpsFlag.TRANSFORM_SKIP_ENABLED)
            && !usesParity
            && bits.flag("sh_ts_residual_coding_disabled_flag");
    if (!regularOnly && sps.has(SpsFlag.TS_RESIDUAL_CODING_RICE_PRESENT_IN_SH)) {
      bits.bits("sh_ts_residual_coding_rice_idx_minus1", 3);
    }
    Codes.flagIf(
        bits, sps.has(SpsFlag.REVERSE_LAST_SIG_COEFF_ENABLED), "sh_reverse_last_sig_coeff_flag");
  }

  private void readEnd(BitReader bits, Pps pps) {
    if (pps.has(PpsFlag.SLICE_HEADER_EXTENSION_PRESENT)) {
      Codes.repeat(
          bits.ue("sh_slice_header_extension_length", 256),
          () -> bits.bits("sh_slice_header_extension_data_byte", 8));
    }
    if (pps.sps.has(SpsFlag.ENTRY_POINT_OFFSETS_PRESENT) && substreams > 1) {
      int length = bits.ue("sh_entry_offset_len_minus1", 31) + 1;
      Codes.repeat(substreams - 1, () -> bits.bits("sh_entry_point_offset_minus1", length));
    }
  }
}
