package org.refscope.codec.format.hevc;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.hevc.decode.HevcDecoder;
import org.refscope.codec.format.hevc.scan.HevcScanner;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

/** Takes HEVC streams apart and puts them together again, in memory. */
final class HevcStreams {
  private HevcStreams() {}

  static MemoryStream scan(List<byte[]> packets) {
    return MemoryStream.scan(packets, sink -> new HevcScanner(new byte[0], false, sink));
  }

  /**
   * A fixture's pictures, each with the parameter sets that lead it and the messages that follow.
   */
  static List<byte[]> pictures(String fixture) {
    byte[] whole = Fixtures.bytes(fixture);
    return scan(List.of(whole)).pictures().stream()
        .map(Picture::location)
        .map(at -> Arrays.copyOfRange(whole, at.firstByte(), at.endByte()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static List<byte[]> units(byte[] stream) {
    List<byte[]> units = new ArrayList<>();
    for (NalUnit unit : NalSplitter.split(stream, NalSplitter.START_CODES)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      unit.writeWithStartCode(out);
      units.add(out.toByteArray());
    }
    return units;
  }

  /** The type of a unit that is led by a start code of three bytes. */
  static int typeOf(byte[] unit) {
    return unit[3] >> 1;
  }

  static byte[] join(List<byte[]> parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    parts.forEach(out::writeBytes);
    return out.toByteArray();
  }

  /** The frames of our own decoder, in decode order. */
  static List<Frame> decode(MemoryStream stream) {
    return Fixtures.decode(stream, new HevcDecoder(stream));
  }

  static MarkingStep step(MemoryStream stream, int picture) {
    return requireNonNull(stream.picture(picture).marking());
  }

  static List<String> events(MemoryStream stream, int picture) {
    return step(stream, picture).events().stream().map(MarkingEvent::sentence).toList();
  }

  static List<String> remarks(MemoryStream stream, int picture) {
    return HevcState.of(stream.picture(picture)).remarks().stream().map(Remark::sentence).toList();
  }
}
