package org.refscope.app.benchmark;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

/** Writes a pcap file in which an H.264 clip goes over RTP (RFC 6184), with nothing lost. */
final class RtpCapture {
  static final int PORT = 5004;

  private static final int PCAP_MAGIC = 0xa1b2c3d4;
  private static final int LINK_RAW_IP = 101;
  private static final int IP_BYTES = 20;
  private static final int UDP_BYTES = 8;
  private static final int RTP_BYTES = 12;
  private static final int MAX_FRAGMENT_BYTES = 1200;
  private static final int PAYLOAD_TYPE = 96;
  private static final int FU_A = 28;
  private static final int FRAMES_PER_SECOND = 30;
  private static final int TICKS_PER_FRAME = 90_000 / FRAMES_PER_SECOND;

  private final DataOutputStream out;
  private int sequence;
  private long arrivalUs;
  private int timestamp;

  private RtpCapture(DataOutputStream out) {
    this.out = out;
  }

  /** {@code clip} is a byte stream with start codes, and is sent that many times. */
  static void write(Video clip, int times, Path file) {
    try (VideoStream stream = clip.indexed();
        var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      new RtpCapture(out).send(stream, times);
    } catch (IOException failure) {
      throw new NotMeasured(file + " cannot be written: " + failure);
    }
  }

  private void send(VideoStream clip, int times) throws IOException {
    // The version is 2.4, the time zone and accuracy are 0, and no packet is cut.
    for (int word : new int[] {PCAP_MAGIC, 2 << 16 | 4, 0, 0, 1 << 16, LINK_RAW_IP}) {
      out.writeInt(word);
    }
    int count = clip.pictureCount();
    for (int sent = 0; sent < times * count; sent++) {
      int picture = sent % count;
      arrivalUs = sent * 1_000_000L / FRAMES_PER_SECOND;
      timestamp = (sent - picture + clip.index().frameOf(picture)) * TICKS_PER_FRAME;
      byte[] bytes = clip.packet(picture).data();
      List<NalUnit> units = NalSplitter.split(bytes, NalSplitter.START_CODES);
      for (int i = 0; i < units.size(); i++) {
        sendUnit(
            Arrays.copyOfRange(bytes, units.get(i).start(), units.get(i).end()),
            i == units.size() - 1);
      }
    }
  }

  private void sendUnit(byte[] unit, boolean endsPicture) throws IOException {
    if (unit.length <= MAX_FRAGMENT_BYTES) {
      writeHeaders(unit.length, endsPicture);
      out.write(unit);
      return;
    }
    // 5.8: two bytes take the place of the unit's header in each fragment.
    for (int at = 1; at < unit.length; at += MAX_FRAGMENT_BYTES) {
      int length = Math.min(MAX_FRAGMENT_BYTES, unit.length - at);
      boolean isLast = at + length == unit.length;
      writeHeaders(2 + length, endsPicture && isLast);
      out.write((unit[0] & 0xe0) | FU_A);
      out.write((at == 1 ? 0x80 : 0) | (isLast ? 0x40 : 0) | (unit[0] & 0x1f));
      out.write(unit, at, length);
    }
  }

  /** The addresses are set aside for documentation, and the checksums are left out. */
  private void writeHeaders(int payloadBytes, boolean marker) throws IOException {
    int udpBytes = UDP_BYTES + RTP_BYTES + payloadBytes;
    int ipBytes = IP_BYTES + udpBytes;
    int[] record = {(int) (arrivalUs / 1_000_000), (int) (arrivalUs % 1_000_000), ipBytes, ipBytes};
    int[] ip = {0x4500_0000 | ipBytes, 0, 0x4011_0000, 0xc000_0201, 0xc633_6402};
    int[] udp = {PORT << 16 | PORT, udpBytes << 16};
    int markerAndType = (marker ? 0x80 : 0) | PAYLOAD_TYPE;
    int[] rtp = {0x8000_0000 | markerAndType << 16 | (sequence++ & 0xffff), timestamp, 1};
    for (int[] header : List.of(record, ip, udp, rtp)) {
      for (int word : header) {
        out.writeInt(word);
      }
    }
  }
}
