package org.refscope.codec.input.capture.writer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes datagrams as a capture file. Its addresses are those set aside for documentation. */
public final class CaptureWriter {
  public static final int ETHERNET = 1;
  private static final long START_SECONDS = 1_700_000_000;
  private static final int SENDER_PORT = 40_000;
  private static final int TCP = 6;
  private static final int UDP = 17;

  /** An IP packet. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Frame(long timeUs, byte[] bytes) {}

  private int linkType = ETHERNET;
  private boolean version6;
  private boolean littleEndian = true;
  private int fragmentBytes = 1 << 16;
  private int snapBytes = 1 << 18;
  private int identification;

  public CaptureWriter link(int type) {
    linkType = type;
    return this;
  }

  public CaptureWriter version6() {
    version6 = true;
    return this;
  }

  public CaptureWriter bigEndian() {
    littleEndian = false;
    return this;
  }

  /** A multiple of 8. The fragments of a datagram are written last first. */
  public CaptureWriter fragments(int bytes) {
    fragmentBytes = bytes;
    return this;
  }

  public CaptureWriter snap(int bytes) {
    snapBytes = bytes;
    return this;
  }

  public byte[] pcap(List<Sent> datagrams) {
    return pcapOf(udp(datagrams));
  }

  public List<Frame> udp(List<Sent> datagrams) {
    return datagrams.stream()
        .sorted(Comparator.comparingLong(Sent::timeUs))
        .flatMap(
            sent ->
                ip(
                    sent.timeUs(),
                    sent.back(),
                    UDP,
                    ports(sent.back(), sent.port())
                        .u16(8 + sent.bytes().length)
                        .u16(0)
                        .put(sent.bytes())
                        .done())
                    .stream())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * An RTSP answer with that description, then the packets interleaved, in segments of one size.
   */
  public List<Frame> rtsp(String description, List<Sent> packets, int segmentBytes) {
    Bytes all =
        new Bytes()
            .text(
                "RTSP/1.0 200 OK\r\nCSeq: 2\r\nContent-Length: "
                    + description.length()
                    + "\r\n\r\n"
                    + description);
    packets.forEach(sent -> all.u8('$', 0).u16(sent.bytes().length).put(sent.bytes()));
    byte[] bytes = all.done();
    List<Frame> frames = new ArrayList<>();
    for (int at = 0; at < bytes.length; at += segmentBytes) {
      // TCP's sequence numbers wrap early on.
      frames.addAll(
          ip(
              at,
              false,
              TCP,
              ports(false, 554)
                  .u32(at - 1000L)
                  .u32(1)
                  .u8(0x50, 0x18)
                  .u16(65_535)
                  .u32(0)
                  .put(bytes, at, at + segmentBytes)
                  .done()));
    }
    return frames;
  }

  public byte[] pcapOf(List<Frame> frames) {
    Bytes file =
        new Bytes(littleEndian)
            .u32(0xa1b2c3d4L)
            .u16(2)
            .u16(4)
            .u32(0)
            .u32(0)
            .u32(snapBytes)
            .u32(linkType);
    for (Frame frame : frames) {
      byte[] bytes = linked(frame.bytes());
      file.u32(START_SECONDS + frame.timeUs() / 1_000_000)
          .u32(frame.timeUs() % 1_000_000)
          .u32(Math.min(snapBytes, bytes.length))
          .u32(bytes.length)
          .put(bytes, 0, snapBytes);
    }
    return file.done();
  }

  /** The packets are on the second interface, whose clock counts nanoseconds. */
  public byte[] pcapng(List<Sent> datagrams) {
    Bytes file = new Bytes(littleEndian);
    block(file, 0x0a0d0d0a, new Bytes(littleEndian).u32(0x1a2b3c4d).u16(1).u16(0).u32(-1).u32(-1));
    block(file, 1, new Bytes(littleEndian).u16(ETHERNET).u16(0).u32(snapBytes));
    block(
        file,
        1,
        new Bytes(littleEndian)
            .u16(linkType)
            .u16(0)
            .u32(snapBytes)
            .u16(9)
            .u16(1)
            .u8(9, 0, 0, 0)
            .u32(0));
    block(file, 4, new Bytes(littleEndian).u32(0));
    for (Frame frame : udp(datagrams)) {
      byte[] bytes = linked(frame.bytes());
      long timeNs = START_SECONDS * 1_000_000_000 + frame.timeUs() * 1000;
      block(
          file,
          6,
          new Bytes(littleEndian)
              .u32(1)
              .u32(timeNs >> 32)
              .u32(timeNs)
              .u32(Math.min(snapBytes, bytes.length))
              .u32(bytes.length)
              .put(bytes, 0, snapBytes));
    }
    return file.done();
  }

  public static byte[] rtpdump(List<Sent> datagrams) {
    Bytes file =
        new Bytes()
            .text("#!rtpplay1.0 198.51.100.2/5004\n")
            .u32(START_SECONDS)
            .u32(0)
            .u8(192, 0, 2, 1)
            .u16(SENDER_PORT)
            .u16(0);
    datagrams.stream()
        .sorted(Comparator.comparingLong(Sent::timeUs))
        .forEach(
            sent ->
                file.u16(8 + sent.bytes().length)
                    .u16(sent.back() ? 0 : sent.bytes().length)
                    .u32(sent.timeUs() / 1000)
                    .put(sent.bytes()));
    return file.done();
  }

  private static void block(Bytes file, int type, Bytes content) {
    byte[] body = content.done();
    int padded = (body.length + 3) / 4 * 4;
    file.u32(type).u32(padded + 12).put(Arrays.copyOf(body, padded)).u32(padded + 12);
  }

  private static Bytes ports(boolean back, int port) {
    return new Bytes().u16(back ? port : SENDER_PORT).u16(back ? SENDER_PORT : port);
  }

  private List<Frame> ip(long timeUs, boolean back, int protocol, byte[] content) {
    List<Frame> frames = new ArrayList<>();
    identification++;
    for (int at = 0; at < content.length; at += fragmentBytes) {
      int length = Math.min(fragmentBytes, content.length - at);
      boolean more = at + length < content.length;
      Bytes packet = new Bytes();
      if (version6) {
        // Destination options, then a fragment header.
        packet
            .u32(0x6000_0000)
            .u16(16 + length)
            .u8(60, 64)
            .put(address(back))
            .put(address(!back))
            .u8(44, 0, 1, 4)
            .u32(0)
            .u8(protocol, 0)
            .u16(at | (more ? 1 : 0))
            .u32(identification);
      } else {
        packet
            .u8(0x45, 0)
            .u16(20 + length)
            .u16(identification)
            .u16(at / 8 | (more ? 0x2000 : 0))
            .u8(64, protocol)
            .u16(0)
            .put(address(back))
            .put(address(!back));
      }
      frames.add(0, new Frame(timeUs, packet.put(content, at, at + length).done()));
    }
    return frames;
  }

  private byte[] address(boolean receiver) {
    if (version6) {
      return new Bytes().u32(0x2001_0db8).u32(0).u32(0).u32(receiver ? 2 : 1).done();
    }
    return (receiver ? new Bytes().u8(198, 51, 100, 2) : new Bytes().u8(192, 0, 2, 1)).done();
  }

  private byte[] linked(byte[] packet) {
    int type = version6 ? 0x86dd : 0x0800;
    Bytes header =
        switch (linkType) {
          case 0 -> new Bytes(littleEndian).u32(version6 ? 30 : 2);
          case ETHERNET ->
              version6
                  ? new Bytes().put(new byte[12]).u16(0x88a8).u16(7).u16(0x8100).u16(8).u16(type)
                  : new Bytes().put(new byte[12]).u16(type);
          case 113 -> new Bytes().u16(0).u16(1).u16(6).put(new byte[8]).u16(type);
          case 276 -> new Bytes().u16(type).u16(0).u32(1).u16(1).u8(0, 6).put(new byte[8]);
          default -> new Bytes();
        };
    return header.put(packet).done();
  }
}
