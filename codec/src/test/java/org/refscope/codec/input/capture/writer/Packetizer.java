package org.refscope.codec.input.capture.writer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.refscope.codec.format.av1.syntax.Leb128;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

/** Cuts a frame into RTP payloads, as a sender does. */
public final class Packetizer {
  private Packetizer() {}

  /** The payloads of each packet of a stream, with at most about {@code limit} bytes in each. */
  public static List<List<byte[]>> of(VideoStream stream, int limit) {
    int last = stream.index().picture(stream.pictureCount() - 1).location().lastPacket();
    return IntStream.rangeClosed(0, last)
        .mapToObj(number -> of(stream.track().codec(), stream.packet(number).data(), number, limit))
        .toList();
  }

  public static List<byte[]> of(String codec, byte[] frame, int pictureId, int limit) {
    return switch (codec) {
      case "h264", "hevc" -> nalUnits(frame, codec.equals("hevc"), limit);
      case "vp8" ->
          pieces(
              frame,
              limit,
              (first, last) ->
                  new Bytes().u8(first ? 0x90 : 0x80, 0xe0).u16(0x8000 | pictureId).u8(0, 0));
      case "vp9" -> vp9(frame, pictureId, limit);
      default -> obus(frame, limit);
    };
  }

  public static List<byte[]> pieces(
      byte[] bytes, int limit, BiFunction<Boolean, Boolean, Bytes> header) {
    return IntStream.iterate(0, at -> at < bytes.length, at -> at + limit)
        .mapToObj(
            at ->
                header.apply(at == 0, at + limit >= bytes.length).put(bytes, at, at + limit).done())
        .toList();
  }

  /** Small units are aggregated, and large ones fragmented. */
  private static List<byte[]> nalUnits(byte[] frame, boolean hevc, int limit) {
    List<byte[]> payloads = new ArrayList<>();
    List<byte[]> small = new ArrayList<>();
    for (NalUnit split : NalSplitter.split(frame, NalSplitter.START_CODES)) {
      byte[] unit = split.toBytes();
      if (small.stream().mapToInt(held -> held.length).sum() + unit.length > limit) {
        flush(small, hevc, payloads);
      }
      if (unit.length <= limit + 2) {
        small.add(unit);
        continue;
      }
      payloads.addAll(
          pieces(
              Arrays.copyOfRange(unit, hevc ? 2 : 1, unit.length),
              limit,
              (first, last) -> {
                int flags = (first ? 0x80 : 0) | (last ? 0x40 : 0);
                return hevc
                    ? new Bytes().u8(49 << 1, unit[1], flags | unit[0] >> 1)
                    : new Bytes().u8((unit[0] & 0x60) | 28, flags | (unit[0] & 31));
              }));
    }
    flush(small, hevc, payloads);
    return payloads;
  }

  private static void flush(List<byte[]> units, boolean hevc, List<byte[]> payloads) {
    Bytes aggregate = hevc ? new Bytes().u8(48 << 1, 1) : new Bytes().u8(0x60 | 24);
    units.forEach(unit -> aggregate.u16(unit.length).put(unit));
    if (!units.isEmpty()) {
      payloads.add(units.size() == 1 ? units.get(0) : aggregate.done());
    }
    units.clear();
  }

  /** Flexible mode, with each frame of a superframe sent as a spatial layer. */
  private static List<byte[]> vp9(byte[] packet, int pictureId, int limit) {
    int marker = packet[packet.length - 1] & 0xff;
    int count = marker >> 5 == 6 ? (marker & 7) + 1 : 1;
    int width = (marker >> 3 & 3) + 1;
    List<byte[]> payloads = new ArrayList<>();
    for (int layer = 0, at = 0; layer < count; layer++) {
      int size = count == 1 ? packet.length : 0;
      for (int i = 0; i < width && count > 1; i++) {
        size |= (packet[packet.length - 1 - (count - layer) * width + i] & 0xff) << 8 * i;
      }
      int spatialId = layer;
      payloads.addAll(
          pieces(
              Arrays.copyOfRange(packet, at, at + size),
              limit,
              (first, last) -> {
                boolean structure = first && pictureId == 0;
                Bytes header =
                    new Bytes()
                        .u8(
                            0xf0 | (first ? 8 : 0) | (last ? 4 : 0) | (structure ? 2 : 0),
                            pictureId & 127,
                            spatialId << 1,
                            3,
                            4);
                return structure ? header.u8(0x18).u16(64).u16(36).u8(1, 4, 1) : header;
              }));
      at += size;
    }
    return payloads;
  }

  /** Each OBU goes alone and without its size, and temporal delimiters stay behind. */
  private static List<byte[]> obus(byte[] frame, int limit) {
    List<byte[]> payloads = new ArrayList<>();
    for (int at = 0; at < frame.length; ) {
      int headerEnd = at + ((frame[at] & 4) == 0 ? 1 : 2);
      Leb128 size = Leb128.read(place -> frame[(int) place] & 0xff, headerEnd);
      byte[] unit =
          new Bytes()
              .u8(frame[at] & ~2)
              .put(frame, at + 1, headerEnd)
              .put(frame, (int) size.end(), (int) size.endOfContent())
              .done();
      if (unit[0] >> 3 != 2) {
        payloads.addAll(
            pieces(
                unit,
                limit,
                (first, last) -> new Bytes().u8((first ? 0 : 0x80) | (last ? 0 : 0x40) | 0x10)));
      }
      at = (int) size.endOfContent();
    }
    return payloads;
  }
}
