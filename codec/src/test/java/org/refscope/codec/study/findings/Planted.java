package org.refscope.codec.study.findings;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.Location;
import org.refscope.codec.stream.VideoStream;

/** Checks a stream in which a test has planted a fault. */
final class Planted {
  private Planted() {}

  /** Each finding as "rule@picture". */
  static List<String> check(Path file, byte[] content) {
    return findings(file, content).stream()
        .map(finding -> finding.rule().id() + "@" + finding.picture())
        .toList();
  }

  static List<Finding> findings(Path file, byte[] content) {
    try (VideoStream stream = Fixtures.open(file, content)) {
      DecodingCheck.run(stream, share -> {}, () -> false);
      return Findings.of(stream);
    }
  }

  /** A script of the stream writer, with semicolons between its lines. */
  static byte[] written(String script) {
    return StreamWriter.write(script.replace(';', '\n'));
  }

  static Location locationOf(String fixture, int picture) {
    try (VideoStream stream = Fixtures.open(fixture)) {
      return stream.picture(picture).location();
    }
  }

  static byte[] without(byte[] bytes, long from, long end) {
    return ByteBuffer.allocate(bytes.length - (int) (end - from))
        .put(bytes, 0, (int) from)
        .put(bytes, (int) end, bytes.length - (int) end)
        .array();
  }

  static byte[] withoutPicture(String fixture, int picture) {
    Location at = locationOf(fixture, picture);
    return without(Fixtures.bytes(fixture), at.offsetBytes(), at.offsetBytes() + at.sizeBytes());
  }

  static int indexOf(byte[] bytes, String text) {
    return new String(bytes, StandardCharsets.ISO_8859_1).indexOf(text);
  }
}
