package org.refscope.codec.h264.scan;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Location;

/** A run of units that may cross packets, grown unit by unit. */
final class Extent {
  private final long offsetBytes;
  private final int firstPacket;
  private final int firstByte;
  private int lastPacket;
  private int endByte;
  private int sizeBytes;

  /** One stretch of one packet. */
  Extent(long offsetBytes, int packet, int firstByte, int endByte) {
    this.offsetBytes = offsetBytes;
    this.firstPacket = packet;
    this.firstByte = firstByte;
    this.lastPacket = packet;
    this.endByte = endByte;
    this.sizeBytes = endByte - firstByte;
  }

  /** {@code first} grown by the run that follows it. */
  static Extent join(@Nullable Extent first, Extent next) {
    if (first == null) {
      return next;
    }
    first.lastPacket = next.lastPacket;
    first.endByte = next.endByte;
    first.sizeBytes += next.sizeBytes;
    return first;
  }

  long offsetBytes() {
    return offsetBytes;
  }

  Location toLocation() {
    return new Location(offsetBytes, sizeBytes, firstPacket, firstByte, lastPacket, endByte);
  }
}
