package org.refscope.codec.h264.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.refscope.codec.bits.BitReader;
import org.refscope.codec.bits.Glossary;
import org.refscope.codec.bits.NalUnit;
import org.refscope.codec.bits.StreamException;
import org.refscope.codec.bits.UnitListing;
import org.refscope.codec.model.SyntaxUnit;
import org.refscope.codec.nal.Hrd;
import org.refscope.codec.nal.PlacedUnit;
import org.refscope.codec.nal.SeiPayload;

/** Lists the syntax of a picture's units, by running the scanner's parsers over them again. */
public final class H264Listing {
  private static final Glossary GLOSSARY = Glossary.beside(SeiPayload.class, H264Listing.class);

  private final List<Pps> inForce;
  private final Sps active;
  private final Map<Integer, Sps> sequences = new HashMap<>();

  private H264Listing(List<Pps> inForce) {
    this.inForce = inForce;
    active = inForce.get(0).sps;
    sequences.put(active.id, active);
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
    boolean slice = type <= NalType.IDR || type == NalType.SLICE_EXTENSION;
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
          bits.within("slice_header", () -> new SliceHeader(unit, bits, this::pps));
      case NalType.PARTITION_B, NalType.PARTITION_C -> bits.expGolomb("slice_id");
      case NalType.SEI -> SeiPayload.readAll(bits, GLOSSARY, type -> readMessage(bits, type));
      case NalType.SPS, NalType.SUBSET_SPS -> {
        Sps sps = new Sps(unit);
        sequences.putIfAbsent(sps.id, sps);
      }
      case NalType.PPS -> bits.within("pic_parameter_set_rbsp", () -> new Pps(unit, this::sps));
      case NalType.DELIMITER -> bits.bits("primary_pic_type", 3);
      case NalType.PREFIX -> Prefix.read(unit);
      case NalType.SLICE_EXTENSION -> ExtensionHeader.read(bits);
      default -> {}
    }
  }

  private void readMessage(BitReader bits, int type) {
    Hrd hrd = active.vui.hrd();
    if (type == SeiPayload.BUFFERING_PERIOD && hrd != null) {
      TimingMessages.readPeriod(bits, hrd);
    } else if (type == SeiPayload.PICTURE_TIMING) {
      TimingMessages.readPictureTiming(bits, active.vui);
    } else if (type == SeiPayload.RECOVERY_POINT) {
      SeiMessages.readRecoveryPoint(bits);
      bits.fields("broken_link_flag changing_slice_group_idc:2");
    }
  }

  private Pps pps(int id) {
    return inForce.stream()
        .filter(pps -> pps.id == id)
        .findFirst()
        .orElseThrow(() -> StreamException.missingSet("picture", id));
  }

  private Sps sps(int id) {
    return Optional.ofNullable(sequences.get(id))
        .orElseThrow(
            () ->
                new StreamException(
                    "the rest depends on sequence parameter set "
                        + id
                        + ", which this picture does not use"));
  }
}
