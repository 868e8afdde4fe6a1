package org.refscope.codec.input.capture.rtp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.input.capture.wire.Datagram;
import org.refscope.codec.input.capture.wire.Flow;
import org.refscope.codec.input.capture.wire.Span;

/**
 * A receiver's request to the sender, in RTCP (RFC 4585 and RFC 5104).
 *
 * @param kind what it asks for
 * @param arrivalUs when it was captured
 * @param flow where it went
 * @param ssrc the stream that it is about
 * @param sequences the packets that a NACK names
 */
public record Feedback(Kind kind, long arrivalUs, Flow flow, int ssrc, List<Integer> sequences) {
  private static final int FIRST_TYPE = 192;
  private static final int LAST_TYPE = 223;
  private static final int TRANSPORT_FEEDBACK = 205;
  private static final int PAYLOAD_FEEDBACK = 206;
  private static final int HEADER_BYTES = 12;

  /** The requests that are read. */
  public enum Kind {
    NACK("asks for packets again"),
    PLI("reports a lost picture"),
    SLI("reports a lost slice"),
    RPSI("names a reference picture that it holds intact"),
    FIR("asks for a key frame");

    private final String meaning;

    Kind(String meaning) {
      this.meaning = meaning;
    }

    /** What the receiver does with it, such as "asks for a key frame". */
    public String meaning() {
      return meaning;
    }
  }

  /** RTP leaves these payload types free, so that both can share a port. */
  public static boolean isRtcp(Span bytes) {
    return bytes.u8(0) >> 6 == 2 && bytes.u8(1) >= FIRST_TYPE && bytes.u8(1) <= LAST_TYPE;
  }

  /** The requests in a compound packet. */
  public static List<Feedback> in(Datagram datagram) {
    List<Feedback> found = new ArrayList<>();
    for (Span rest = datagram.bytes(); isRtcp(rest); ) {
      int lengthBytes = 4 * (rest.u16(2) + 1);
      if (lengthBytes >= HEADER_BYTES && lengthBytes <= rest.length()) {
        read(rest.slice(0, lengthBytes), datagram, found);
      }
      rest = rest.from(lengthBytes);
    }
    return found;
  }

  private static void read(Span packet, Datagram datagram, List<Feedback> found) {
    Kind kind = kindOf(packet.u8(1), packet.u8(0) & 31);
    if (kind == Kind.FIR) {
      for (int at = HEADER_BYTES; at + 8 <= packet.length(); at += 8) {
        found.add(
            new Feedback(kind, datagram.arrivalUs(), datagram.flow(), packet.i32(at), List.of()));
      }
    } else if (kind != null) {
      found.add(
          new Feedback(
              kind,
              datagram.arrivalUs(),
              datagram.flow(),
              packet.i32(8),
              kind == Kind.NACK ? named(packet) : List.of()));
    }
  }

  private static @Nullable Kind kindOf(int type, int format) {
    if (type != PAYLOAD_FEEDBACK) {
      return type == TRANSPORT_FEEDBACK && format == 1 ? Kind.NACK : null;
    }
    return switch (format) {
      case 1 -> Kind.PLI;
      case 2 -> Kind.SLI;
      case 3 -> Kind.RPSI;
      case 4 -> Kind.FIR;
      default -> null;
    };
  }

  /** Each entry is a sequence number, and a bit for each of the 16 that follow it. */
  private static List<Integer> named(Span nack) {
    List<Integer> sequences = new ArrayList<>();
    for (int at = HEADER_BYTES; at + 4 <= nack.length(); at += 4) {
      int mask = nack.u16(at + 2) << 1 | 1;
      for (int step = 0; step <= 16; step++) {
        if ((mask >> step & 1) != 0) {
          sequences.add((nack.u16(at) + step) & 0xffff);
        }
      }
    }
    return List.copyOf(sequences);
  }
}
