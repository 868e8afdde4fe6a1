package org.refscope.codec.format.vp9;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.BitReader;

/**
 * The frames in one packet. Several are listed by an index at the packet's end.
 *
 * @param frames where each lies; the last may reach past the data, if the index is wrong
 * @param dataEndByte where the index starts, or the packet's size if it has none
 */
record Superframe(List<Span> frames, int dataEndByte) {
  private static final int MARKER = 0b110;
  private static final int SIZE_BYTES = 4;

  record Span(int startByte, long endByte) {}

  static Superframe of(byte[] packet) {
    int marker = packet.length == 0 ? 0 : packet[packet.length - 1] & 0xff;
    int count = (marker & 7) + 1;
    int sizeBytes = (marker >> 3 & 3) + 1;
    int indexStart = packet.length - 2 - count * sizeBytes;
    if (marker >> 5 != MARKER || indexStart < 0 || (packet[indexStart] & 0xff) != marker) {
      return new Superframe(
          packet.length == 0 ? List.of() : List.of(new Span(0, packet.length)), packet.length);
    }
    BitReader index = BitReader.of(packet, indexStart + 1, packet.length);
    List<Span> frames = new ArrayList<>();
    long start = 0;
    for (int i = 0; i < count && start <= indexStart; i++) {
      long size = index.littleEndian("frame_sizes", sizeBytes);
      if (size > 0) {
        frames.add(new Span((int) start, start + size));
      }
      start += size;
    }
    return new Superframe(frames, indexStart);
  }

  /** The index for frames of these sizes; a single frame needs none. */
  static byte[] indexOf(List<byte[]> frames) {
    if (frames.size() < 2) {
      return new byte[0];
    }
    byte marker = (byte) (MARKER << 5 | (SIZE_BYTES - 1) << 3 | (frames.size() - 1));
    ByteBuffer index =
        ByteBuffer.allocate(2 + SIZE_BYTES * frames.size())
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(marker);
    frames.forEach(frame -> index.putInt(frame.length));
    return index.put(marker).array();
  }

  /** A picture's own bytes, without the index that the last one's location takes in. */
  static byte[] frameOf(Picture picture, CodedPictures stream) {
    Location at = picture.location();
    byte[] packet = stream.packet(at.firstPacket()).data();
    Superframe all = of(packet);
    long end =
        all.frames.stream()
            .filter(span -> span.startByte == at.firstByte())
            .mapToLong(Span::endByte)
            .findFirst()
            .orElse(at.endByte());
    return Arrays.copyOfRange(packet, at.firstByte(), (int) Math.min(end, all.dataEndByte));
  }

  /** Reads an index for the syntax view. */
  static void list(BitReader bits) {
    bits.bits("superframe_marker", 3);
    int sizeBytes = bits.bits("bytes_per_framesize_minus_1", 2) + 1;
    int count = bits.bits("frames_in_superframe_minus_1", 3) + 1;
    for (int i = 0; i < count; i++) {
      bits.littleEndian("frame_sizes", sizeBytes);
    }
    bits.fields("superframe_marker:3 bytes_per_framesize_minus_1:2 frames_in_superframe_minus_1:3");
  }
}
