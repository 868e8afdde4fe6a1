package org.refscope.codec.input.capture.writer;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One UDP datagram between a sender and a receiver; {@code back} if it is the receiver's. */
@SuppressWarnings("ArrayRecordComponent")
public record Sent(long timeUs, int port, boolean back, byte[] bytes) {
  public static final int PORT = 5004;
  public static final int SSRC = 0x5eed0001;
  public static final int TYPE = 96;
  public static final int FRAME_US = 40_000;
  public static final int RTP_HEADER_BYTES = 12;
  private static final int RECEIVER_SSRC = 0x5eed00ff;

  /** An RTP stream of 25 frames a second, in a list that may be changed. */
  public static List<Sent> stream(
      List<List<byte[]>> frames, int ssrc, int firstSequence, long firstTimestamp) {
    List<Sent> packets = new ArrayList<>();
    for (int frame = 0; frame < frames.size(); frame++) {
      List<byte[]> payloads = frames.get(frame);
      for (int i = 0; i < payloads.size(); i++) {
        packets.add(
            rtp(
                (long) frame * FRAME_US + Math.min(500, 30_000 / payloads.size()) * i,
                (i == payloads.size() - 1 ? 0x80 : 0) | TYPE,
                firstSequence + packets.size(),
                firstTimestamp + 3600L * frame,
                ssrc,
                payloads.get(i)));
      }
    }
    return packets;
  }

  public static Sent rtp(
      long timeUs, int markerAndType, int sequence, long timestamp, int ssrc, byte[] payload) {
    return new Sent(
        timeUs,
        PORT,
        false,
        new Bytes()
            .u8(0x80, markerAndType)
            .u16(sequence)
            .u32(timestamp)
            .u32(ssrc)
            .put(payload)
            .done());
  }

  public static Sent nack(long timeUs, int sequence, int followingMask) {
    return feedback(timeUs, 205, 1, new Bytes().u32(SSRC).u16(sequence).u16(followingMask));
  }

  public static Sent pli(long timeUs) {
    return feedback(timeUs, 206, 1, new Bytes().u32(SSRC));
  }

  public static Sent fir(long timeUs) {
    return feedback(timeUs, 206, 4, new Bytes().u32(0).u32(SSRC).u8(1, 0, 0, 0));
  }

  /** A compound packet, led by an empty receiver report. */
  private static Sent feedback(long timeUs, int type, int format, Bytes content) {
    byte[] rest = content.done();
    return new Sent(
        timeUs,
        PORT,
        true,
        new Bytes()
            .u8(0x80, 201)
            .u16(1)
            .u32(RECEIVER_SSRC)
            .u8(0x80 | format, type)
            .u16(1 + rest.length / 4)
            .u32(RECEIVER_SSRC)
            .put(rest)
            .done());
  }

  public int sequence() {
    return ByteBuffer.wrap(bytes).getChar(2);
  }

  public int timestamp() {
    return ByteBuffer.wrap(bytes).getInt(4);
  }

  public int frame() {
    return (int) (timeUs / FRAME_US);
  }

  public byte[] payload() {
    return Arrays.copyOfRange(bytes, RTP_HEADER_BYTES, bytes.length);
  }

  public Sent at(long otherUs) {
    return new Sent(otherUs, port, back, bytes);
  }

  public Sent with(byte[] other) {
    return new Sent(timeUs, port, back, other);
  }

  public Sent withPayload(int type, byte[] payload) {
    return with(
        new Bytes()
            .u8(bytes[0], (bytes[1] & 0x80) | type)
            .put(bytes, 2, RTP_HEADER_BYTES)
            .put(payload)
            .done());
  }

  /** This packet again, in an RTX stream. */
  public Sent resent(long laterUs, int ownSequence) {
    return rtp(
        laterUs,
        (bytes[1] & 0x80) | (TYPE + 1),
        ownSequence,
        timestamp(),
        SSRC + 1,
        new Bytes().u16(sequence()).put(payload()).done());
  }
}
