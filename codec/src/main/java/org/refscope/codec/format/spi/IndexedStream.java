package org.refscope.codec.format.spi;

import java.nio.file.Path;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Track;

/** What a codec may ask of the stream that it reads. */
public interface IndexedStream extends CodedPictures {
  Path file();

  Track track();

  SequenceInfo sequence();

  Depth depth();

  /** How many pictures are indexed so far. */
  int pictureCount();

  /** The rate at which frames are meant to be shown, or 0 if nothing tells it. */
  double framesPerSecond();

  /** Whether each packet lies in the file unbroken, at its stated position. */
  boolean packetsAreVerbatim();

  /** Where a byte of a packet lies in the file, or {@link Packet#UNKNOWN_POSITION}. */
  default long positionOf(Packet packet, int place) {
    long start = packet.header().positionBytes();
    return packetsAreVerbatim() && start >= 0 ? start + place : Packet.UNKNOWN_POSITION;
  }

  /** What the container says of a packet that has been indexed. */
  Packet.Header packetHeader(int number);

  /** The container's codec configuration at the first packet, or no bytes. */
  byte[] firstConfiguration();

  /** The configuration and palette in force at a packet, where either ever changes. */
  Packet.SideData sideDataAt(int packet);
}
