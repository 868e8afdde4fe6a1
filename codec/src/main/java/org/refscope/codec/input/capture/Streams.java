package org.refscope.codec.input.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.refscope.codec.input.FileWindow;
import org.refscope.codec.input.capture.rtp.Feedback;
import org.refscope.codec.input.capture.rtp.PacketLog;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.input.capture.rtp.Retransmissions;

/** Finds which of a capture's streams belong together, and which feedback is about each. */
final class Streams {
  static final int MAX_STREAMS = 256;

  private static final int MAX_OVERLAP_PACKETS = 16;
  private static final int MAX_SKIPPED_PACKETS = 3000;
  private static final long MAX_OVERLAP_US = 500_000;

  private final List<PacketLog> originals = new ArrayList<>();
  private final Map<PacketLog, List<PacketLog>> repairs = new HashMap<>();
  private final List<Feedback> feedback;
  private final FileWindow file;

  Streams(Survey survey, FileWindow file) {
    this.file = file;
    feedback = survey.feedback();
    List<PacketLog> all = survey.streams();
    List<PacketLog> longest =
        all.stream()
            .sorted(Comparator.comparingInt(log -> -log.size()))
            .limit(MAX_STREAMS)
            .toList();
    for (PacketLog log : all.stream().filter(longest::contains).toList()) {
      originals.stream()
          .filter(earlier -> movesTo(earlier, log))
          .findFirst()
          .ifPresentOrElse(
              earlier ->
                  IntStream.range(0, log.size()).forEach(entry -> earlier.addFrom(log, entry)),
              () -> originals.add(log));
    }
    for (PacketLog log :
        originals.stream().sorted(Comparator.comparingInt(PacketLog::size)).toList()) {
      originals.stream()
          .filter(
              other ->
                  !other.equals(log)
                      && other.size() > 1
                      && Retransmissions.repair(log, other, file))
          .findFirst()
          .ifPresent(
              repaired -> {
                repairs.computeIfAbsent(repaired, unused -> new ArrayList<>()).add(log);
                originals.remove(log);
              });
    }
    // Among other traffic, a lone packet that looks like RTP mostly is not.
    originals.removeIf(log -> log.size() == 1 && all.size() > 1);
  }

  /** All but the streams of retransmissions, in the order in which they start. */
  List<PacketLog> originals() {
    return originals;
  }

  /** Takes the stream's retransmissions in. Throws {@link StreamException} past a limit. */
  Reception receptionOf(PacketLog log) {
    repairs
        .getOrDefault(log, List.of())
        .forEach(resent -> Retransmissions.merge(resent, log, file));
    // A server that forwards a stream has one SSRC on several legs, each with its own feedback.
    boolean hasTwin =
        originals.stream().anyMatch(other -> !other.equals(log) && other.ssrc().equals(log.ssrc()));
    return new Reception(
        log,
        feedback.stream()
            .filter(request -> log.ssrc().equals(OptionalInt.of(request.ssrc())))
            .filter(request -> !hasTwin || request.flow().reversed().sharesHosts(log.flow()))
            .toList());
  }

  /** Whether a stream carries on along another path, as when a phone changes its network. */
  private static boolean movesTo(PacketLog earlier, PacketLog later) {
    int last = earlier.size() - 1;
    int step = (short) (later.sequence(0) - earlier.sequence(last));
    return earlier.ssrc().isPresent()
        && earlier.ssrc().equals(later.ssrc())
        && step > -Math.min(MAX_OVERLAP_PACKETS, last)
        && step <= MAX_SKIPPED_PACKETS
        && later.arrivalUs(0) > earlier.arrivalUs(last) - MAX_OVERLAP_US;
  }
}
