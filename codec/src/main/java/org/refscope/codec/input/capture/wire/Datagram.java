package org.refscope.codec.input.capture.wire;

/**
 * The content of a UDP datagram, or of a frame that is interleaved in RTSP.
 *
 * @param flow where it went
 * @param arrivalUs when its last byte was captured, counted from the capture's first packet
 * @param bytes as much of it as was captured
 * @param sentBytes its size on the network
 */
public record Datagram(Flow flow, long arrivalUs, Span bytes, int sentBytes) {
  /** Takes what a capture holds, in the order of the file. */
  public interface Sink {
    void datagram(Datagram datagram);

    /** The body of an RTSP or SIP message on a TCP connection. */
    void messageBody(Flow flow, String body);
  }

  /** Whether the snap length has cut it. */
  public boolean isCut() {
    return bytes.length() < sentBytes;
  }
}
