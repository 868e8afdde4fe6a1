package org.refscope.codec.study.loss;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refscope.codec.input.capture.rtp.Feedback;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.Search;

/** Says when the receiver asked for help with a loss. */
final class RequestSentences {
  private final Reception reception;

  /** By the first row of a gap, the times of the NACKs that name any of its packets. */
  private final Map<Integer, List<Long>> nackTimesUs = new HashMap<>();

  private final Map<Feedback.Kind, List<Long>> otherTimesUs = new EnumMap<>(Feedback.Kind.class);

  RequestSentences(Reception reception) {
    this.reception = reception;
    List<Reception.Gap> gaps = reception.gaps();
    for (Feedback request : reception.feedback()) {
      if (request.kind() != Feedback.Kind.NACK) {
        otherTimesUs
            .computeIfAbsent(request.kind(), unused -> new ArrayList<>())
            .add(request.arrivalUs());
      }
      reception
          .rowsNamedBy(request)
          .filter(row -> reception.state(row) == Reception.State.LOST)
          .map(
              row ->
                  gaps.get(Search.firstWhere(gaps.size(), gap -> gaps.get(gap).endRow() > row))
                      .firstRow())
          .distinct()
          .forEach(
              row ->
                  nackTimesUs
                      .computeIfAbsent(row, unused -> new ArrayList<>())
                      .add(request.arrivalUs()));
    }
  }

  /** A request that names no packet counts if it comes between the gap and {@code untilUs}. */
  String about(Reception.Gap gap, long untilUs) {
    if (reception.feedback().isEmpty()) {
      return "The capture holds no NACK, PLI or FIR for this stream.";
    }
    long gapUs = reception.arrivalUs(gap.endRow());
    List<String> clauses = new ArrayList<>();
    List<Long> nacks = nackTimesUs.getOrDefault(gap.firstRow(), List.of());
    if (!nacks.isEmpty()) {
      clauses.add(clause(Feedback.Kind.NACK, nacks, gapUs));
    }
    otherTimesUs.forEach(
        (kind, timesUs) -> {
          int first = Search.firstWhere(timesUs.size(), i -> timesUs.get(i) >= gapUs);
          int end = Search.firstWhere(timesUs.size(), i -> timesUs.get(i) > untilUs);
          if (first < end) {
            clauses.add(clause(kind, timesUs.subList(first, end), gapUs));
          }
        });
    return clauses.isEmpty()
        ? "The receiver does not ask for help."
        : "The receiver "
            + Words.listed(clauses)
            + (nacks.isEmpty() ? "." : "; no retransmission comes.");
  }

  private static String clause(Feedback.Kind kind, List<Long> timesUs, long gapUs) {
    long delayUs = timesUs.get(0) - gapUs;
    return kind.meaning()
        + " ("
        + kind
        + (timesUs.size() > 1 ? ", " + timesUs.size() + " times" : "")
        + ") "
        + Words.seconds(Math.abs(delayUs))
        + (delayUs < 0 ? " before" : " after")
        + " the gap";
  }
}
