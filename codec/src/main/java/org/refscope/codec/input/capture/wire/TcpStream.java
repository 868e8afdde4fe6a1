package org.refscope.codec.input.capture.wire;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Puts one direction of a TCP connection in order, and passes over what the capture has missed. */
final class TcpStream {
  /** With this much waiting behind a hole, the hole will not be filled. */
  private static final int MAX_WAITING_BYTES = 2 << 20;

  /** The same for a connection that has shown no sign of RTSP. */
  private static final int MAX_WAITING_BYTES_IF_UNKNOWN = 16 << 10;

  /** What a waiting segment takes besides its content. */
  private static final int OVERHEAD_BYTES = 256;

  private record Segment(Span bytes, int sentBytes, long arrivalUs) {}

  private final RtspReader reader;
  private final NavigableMap<Long, Segment> waiting = new TreeMap<>();
  private long waitingBytes;
  private boolean started;

  /** The sequence number of the next byte, counted on past its wrap. */
  private long next;

  TcpStream(RtspReader reader) {
    this.reader = reader;
  }

  void add(int sequence, Span bytes, int sentBytes, long arrivalUs) {
    next = started ? next : sequence;
    started = true;
    int aheadBytes = sequence - (int) next;
    Segment known = waiting.get(next + aheadBytes);
    if (known == null || known.sentBytes < sentBytes) {
      waiting.put(next + aheadBytes, new Segment(bytes, sentBytes, arrivalUs));
      waitingBytes += known == null ? sentBytes + OVERHEAD_BYTES : sentBytes - known.sentBytes;
    }
    passOn(reader.hasReadAny() ? MAX_WAITING_BYTES : MAX_WAITING_BYTES_IF_UNKNOWN, arrivalUs);
  }

  void finish() {
    passOn(0, Long.MIN_VALUE);
  }

  /** What has waited for a retransmission reaches the receiver only with that, at {@code nowUs}. */
  private void passOn(int allowedBytes, long nowUs) {
    long releasedUs = nowUs;
    while (!waiting.isEmpty() && (waiting.firstKey() <= next || waitingBytes > allowedBytes)) {
      Map.Entry<Long, Segment> first = waiting.pollFirstEntry();
      Segment segment = first.getValue();
      long start = first.getKey();
      waitingBytes -= segment.sentBytes + OVERHEAD_BYTES;
      if (start > next) {
        // The receiver had these bytes, or the connection would have stalled: only the capture
        // lacks them.
        reader.skipHole(false);
        releasedUs = Long.MIN_VALUE;
        next = start;
      }
      if (start + segment.sentBytes > next) {
        reader.add(
            segment.bytes.from((int) (next - start)), Math.max(releasedUs, segment.arrivalUs));
        next = start + segment.sentBytes;
        if (segment.bytes.length() < segment.sentBytes) {
          reader.skipHole(true);
        }
      }
    }
  }
}
