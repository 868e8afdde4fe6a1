package org.refscope.codec.format.h264.syntax;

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
public final class H264Listing {
  private static final Glossary GLOSSARY = Glossary.beside(SeiPayload.class, H264Listing.class);

  private final ListedSets<Sps, Pps> sets = new ListedSets<>();
  private final ListedSets<Sps, Pps> subsets = new ListedSets<>();
  private final Sps active;

  /** The DQId of the highest SVC layer whose slice headers are read. */
  private final int highestLayer;

  private final List<Pps> layerSets;
  private int sliceCount;

  private H264Listing(List<Pps> inForce, int highestLayer) {
    this.highestLayer = highestLayer;
    layerSets = inForce.stream().filter(pps -> pps.sps.isSubset()).toList();
    active =
        inForce.stream()
            .map(pps -> pps.sps)
            .filter(sps -> !sps.isSubset())
            .findFirst()
            .orElse(inForce.get(0).sps);
    for (Pps pps : inForce) {
      ListedSets<Sps, Pps> kind = pps.sps.isSubset() ? subsets : sets;
      kind.addSps(pps.sps.id, pps.sps);
      kind.addPps(pps.id, pps);
    }
  }

  /**
   * {@code inForce} are the sets that the picture's slices name, up to DQId {@code highestLayer}.
   */
  public static List<SyntaxUnit> of(List<PlacedUnit> units, List<Pps> inForce, int highestLayer) {
    H264Listing listing = new H264Listing(inForce, highestLayer);
    return PlacedUnit.withHeaders(
            inForce.stream().flatMap(pps -> Stream.of(pps.sps.unit, pps.unit)), units)
        .stream()
        .map(listing::list)
        .toList();
  }

  private SyntaxUnit list(PlacedUnit placed) {
    NalUnit unit = placed.unit();
    int type = NalType.of(unit);
    String name = GLOSSARY.meaning("nal_unit_type", type);
    boolean slice = NalType.isBaseSliceData(type) || type == NalType.SLICE_EXTENSION;
    UnitListing listing =
        placed
            .listing(true, GLOSSARY)
            .header("nal_unit_header", "forbidden_zero_bit nal_ref_idc:2 nal_unit_type:5")
            .read(8, () -> readPayload(unit));
    return listing
        .as(roleOf(unit))
        .distinguishedBy(distinctionOf(type, listing))
        .finish(
            name.isEmpty() ? "unit of type " + type : name,
            placed.remark(),
            slice ? "slice_data" : UnitListing.REMAINING);
  }

  private SyntaxUnit.Role roleOf(NalUnit unit) {
    return switch (NalType.of(unit)) {
      case NalType.SPS, NalType.SUBSET_SPS, NalType.PPS -> SyntaxUnit.Role.PARAMETER_SET;
      case NalType.SEI -> SyntaxUnit.Role.METADATA;
      case NalType.FILLER -> SyntaxUnit.Role.FILLER;
      case NalType.AUXILIARY_SLICE, NalType.DEPTH_SLICE_EXTENSION -> SyntaxUnit.Role.OTHER_LAYER;
      case NalType.SLICE_EXTENSION ->
          highestLayer > 0 && ExtensionHeader.isOfLayerUpTo(unit, highestLayer)
              ? SyntaxUnit.Role.PICTURE
              : SyntaxUnit.Role.OTHER_LAYER;
      default -> SyntaxUnit.Role.PICTURE;
    };
  }

  private String distinctionOf(int type, UnitListing listing) {
    return switch (type) {
      case NalType.SLICE, NalType.PARTITION_A, NalType.IDR ->
          sliceCount++ + " " + listing.bracketed("slice_type");
      case NalType.PARTITION_B, NalType.PARTITION_C ->
          "(slice_id " + listing.valueOf("slice_id") + ")";
      case NalType.SLICE_EXTENSION -> layerOf(listing);
      case NalType.SPS, NalType.SUBSET_SPS -> listing.valueOf("seq_parameter_set_id");
      case NalType.PPS -> listing.valueOf("pic_parameter_set_id");
      case NalType.SEI -> listing.bracketed("payloadType");
      default -> "";
    };
  }

  private static String layerOf(UnitListing extension) {
    String view = extension.valueOf("view_id");
    return view.isEmpty()
        ? "(layer "
            + extension.valueOf("dependency_id")
            + ","
            + extension.valueOf("quality_id")
            + ")"
        : "(view " + view + ")";
  }

  private void readPayload(NalUnit unit) {
    BitReader bits = unit.payload();
    switch (NalType.of(unit)) {
      case NalType.SLICE, NalType.PARTITION_A, NalType.IDR ->
          bits.within("slice_header", () -> new SliceHeader(unit, bits, sets::pps));
      case NalType.PARTITION_B, NalType.PARTITION_C -> bits.expGolomb("slice_id");
      case NalType.SEI ->
          SeiPayload.readAll(bits, GLOSSARY, type -> SeiMessages.read(bits, type, active));
      case NalType.SPS, NalType.SUBSET_SPS -> {
        Sps sps =
            NalType.of(unit) == NalType.SUBSET_SPS && highestLayer > 0
                ? Sps.ofSubset(unit)
                : new Sps(unit);
        sets.addSps(sps.id, sps);
      }
      case NalType.PPS ->
          bits.within(
              "pic_parameter_set_rbsp",
              () -> new Pps(unit, isOfLayer(unit) ? subsets::sps : sets::sps));
      case NalType.DELIMITER -> bits.bits("primary_pic_type", 3);
      case NalType.PREFIX -> Prefix.read(unit);
      case NalType.SLICE_EXTENSION -> {
        if (highestLayer > 0 && ExtensionHeader.isOfLayerUpTo(unit, highestLayer)) {
          bits.within(
              "slice_header_in_scalable_extension",
              () -> new SliceHeader(unit, bits, subsets::pps));
        } else {
          ExtensionHeader.read(bits);
        }
      }
      default -> {}
    }
  }

  /** Whether slices above the base layer name this picture parameter set. */
  private boolean isOfLayer(NalUnit pps) {
    return layerSets.stream().anyMatch(set -> set.unit.hasSameBytes(pps));
  }
}
