package org.refscope.codec.input.capture.rtp;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.input.capture.wire.Datagram;
import org.refscope.codec.input.capture.wire.Span;

/**
 * A packet of a stream (RFC 3550), or a datagram of a transport stream that is sent without RTP.
 *
 * @param markerAndType the header's second byte
 * @param payload what is left without the header, its extension and the padding
 */
public record RtpPacket(int markerAndType, int sequence, int timestamp, int ssrc, Span payload) {
  /** The payload type of MPEG-TS. */
  public static final int TRANSPORT_STREAM = 33;

  static final int MARKER = 0x80;
  private static final int HEADER_BYTES = 12;
  private static final int PADDING = 0x20;
  private static final int EXTENSION = 0x10;

  /** Null if the datagram cannot be RTP. */
  public static @Nullable RtpPacket parse(Datagram datagram) {
    Span bytes = datagram.bytes();
    int first = bytes.u8(0);
    if (bytes.length() < HEADER_BYTES || first >> 6 != 2 || Feedback.isRtcp(bytes)) {
      return null;
    }
    int start = HEADER_BYTES + 4 * (first & 15);
    start += (first & EXTENSION) == 0 ? 0 : 4 + 4 * bytes.u16(start + 2);
    if (start > datagram.sentBytes()) {
      return null;
    }
    int paddingBytes =
        (first & PADDING) == 0 || datagram.isCut() ? 0 : bytes.u8(bytes.length() - 1);
    return new RtpPacket(
        bytes.u8(1),
        bytes.u16(2),
        bytes.i32(4),
        bytes.i32(8),
        bytes.slice(start, Math.max(start, bytes.length() - paddingBytes)));
  }
}
