package org.refscope.codec.input.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.refscope.codec.input.capture.rtp.Feedback;
import org.refscope.codec.input.capture.rtp.PacketLog;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.input.capture.rtp.RtpPacket;
import org.refscope.codec.input.capture.rtp.SessionDescription;
import org.refscope.codec.input.capture.wire.Datagram;
import org.refscope.codec.input.capture.wire.Flow;
import org.refscope.codec.input.capture.wire.Places;
import org.refscope.codec.input.capture.wire.Span;
import org.refscope.codec.support.bits.StreamException;

/** Sorts a capture's datagrams into streams, feedback and session descriptions. */
final class Survey implements Datagram.Sink {
  /** With its rows, a packet takes up to 90 bytes, and the index needs room too. */
  private static final long MAX_PACKETS =
      Math.min((1 << Reception.ENTRY_BITS) - 1, Runtime.getRuntime().maxMemory() / 128);

  /** Other protocols may look like a new stream in every packet; those are weeded out here. */
  private static final int MAX_OPEN_STREAMS = 8192;

  private static final int MAX_DESCRIPTIONS = 256;
  private static final int TS_PACKET_BYTES = 188;
  private static final int TS_SYNC_BYTE = 0x47;
  private static final int NULL_PID = 0x1fff;
  private static final int CHANNEL_HEADER_BYTES = 4;

  private record Key(Flow flow, OptionalInt ssrc) {}

  private final Places places = new Places();
  private final Map<Key, PacketLog> streams = new LinkedHashMap<>();
  private final Map<Flow, RtpPacket> latestWithoutRtp = new HashMap<>();
  private final List<Feedback> feedback = new ArrayList<>();
  private final Descriptions descriptions;
  private final Set<String> describedTexts = new HashSet<>();
  private long heldPackets;
  private boolean anyCut;

  Survey(Descriptions descriptions) {
    this.descriptions = descriptions;
  }

  /** In the order in which they start. */
  List<PacketLog> streams() {
    return streams.values().stream().filter(PacketLog::countsOn).toList();
  }

  List<Feedback> feedback() {
    return feedback;
  }

  /** Whether the snap length has cut any datagram. */
  boolean isAnyCut() {
    return anyCut;
  }

  @Override
  public void datagram(Datagram datagram) {
    anyCut |= datagram.isCut();
    Span bytes = datagram.bytes();
    Key plain = new Key(datagram.flow(), OptionalInt.empty());
    RtpPacket packet = RtpPacket.parse(datagram);
    if (streams.containsKey(plain) || (packet == null && isTransportStream(datagram))) {
      add(plain, datagram, numbered(datagram));
    } else if (packet != null) {
      add(new Key(datagram.flow(), OptionalInt.of(packet.ssrc())), datagram, packet);
    } else if (Feedback.isRtcp(bytes)) {
      for (Feedback request : Feedback.in(datagram)) {
        hold(1 + request.sequences().size() / 4);
        feedback.add(request);
      }
    } else if (isRelayed(datagram)) {
      datagram(
          new Datagram(
              datagram.flow(),
              datagram.arrivalUs(),
              bytes.slice(CHANNEL_HEADER_BYTES, CHANNEL_HEADER_BYTES + bytes.u16(2)),
              bytes.u16(2)));
    } else if (bytes.u8(bytes.length() > 0 ? bytes.length() - 1 : 0) == '\n') {
      // SIP and SAP both end with their description.
      messageBody(datagram.flow(), bytes.text());
    }
  }

  @Override
  public void messageBody(Flow flow, String body) {
    if (describedTexts.size() < MAX_DESCRIPTIONS
        && body.contains("a=rtpmap:")
        && describedTexts.add(flow + body.substring(Math.max(0, body.indexOf("\nm="))))) {
      descriptions.add(flow, SessionDescription.parse(body));
    }
  }

  /** A capture on all interfaces may hold each datagram twice. Null packets are alike anyway. */
  private RtpPacket numbered(Datagram datagram) {
    Span bytes = datagram.bytes();
    RtpPacket latest = latestWithoutRtp.get(datagram.flow());
    boolean repeats =
        latest != null
            && latest.payload().hasSameBytes(bytes)
            && (bytes.u16(1) & NULL_PID) != NULL_PID;
    RtpPacket packet =
        new RtpPacket(
            RtpPacket.TRANSPORT_STREAM,
            latest == null ? 0 : latest.sequence() + (repeats ? 0 : 1),
            0,
            0,
            bytes);
    latestWithoutRtp.put(datagram.flow(), packet);
    return packet;
  }

  /** The channel data of a TURN relay, around RTP or RTCP. */
  private static boolean isRelayed(Datagram datagram) {
    Span bytes = datagram.bytes();
    int paddingBytes = datagram.sentBytes() - CHANNEL_HEADER_BYTES - bytes.u16(2);
    return bytes.u8(0) >> 6 == 1
        && paddingBytes >= 0
        && paddingBytes < 4
        && bytes.u8(CHANNEL_HEADER_BYTES) >> 6 == 2;
  }

  /** Some senders cut the stream into datagrams with no regard to its packets. */
  private static boolean isTransportStream(Datagram datagram) {
    Span bytes = datagram.bytes();
    if (datagram.sentBytes() % TS_PACKET_BYTES == 0 && isInSync(bytes, 0)) {
      return true;
    }
    return bytes.length() >= 4 * TS_PACKET_BYTES
        && IntStream.range(0, TS_PACKET_BYTES).anyMatch(first -> isInSync(bytes, first));
  }

  private static boolean isInSync(Span bytes, int first) {
    int at = first;
    while (bytes.u8(at) == TS_SYNC_BYTE) {
      at += TS_PACKET_BYTES;
    }
    return at > first && at >= bytes.length();
  }

  private void add(Key key, Datagram datagram, RtpPacket packet) {
    if (streams.size() == MAX_OPEN_STREAMS && !streams.containsKey(key)) {
      streams.values().removeIf(log -> log.size() < 2 || !log.countsOn());
      latestWithoutRtp
          .keySet()
          .removeIf(flow -> !streams.containsKey(new Key(flow, OptionalInt.empty())));
      heldPackets = feedback.size() + streams.values().stream().mapToLong(PacketLog::size).sum();
      if (streams.size() > MAX_OPEN_STREAMS / 2) {
        throw new StreamException(
            "the limit of "
                + MAX_OPEN_STREAMS / 2
                + " streams is reached; filter the capture first");
      }
    }
    hold(1);
    streams
        .computeIfAbsent(key, unused -> new PacketLog(key.flow, key.ssrc, places))
        .add(datagram, packet);
  }

  private void hold(int packets) {
    heldPackets += packets;
    if (heldPackets + places.heldBytes() / 100 > MAX_PACKETS) {
      throw new StreamException(
          "the limit of "
              + MAX_PACKETS
              + " packets is reached; filter the capture, or give a larger -Xmx in REFSCOPE_JAVA_OPTIONS");
    }
  }
}
