package org.refscope.codec.input.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.input.capture.rtp.PacketLog;
import org.refscope.codec.input.capture.rtp.SessionDescription;
import org.refscope.codec.input.capture.wire.Flow;

/** The session descriptions at hand, and which of them speaks of a stream. */
final class Descriptions {
  /** {@code flow} carried it; the user's own has none. */
  private record Found(@Nullable Flow flow, SessionDescription.Payload payload) {}

  private final Map<Integer, List<Found>> byType = new HashMap<>();

  void add(@Nullable Flow flow, SessionDescription description) {
    description
        .payloads()
        .forEach(
            payload ->
                byType
                    .computeIfAbsent(payload.type(), unused -> new ArrayList<>())
                    .add(new Found(flow, payload)));
  }

  /** What is said of a payload type, with the closest match first. */
  Stream<SessionDescription.Payload> of(PacketLog stream, int type) {
    Flow flow = stream.flow();
    Comparator<Found> closeness =
        Comparator.<Found, Boolean>comparing(found -> found.flow == null)
            .thenComparing(
                found -> stream.ssrc().stream().anyMatch(found.payload.ssrcs()::contains))
            .thenComparing(found -> flow.equals(found.flow))
            .thenComparing(
                found ->
                    found.payload.port() == flow.destinationPort()
                        || found.payload.port() == flow.sourcePort())
            .thenComparing(found -> sharesHosts(found, flow))
            .thenComparing(found -> found.payload.parameters().size());
    // Another camera's parameter sets would decode this one's pictures to nonsense.
    return byType.getOrDefault(type, List.of()).stream()
        .filter(found -> found.flow == null || mayConcern(found.flow, found.payload, stream))
        .sorted(closeness.reversed())
        .map(Found::payload);
  }

  /** The described name of a payload type, such as "H264"; empty if there is none. */
  String nameOf(PacketLog stream, int type) {
    return of(stream, type).map(SessionDescription.Payload::encodingName).findFirst().orElse("");
  }

  private static boolean mayConcern(
      Flow carrier, SessionDescription.Payload payload, PacketLog stream) {
    Flow flow = stream.flow();
    return carrier.source().equals(flow.source())
        || payload.port() == flow.destinationPort()
        || payload.port() == flow.sourcePort()
        || stream.ssrc().stream().anyMatch(payload.ssrcs()::contains);
  }

  private static boolean sharesHosts(Found found, Flow flow) {
    return found.flow != null
        && (flow.sharesHosts(found.flow) || flow.sharesHosts(found.flow.reversed()));
  }
}
