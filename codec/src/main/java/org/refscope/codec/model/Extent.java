package org.refscope.codec.model;

import org.jspecify.annotations.Nullable;

/** A run of units that may cross packets, grown unit by unit. */
public final class Extent {
  private final long offsetBytes;
  private final int firstPacket;
  private final int firstByte;
  private int lastPacket;
  private int endByte;
  private int sizeBytes;

  private Extent(long offsetBytes, int packet, int firstByte, int endByte) {
    this.offsetBytes = offsetBytes;
    this.firstPacket = packet;
    this.firstByte = firstByte;
    this.lastPacket = packet;
    this.endByte = endByte;
    this.sizeBytes = endByte - firstByte;
  }

  /**
   * One stretch of one packet; if the packet is {@code verbatim} in the file, its offset is exact.
   */
  public static Extent of(
      int packetNumber, Packet packet, boolean verbatim, int firstByte, int endByte) {
    long position = packet.header().positionBytes();
    return new Extent(
        verbatim && position >= 0 ? position + firstByte : position,
        packetNumber,
        firstByte,
        endByte);
  }

  /** {@code first} grown by the run that follows it. */
  public static Extent join(@Nullable Extent first, Extent next) {
    if (first == null) {
      return next;
    }
    first.lastPacket = next.lastPacket;
    first.endByte = next.endByte;
    first.sizeBytes += next.sizeBytes;
    return first;
  }

  public long offsetBytes() {
    return offsetBytes;
  }

  public Location toLocation() {
    return new Location(offsetBytes, sizeBytes, firstPacket, firstByte, lastPacket, endByte);
  }
}
