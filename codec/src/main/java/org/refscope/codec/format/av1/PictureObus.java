package org.refscope.codec.format.av1;

import java.util.List;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.format.av1.syntax.ObuSplitter;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Picture;

/** Reads the units of indexed pictures back from their packets. */
final class PictureObus {
  private final IndexedStream stream;
  private int latestPacket = -1;
  private List<Obu> latestUnits = List.of();

  PictureObus(IndexedStream stream) {
    this.stream = stream;
  }

  List<Obu> of(Picture picture) {
    Location at = picture.location();
    if (at.firstPacket() != latestPacket) {
      latestUnits =
          ObuSplitter.split(
              stream.packet(at.firstPacket()).data(), ObuFile.isAnnexB(stream.track()));
      latestPacket = at.firstPacket();
    }
    return latestUnits.stream()
        .filter(unit -> unit.start() >= at.firstByte() && unit.start() < at.endByte())
        .toList();
  }
}
