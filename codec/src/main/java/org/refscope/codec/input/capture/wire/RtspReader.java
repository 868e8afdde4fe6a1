package org.refscope.codec.input.capture.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds messages and interleaved packets in the bytes of a TCP connection. An interleaved packet is
 * led by "$", a channel and a length. At the start, and after a hole, a packet is believed only if
 * another follows it.
 */
final class RtspReader {
  private static final int FRAME_HEADER_BYTES = 4;
  private static final int MIN_PACKET_BYTES = 8;
  private static final int MAX_HEADER_BYTES = 8 << 10;

  /** Enough to tell a frame or a protocol's name. */
  private static final int LOOK_AHEAD_BYTES = 8;

  private static final Pattern CONTENT_LENGTH =
      Pattern.compile("(?im)^(?:content-length|l) *: *(\\d{1,5})\\s");

  private final Flow flow;
  private final Datagram.Sink sink;
  private final List<Span> held = new ArrayList<>();
  private int heldBytes;
  private int neededBytes;
  private long nowUs;
  private boolean inStep;
  private boolean readAny;

  RtspReader(Flow flow, Datagram.Sink sink) {
    this.flow = flow;
    this.sink = sink;
  }

  boolean hasReadAny() {
    return readAny;
  }

  void add(Span more, long arrivalUs) {
    nowUs = arrivalUs;
    held.add(more);
    heldBytes += more.length();
    if (heldBytes < neededBytes) {
      return;
    }
    Span bytes = Span.join(held);
    int at = 0;
    int step = stepAt(bytes, at);
    while (step > 0) {
      at += step;
      step = stepAt(bytes, at);
    }
    held.clear();
    heldBytes = bytes.length() - at;
    neededBytes = -step;
    if (heldBytes > 0) {
      held.add(bytes.from(at));
    }
  }

  /** Forgets an unfinished packet; one that the snap length has cut is passed on as such. */
  void skipHole(boolean bySnapLength) {
    Span rest = held.isEmpty() ? null : Span.join(held);
    if (bySnapLength && rest != null && isFrame(rest, 0)) {
      sink.datagram(
          new Datagram(
              flow,
              nowUs,
              rest.slice(FRAME_HEADER_BYTES, FRAME_HEADER_BYTES + rest.u16(2)),
              rest.u16(2)));
    }
    held.clear();
    heldBytes = 0;
    neededBytes = 0;
    inStep = false;
  }

  /** How many bytes it has dealt with; or, negated, how many it needs from this place on. */
  private int stepAt(Span bytes, int at) {
    int left = bytes.length() - at;
    if (left < LOOK_AHEAD_BYTES) {
      return -LOOK_AHEAD_BYTES;
    }
    if (isFrame(bytes, at)) {
      return readFrame(bytes, at);
    }
    if (bytes.has(at, "RTSP/1.0") || bytes.has(at, "RTSP/2.0") || bytes.has(at, "SIP/2.0")) {
      return readMessage(bytes, at);
    }
    inStep = false;
    return 1;
  }

  private static boolean isFrame(Span bytes, int at) {
    return bytes.u8(at) == '$'
        && bytes.u16(at + 2) >= MIN_PACKET_BYTES
        && bytes.u8(at + FRAME_HEADER_BYTES) >> 6 == 2;
  }

  private int readFrame(Span bytes, int at) {
    int frameBytes = FRAME_HEADER_BYTES + bytes.u16(at + 2);
    int needed = frameBytes + (inStep ? 0 : LOOK_AHEAD_BYTES);
    if (bytes.length() - at < needed) {
      return -needed;
    }
    if (!inStep && !isFrame(bytes, at + frameBytes) && !bytes.has(at + frameBytes, "RTSP/")) {
      return 1;
    }
    inStep = true;
    readAny = true;
    sink.datagram(
        new Datagram(
            flow,
            nowUs,
            bytes.slice(at + FRAME_HEADER_BYTES, at + frameBytes),
            frameBytes - FRAME_HEADER_BYTES));
    return frameBytes;
  }

  /** The protocol's name stands in the first line of a request too, so all fields follow it. */
  private int readMessage(Span bytes, int at) {
    int left = bytes.length() - at;
    int headerBytes = 0;
    while (!bytes.has(at + headerBytes, "\r\n\r\n")) {
      if (++headerBytes > MAX_HEADER_BYTES) {
        return headerBytes;
      }
      if (headerBytes >= left) {
        return -(left + 1);
      }
    }
    headerBytes += 4;
    Matcher length = CONTENT_LENGTH.matcher(bytes.slice(at, at + headerBytes).text());
    int messageBytes = headerBytes + (length.find() ? Integer.parseInt(length.group(1)) : 0);
    if (left < messageBytes) {
      return -messageBytes;
    }
    inStep = true;
    readAny = true;
    sink.messageBody(flow, bytes.slice(at + headerBytes, at + messageBytes).text());
    return messageBytes;
  }
}
