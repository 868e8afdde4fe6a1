package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.ListedSets;
import org.refscope.codec.format.nal.PlacedUnit;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.bits.UnitListing;

/** Lists the syntax of a picture's units, by running the scanner's parsers over them again. */
public final class HevcListing {
  private static final Glossary GLOSSARY = Glossary.beside(SeiPayload.class, HevcListing.class);

  private final ListedSets<Sps, Pps> sets = new ListedSets<>();
  private final Sps active;
  private @Nullable SliceSegment previous;
  private int sliceCount;

  private HevcListing(List<Pps> inForce) {
    active = inForce.get(0).sps;
    sets.addSps(active.id, active);
    inForce.forEach(pps -> sets.addPps(pps.id, pps));
  }

  /** {@code inForce} are the sets that the picture's slices name. */
  public static List<SyntaxUnit> of(List<PlacedUnit> units, List<Pps> inForce) {
    HevcListing listing = new HevcListing(inForce);
    Stream<NalUnit> headers =
        Stream.concat(
            Stream.ofNullable(inForce.get(0).vps).map(Vps::unit),
            inForce.stream().flatMap(pps -> Stream.of(pps.sps.unit, pps.unit)));
    return PlacedUnit.withHeaders(headers, units).stream().map(listing::list).toList();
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
                "forbidden_zero_bit nal_unit_type:6 nuh_layer_id:6 nuh_temporal_id_plus1:3");
    listing.read(8, () -> readPayload(unit, listing));
    return listing
        .as(roleOf(unit))
        .distinguishedBy(distinctionOf(unit, listing))
        .finish(
            name.isEmpty() ? "unit of type " + type : name,
            placed.remark(),
            NalType.isSlice(type) ? "slice_segment_data" : UnitListing.REMAINING);
  }

  private static SyntaxUnit.Role roleOf(NalUnit unit) {
    if (!NalHeader.isOfBaseLayer(unit)) {
      return SyntaxUnit.Role.OTHER_LAYER;
    }
    return switch (NalType.of(unit)) {
      case NalType.VPS, NalType.SPS, NalType.PPS -> SyntaxUnit.Role.PARAMETER_SET;
      case NalType.PREFIX_SEI, NalType.SUFFIX_SEI -> SyntaxUnit.Role.METADATA;
      case NalType.FILLER -> SyntaxUnit.Role.FILLER;
      default -> SyntaxUnit.Role.PICTURE;
    };
  }

  private String distinctionOf(NalUnit unit, UnitListing listing) {
    if (!NalHeader.isOfBaseLayer(unit)) {
      return "(layer " + listing.valueOf("nuh_layer_id") + ")";
    }
    if (NalType.isSlice(NalType.of(unit))) {
      return listing.valueOf("dependent_slice_segment_flag").equals("1")
          ? (sliceCount - 1)
              + " (segment from CTB "
              + listing.valueOf("slice_segment_address")
              + ")"
          : sliceCount++ + " " + listing.bracketed("slice_type");
    }
    return switch (NalType.of(unit)) {
      case NalType.VPS -> listing.valueOf("vps_video_parameter_set_id");
      case NalType.SPS -> listing.valueOf("sps_seq_parameter_set_id");
      case NalType.PPS -> listing.valueOf("pps_pic_parameter_set_id");
      default -> listing.bracketed("payloadType");
    };
  }

  private void readPayload(NalUnit unit, UnitListing listing) {
    NalHeader header = NalHeader.of(unit);
    if (header.layerId() > 0) {
      return;
    }
    BitReader bits = NalHeader.body(unit);
    switch (header.type()) {
      case NalType.VPS -> Vps.read(unit);
      case NalType.SPS -> {
        Sps sps = new Sps(unit);
        sets.addSps(sps.id, sps);
      }
      case NalType.PPS ->
          bits.within("pic_parameter_set_rbsp", () -> new Pps(unit, sets::sps, id -> null));
      case NalType.DELIMITER -> bits.bits("pic_type", 3);
      case NalType.PREFIX_SEI, NalType.SUFFIX_SEI ->
          SeiPayload.readAll(bits, GLOSSARY, type -> SeiMessages.read(bits, type, active));
      default -> {
        if (NalType.isSlice(header.type())) {
          BitReader payload = unit.payload();
          previous =
              bits.within(
                  "slice_segment_header",
                  () -> new SliceSegment(unit, payload, sets::pps, previous));
          listing.dataFrom(8 + payload.positionBits());
        }
      }
    }
  }
}
