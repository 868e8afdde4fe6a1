package org.refscope.codec.format.nal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.UnitListing;

/**
 * A unit with its place.
 *
 * @param unit the unit
 * @param offsetBytes where its first byte lies in the file, or {@link Packet#UNKNOWN_POSITION}
 * @param remark how it relates to the picture; empty if it is the picture's own
 */
public record PlacedUnit(NalUnit unit, long offsetBytes, String remark) {

  /** A picture's own units, led by the headers in force that it does not carry itself. */
  public static List<PlacedUnit> withHeaders(Stream<NalUnit> inForce, List<PlacedUnit> own) {
    List<PlacedUnit> all = new ArrayList<>();
    inForce.forEach(
        header -> {
          if (Stream.concat(all.stream(), own.stream())
              .noneMatch(known -> known.unit.hasSameBytes(header))) {
            all.add(new PlacedUnit(header, Packet.UNKNOWN_POSITION, UnitListing.SENT_EARLIER));
          }
        });
    all.addAll(own.subList(0, Math.min(own.size(), UnitListing.MAX_UNITS)));
    if (own.size() > UnitListing.MAX_UNITS) {
      all.set(
          all.size() - 1,
          own.get(UnitListing.MAX_UNITS - 1)
              .remarked(UnitListing.moreFollow(own.size() - UnitListing.MAX_UNITS)));
    }
    return all;
  }

  /** The units in a stretch of packets, which {@code splitter} cuts up. */
  public static List<PlacedUnit> read(
      Location at,
      CodedPictures stream,
      boolean verbatim,
      Function<byte[], List<NalUnit>> splitter) {
    List<PlacedUnit> units = new ArrayList<>();
    for (int number = at.firstPacket(); number <= at.lastPacket(); number++) {
      Packet packet = stream.packet(number);
      long position = packet.header().positionBytes();
      for (NalUnit unit : splitter.apply(packet.data())) {
        boolean before = number == at.firstPacket() && unit.framingStart() < at.firstByte();
        boolean after = number == at.lastPacket() && unit.end() > at.endByte();
        if (!before && !after) {
          units.add(
              new PlacedUnit(
                  unit,
                  verbatim && position >= 0 ? position + unit.start() : Packet.UNKNOWN_POSITION,
                  ""));
        }
      }
    }
    return units;
  }

  public UnitListing listing(boolean escaped, Glossary glossary) {
    return new UnitListing(unit.toBytes(), escaped, offsetBytes, glossary);
  }

  PlacedUnit remarked(String other) {
    return new PlacedUnit(unit, offsetBytes, other);
  }
}
