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
  private final Sps active;

  private H264Listing(List<Pps> inForce) {
    active = inForce.get(0).sps;
    sets.addSps(active.id, active);
    inForce.forEach(pps -> sets.addPps(pps.id, pps));
  }

  /** {@code inForce} are the sets that the picture's slices name. */
  public static List<SyntaxUnit> of(List<PlacedUnit> units, List<Pps> inForce) {
    H264Listing listing = new H264Listing(inForce);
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
    return placed
        .listing(true, GLOSSARY)
        .header("nal_unit_header", "forbidden_zero_bit nal_ref_idc:2 nal_unit_type:5")
        .read(8, () -> readPayload(unit))
        .finish(
            name.isEmpty() ? "unit of type " + type : name,
            placed.remark(),
            slice ? "slice_data" : UnitListing.REMAINING);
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
        Sps sps = new Sps(unit);
        sets.addSps(sps.id, sps);
      }
      case NalType.PPS -> bits.within("pic_parameter_set_rbsp", () -> new Pps(unit, sets::sps));
      case NalType.DELIMITER -> bits.bits("primary_pic_type", 3);
      case NalType.PREFIX -> Prefix.read(unit);
      case NalType.SLICE_EXTENSION -> ExtensionHeader.read(bits);
      default -> {}
    }
  }
}
