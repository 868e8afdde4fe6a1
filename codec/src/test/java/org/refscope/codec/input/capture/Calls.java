package org.refscope.codec.input.capture;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.input.capture.writer.Bytes;
import org.refscope.codec.input.capture.writer.Packetizer;
import org.refscope.codec.input.capture.writer.Sent;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

/** Fixtures as RTP streams, and what the tests of captures share. */
public final class Calls {
  public static final int PAYLOAD_BYTES = 100;

  /** Both counters wrap within the first frames. */
  public static final int FIRST_SEQUENCE = 65_520;

  public static final long FIRST_TIMESTAMP = (1L << 32) - 10_000;

  private Calls() {}

  public static List<Sent> of(String fixture) {
    return of(fixture, Sent.SSRC);
  }

  public static List<Sent> of(String fixture, int ssrc) {
    try (VideoStream stream = Fixtures.open(fixture)) {
      return Sent.stream(
          Packetizer.of(stream, PAYLOAD_BYTES), ssrc, FIRST_SEQUENCE, FIRST_TIMESTAMP);
    }
  }

  /** An H.264 stream with a frame for each slice of the script, after its first line. */
  public static List<Sent> ofScript(String script) {
    StreamWriter writer = new StreamWriter();
    List<byte[]> lines = script.lines().map(writer::line).collect(Collectors.toList());
    lines.set(0, new Bytes().put(lines.remove(0)).put(lines.get(0)).done());
    return Sent.stream(
        lines.stream().map(frame -> Packetizer.of("h264", frame, 0, PAYLOAD_BYTES)).toList(),
        Sent.SSRC,
        100,
        0);
  }

  /** A description with the parameter sets of the stream's first packet, an aggregation packet. */
  public static String describe(List<Sent> h264) {
    ByteBuffer units = ByteBuffer.wrap(h264.get(0).payload()).position(1);
    List<String> sets = new ArrayList<>();
    while (sets.size() < 2) {
      byte[] unit = new byte[units.getChar()];
      units.get(unit);
      sets.add(Base64.getEncoder().encodeToString(unit));
    }
    return "v=0\r\ns=-\r\nm=audio 5002 RTP/AVP 97\r\na=rtpmap:97 opus/48000/2\r\nm=video 5004 RTP/AVP 96\r\na=rtpmap:96 H264/90000\r\n"
        + "a=fmtp:96 packetization-mode=1; sprop-parameter-sets="
        + String.join(",", sets)
        + "\r\n";
  }

  /** Sound with a constant first byte and random data after it, as Opus has. */
  public static List<Sent> sound(int count) {
    Random random = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(
            number -> {
              byte[] payload = new byte[80];
              random.nextBytes(payload);
              payload[0] = 0x68;
              return Sent.rtp(20_000L * number, 111, number, 960L * number, 77, payload);
            })
        .toList();
  }

  public static List<Sent> transportStream(boolean inRtp, int datagramBytes) {
    List<byte[]> pieces =
        Packetizer.pieces(Fixtures.bytes("clip.ts"), datagramBytes, (first, last) -> new Bytes());
    return IntStream.range(0, pieces.size())
        .mapToObj(
            number ->
                inRtp
                    ? Sent.rtp(
                        1000L * number, 33, number, 90L * number, Sent.SSRC, pieces.get(number))
                    : new Sent(1000L * number, Sent.PORT, false, pieces.get(number)))
        .collect(Collectors.toList());
  }

  static List<String> hashesOf(String fixture) {
    try (VideoStream stream = Fixtures.open(fixture)) {
      return Fixtures.hashes(stream, Engine.AUTO);
    }
  }
}
