package org.refscope.codec.format.nal;

import java.util.List;
import java.util.stream.Stream;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.UnitListing;

/** Reads the units of an indexed picture back from its packets. */
public final class PictureUnits {
  private static final int MAX_STRAY_PACKETS = 4;

  private PictureUnits() {}

  /** Each unit is led by a length of {@code lengthSize} bytes, or by a start code. */
  public static List<NalUnit> read(Picture picture, CodedPictures stream, int lengthSize) {
    return within(picture.location(), stream, lengthSize, false).stream()
        .map(PlacedUnit::unit)
        .toList();
  }

  /**
   * With their places in the file, if packets lie there {@code verbatim}. They are led by the last
   * units that the scanner passed over since the picture before.
   */
  public static List<PlacedUnit> placed(
      Picture picture, CodedPictures stream, int lengthSize, boolean verbatim) {
    Location own = picture.location();
    Location before =
        picture.number() == 0
            ? new Location(0, 0, 0, 0, 0, 0)
            : stream.picture(picture.number() - 1).location();
    int firstPacket = Math.max(before.lastPacket(), own.firstPacket() - MAX_STRAY_PACKETS);
    Location between =
        new Location(
            Packet.UNKNOWN_POSITION,
            0,
            firstPacket,
            firstPacket == before.lastPacket() ? before.endByte() : 0,
            own.firstPacket(),
            own.firstByte());
    return Stream.concat(
            within(between, stream, lengthSize, verbatim).stream()
                .map(unit -> unit.remarked(UnitListing.STRAY)),
            within(own, stream, lengthSize, verbatim).stream())
        .toList();
  }

  private static List<PlacedUnit> within(
      Location at, CodedPictures stream, int lengthSize, boolean verbatim) {
    return PlacedUnit.read(at, stream, verbatim, packet -> NalSplitter.split(packet, lengthSize));
  }
}
