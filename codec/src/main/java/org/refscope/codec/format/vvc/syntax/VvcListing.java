package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.refscope.codec.format.nal.ListedSets;
import org.refscope.codec.format.nal.PlacedUnit;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.bits.UnitListing;

/** Lists the syntax of a picture's units, by running the scanner's parsers over them again. */
public final class VvcListing {
  private static final Glossary GLOSSARY = Glossary.beside(SeiPayload.class, VvcListing.class);

  private final ListedSets<Sps, Pps> sets = new ListedSets<>();
  private final HeaderReader headers = new HeaderReader(sets::pps);
  private final int layerId;
  private int sliceCount;

  private VvcListing(Pps inForce, int layerId) {
    this.layerId = layerId;
    sets.addSps(inForce.sps.id, inForce.sps);
    sets.addPps(inForce.id, inForce);
  }

  /** {@code pps} and {@code adaptationSets} are those that the picture's headers name. */
  public static List<SyntaxUnit> of(
      List<PlacedUnit> units, Pps pps, List<NalUnit> adaptationSets, int layerId) {
    List<NalUnit> inForce = new ArrayList<>(Stream.ofNullable(pps.vps).toList());
    inForce.addAll(List.of(pps.sps.unit, pps.unit));
    inForce.addAll(adaptationSets);
    return PlacedUnit.withHeaders(inForce.stream(), units).stream()
        .map(new VvcListing(pps, layerId)::list)
        .toList();
  }

  private SyntaxUnit list(PlacedUnit placed) {
    NalUnit unit = placed.unit();
    int type = NalType.of(unit);
    String name = GLOSSARY.meaning("nal_unit_type", type);
    UnitListing listing =
        placed
            .listing(true, GLOSSARY)
            .header(
                "nal_unit_header",
                "forbidden_zero_bit nuh_reserved_zero_bit nuh_layer_id:6 nal_unit_type:5 nuh_temporal_id_plus1:3");
    if (NalHeader.layerOf(unit) > layerId) {
      listing
          .as(SyntaxUnit.Role.OTHER_LAYER)
          .distinguishedBy("(layer " + listing.valueOf("nuh_layer_id") + ")");
    } else {
      listing.read(8, () -> readPayload(unit, listing));
      listing.as(roleOf(type)).distinguishedBy(distinctionOf(type, listing));
    }
    return listing.finish(
        name.isEmpty() ? "unit of type " + type : name,
        placed.remark(),
        NalType.isSlice(type) ? "slice_data" : UnitListing.REMAINING);
  }

  private static SyntaxUnit.Role roleOf(int type) {
    return switch (type) {
      case NalType.PREFIX_SEI, NalType.SUFFIX_SEI -> SyntaxUnit.Role.METADATA;
      case NalType.FILLER -> SyntaxUnit.Role.FILLER;
      default ->
          NalType.isParameterSet(type) ? SyntaxUnit.Role.PARAMETER_SET : SyntaxUnit.Role.PICTURE;
    };
  }

  private String distinctionOf(int type, UnitListing listing) {
    if (NalType.isSlice(type)) {
      boolean intraOnly =
          listing.valueOf("sh_slice_type").isEmpty()
              && !listing.valueOf("byte_alignment_bit_equal_to_one").isEmpty();
      return sliceCount++ + " " + (intraOnly ? "(I)" : listing.bracketed("sh_slice_type"));
    }
    return switch (type) {
      case NalType.VPS -> listing.valueOf("vps_video_parameter_set_id");
      case NalType.SPS -> listing.valueOf("sps_seq_parameter_set_id");
      case NalType.PPS -> listing.valueOf("pps_pic_parameter_set_id");
      case NalType.PREFIX_APS, NalType.SUFFIX_APS ->
          listing.valueOf("aps_adaptation_parameter_set_id")
              + " "
              + listing.bracketed("aps_params_type");
      default -> listing.bracketed("payloadType");
    };
  }

  private void readPayload(NalUnit unit, UnitListing listing) {
    int type = NalHeader.of(unit).type();
    BitReader bits = NalHeader.body(unit);
    switch (type) {
      case NalType.OPERATING_POINT -> readOperatingPoint(bits);
      case NalType.DECODING_CAPABILITY -> {
        bits.bits("dci_reserved_zero_4bits", 4);
        Codes.repeat(bits.bits("dci_num_ptls_minus1", 4) + 1, () -> ProfileTierLevel.read(bits, 1));
        bits.flag("dci_extension_flag");
      }
      case NalType.VPS -> readLayers(bits);
      case NalType.SPS -> {
        Sps sps = new Sps(unit);
        sets.addSps(sps.id, sps);
      }
      case NalType.PPS ->
          bits.within("pic_parameter_set_rbsp", () -> new Pps(unit, sets::sps, id -> null));
      case NalType.PREFIX_APS, NalType.SUFFIX_APS -> ApsSyntax.read(unit);
      case NalType.PICTURE_HEADER -> headers.readPictureHeader(unit);
      case NalType.DELIMITER -> bits.fields("aud_irap_or_gdr_flag aud_pic_type:3");
      case NalType.PREFIX_SEI, NalType.SUFFIX_SEI ->
          SeiPayload.readAll(bits, GLOSSARY, message -> SeiMessages.read(bits, message));
      default -> {
        if (NalType.isSlice(type)) {
          headers.readSlice(unit);
          listing.dataFromNextByte();
        }
      }
    }
  }

  private static void readOperatingPoint(BitReader bits) {
    boolean layerSet = bits.flag("opi_ols_info_present_flag");
    boolean subLayer = bits.flag("opi_htid_info_present_flag");
    if (layerSet) {
      bits.expGolomb("opi_ols_idx");
    }
    if (subLayer) {
      bits.bits("opi_htid_plus1", 3);
    }
    bits.flag("opi_extension_flag");
  }

  /** A video parameter set, up to its output layer sets. */
  private static void readLayers(BitReader bits) {
    bits.bits("vps_video_parameter_set_id", 4);
    int layers = bits.bits("vps_max_layers_minus1", 6) + 1;
    int subLayers = bits.bits("vps_max_sublayers_minus1", 3) + 1;
    Codes.flagIf(bits, layers > 1 && subLayers > 1, "vps_default_ptl_dpb_hrd_max_tid_flag");
    boolean independent = layers == 1 || bits.flag("vps_all_independent_layers_flag");
    for (int layer = 0; layer < layers; layer++) {
      bits.bits("vps_layer_id", 6);
      if (layer > 0 && !independent && !bits.flag("vps_independent_layer_flag")) {
        boolean limited = bits.flag("vps_max_tid_ref_present_flag");
        for (int lower = 0; lower < layer; lower++) {
          if (bits.flag("vps_direct_ref_layer_flag") && limited) {
            bits.bits("vps_max_tid_il_ref_pics_plus1", 3);
          }
        }
      }
    }
  }
}
