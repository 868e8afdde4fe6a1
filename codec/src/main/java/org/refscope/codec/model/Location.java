package org.refscope.codec.model;

import java.io.ByteArrayOutputStream;

/**
 * Where a picture's coded data lie.
 *
 * @param offsetBytes its position in the file, or {@link Packet#UNKNOWN_POSITION}
 * @param sizeBytes its size, with the parameter sets and messages that lead it
 * @param firstPacket the packet in which it starts
 * @param firstByte where it starts in that packet
 * @param lastPacket the packet in which it ends
 * @param endByte where it ends in that packet
 */
public record Location(
    long offsetBytes, int sizeBytes, int firstPacket, int firstByte, int lastPacket, int endByte) {

  /** This location, grown to a later end in its last packet. */
  public Location endingAt(int laterEndByte) {
    int more = Math.max(0, laterEndByte - endByte);
    return new Location(
        offsetBytes, sizeBytes + more, firstPacket, firstByte, lastPacket, endByte + more);
  }

  /** Reads these bytes from the packets that hold them. */
  public byte[] read(CodedPictures stream) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int packet = firstPacket; packet <= lastPacket; packet++) {
      byte[] data = stream.packet(packet).data();
      int from = packet == firstPacket ? firstByte : 0;
      bytes.write(data, from, (packet == lastPacket ? endByte : data.length) - from);
    }
    return bytes.toByteArray();
  }
}
