package org.refscope.codec.input.capture.wire;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Takes frames apart, down to UDP and TCP. Checksums are not checked: a capture that is made on the
 * sender has wrong ones, since the network card fills them in later.
 */
final class Network {
  private static final int HOP_BY_HOP = 0;
  private static final int TCP = 6;
  private static final int UDP = 17;
  private static final int ROUTING = 43;
  private static final int FRAGMENT = 44;
  private static final int DESTINATION_OPTIONS = 60;
  private static final int IPV4_HEADER_BYTES = 20;
  private static final int IPV6_HEADER_BYTES = 40;
  private static final int UDP_HEADER_BYTES = 8;
  private static final int TCP_HEADER_BYTES = 20;
  private static final int MORE_FRAGMENTS = 0x2000;
  private static final int SYN = 2;
  private static final int MAX_CONNECTIONS = 256;
  private static final int MAX_NAMED_LINK_TYPES = 4;

  private final Datagram.Sink sink;
  private final Fragments fragments = new Fragments();

  /** The one that has been silent longest comes first. */
  private final Map<Flow, TcpStream> connections = new LinkedHashMap<>(16, 0.75f, true);

  private final Set<Integer> unknownLinkTypes = new TreeSet<>();
  private long packets;
  private long firstUs;
  private long nowUs;

  Network(Datagram.Sink sink) {
    this.sink = sink;
  }

  long packets() {
    return packets;
  }

  Set<Integer> unknownLinkTypes() {
    return unknownLinkTypes;
  }

  void frame(int linkType, long timeUs, Span frame) {
    count(timeUs);
    int start = Links.ipStart(linkType, frame);
    if (start == Links.UNKNOWN_TYPE && unknownLinkTypes.size() < MAX_NAMED_LINK_TYPES) {
      unknownLinkTypes.add(linkType);
    } else if (start >= 0 && frame.u8(start) >> 4 == 4) {
      version4(frame.from(start));
    } else if (start >= 0 && frame.u8(start) >> 4 == 6) {
      version6(frame.from(start));
    }
  }

  /** A packet that was stored without the layers below RTP. */
  void bare(long timeUs, Span packet, int sentBytes) {
    count(timeUs);
    sink.datagram(new Datagram(Flow.UNKNOWN, nowUs, packet, sentBytes));
  }

  void finish() {
    connections.values().forEach(TcpStream::finish);
  }

  private void count(long timeUs) {
    firstUs = packets++ == 0 ? timeUs : firstUs;
    nowUs = timeUs - firstUs;
  }

  private void version4(Span packet) {
    int headerBytes = 4 * (packet.u8(0) & 15);
    // Segmentation offload may leave the length at 0.
    int totalBytes = packet.u16(2) == 0 ? packet.length() : packet.u16(2);
    if (headerBytes < IPV4_HEADER_BYTES || totalBytes < headerBytes) {
      return;
    }
    Fragments.Key key =
        new Fragments.Key(
            Host.ofVersion4(packet.i32(12)),
            Host.ofVersion4(packet.i32(16)),
            packet.u8(9),
            packet.u16(4));
    int offsetBytes = 8 * (packet.u16(6) & (MORE_FRAGMENTS - 1));
    boolean more = (packet.u16(6) & MORE_FRAGMENTS) != 0;
    deliver(
        key, offsetBytes, more, packet.slice(headerBytes, totalBytes), totalBytes - headerBytes);
  }

  private void version6(Span packet) {
    int totalBytes = packet.u16(4) == 0 ? packet.length() : IPV6_HEADER_BYTES + packet.u16(4);
    int protocol = packet.u8(6);
    int at = IPV6_HEADER_BYTES;
    while (at < packet.length()
        && (protocol == HOP_BY_HOP || protocol == ROUTING || protocol == DESTINATION_OPTIONS)) {
      protocol = packet.u8(at);
      at += 8 * (packet.u8(at + 1) + 1);
    }
    int offsetAndMore = 0;
    int id = 0;
    if (protocol == FRAGMENT) {
      protocol = packet.u8(at);
      offsetAndMore = packet.u16(at + 2);
      id = packet.i32(at + 4);
      at += 8;
    }
    Fragments.Key key =
        new Fragments.Key(
            new Host(packet.i64(8), packet.i64(16)),
            new Host(packet.i64(24), packet.i64(32)),
            protocol,
            id);
    deliver(
        key,
        offsetAndMore & ~7,
        (offsetAndMore & 1) != 0,
        packet.slice(at, totalBytes),
        totalBytes - at);
  }

  private void deliver(Fragments.Key key, int offsetBytes, boolean more, Span part, int sentBytes) {
    if (key.protocol() != UDP && key.protocol() != TCP) {
      return;
    }
    // A first fragment that the snap length has cut still tells of its datagram.
    boolean alone = offsetBytes == 0 && (!more || part.length() < sentBytes);
    Span whole = alone ? part : fragments.add(key, nowUs, offsetBytes, more, part);
    if (whole == null || whole.length() < UDP_HEADER_BYTES) {
      return;
    }
    Flow flow =
        new Flow(
            key.source(), whole.u16(0), key.destination(), whole.u16(2), key.protocol() == TCP);
    if (flow.tcp()) {
      segment(flow, whole, alone ? sentBytes : whole.length());
    } else if (whole.u16(4) > UDP_HEADER_BYTES) {
      sink.datagram(
          new Datagram(
              flow,
              nowUs,
              whole.slice(UDP_HEADER_BYTES, whole.u16(4)),
              whole.u16(4) - UDP_HEADER_BYTES));
    }
  }

  private void segment(Flow flow, Span segment, int sentBytes) {
    int headerBytes = 4 * (segment.u8(12) >> 4);
    if ((segment.u8(13) & SYN) != 0) {
      Optional.ofNullable(connections.remove(flow)).ifPresent(TcpStream::finish);
    } else if (headerBytes >= TCP_HEADER_BYTES && sentBytes > headerBytes) {
      connections
          .computeIfAbsent(flow, unused -> new TcpStream(new RtspReader(flow, sink)))
          .add(segment.i32(4), segment.from(headerBytes), sentBytes - headerBytes, nowUs);
    }
    if (connections.size() > MAX_CONNECTIONS) {
      Iterator<TcpStream> silentLongest = connections.values().iterator();
      silentLongest.next().finish();
      silentLongest.remove();
    }
  }
}
