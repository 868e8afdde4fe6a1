package org.refscope.codec.study.findings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.Location;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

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

  static byte[] withPictureTwice(Path file, int picture) {
    try (VideoStream stream = VideoStream.openIndexed(file)) {
      Location at = stream.picture(picture).location();
      int start = (int) at.offsetBytes();
      byte[] bytes = Files.readAllBytes(file);
      return ByteBuffer.allocate(bytes.length + at.sizeBytes())
          .put(bytes, 0, start + at.sizeBytes())
          .put(bytes, start, bytes.length - start)
          .array();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The NAL units of a stream with start codes, without their framing. */
  static List<byte[]> units(byte[] stream) {
    return NalSplitter.split(stream, NalSplitter.START_CODES).stream()
        .map(NalUnit::toBytes)
        .toList();
  }

  /** The stream with each unit replaced by what {@code edit} makes of it. */
  static byte[] edited(byte[] stream, Function<byte[], List<byte[]>> edit) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (byte[] unit : units(stream)) {
      for (byte[] made : edit.apply(unit)) {
        out.writeBytes(new byte[] {0, 0, 0, 1});
        out.writeBytes(made);
      }
    }
    return out.toByteArray();
  }

  /** The stream with each unit that starts with this byte changed. */
  static byte[] changed(byte[] stream, int firstByte, UnaryOperator<byte[]> change) {
    return edited(
        stream, unit -> List.of((unit[0] & 0xff) == firstByte ? change.apply(unit) : unit));
  }

  static byte[] replaced(byte[] bytes, String text, String other) {
    return new String(bytes, StandardCharsets.ISO_8859_1)
        .replace(text, other)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  static int indexOf(byte[] bytes, String text) {
    return new String(bytes, StandardCharsets.ISO_8859_1).indexOf(text);
  }
}
