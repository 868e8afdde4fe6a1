package org.refscope.codec.study.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.refscope.codec.model.Severity;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Gathers the findings of a stream from its index. {@link DecodingCheck} adds to that index. */
public final class Findings {
  private Findings() {}

  /** By picture, the worst first. While the index grows, only its own problems are reported. */
  public static List<Finding> of(VideoStream stream) {
    StreamIndex index = stream.index();
    boolean complete = index.isComplete();
    List<Finding> findings = new ArrayList<>();
    DamageRules.check(index, findings::add);
    index.cautions().forEach(caution -> findings.add(Finding.of(caution)));
    if (complete) {
      ReferenceRules.check(index, findings::add);
      AccessRules.check(stream, findings::add);
      TimingRules.check(stream, findings::add);
      LevelRules.check(stream, findings::add);
      // An edit list that rearranges the frames hides the order in which a decoder gives them.
      if (!stream.isRearranged()) {
        BufferRules.check(index, findings::add);
      }
    }
    findings.sort(Comparator.comparingInt(Finding::picture).thenComparing(Finding::rule));
    return findings.stream().map(finding -> finding.named(index)).toList();
  }

  /** Such as "2 errors, 1 warning, no notes". */
  public static String summary(List<Finding> findings) {
    return Arrays.stream(Severity.values())
        .map(severity -> count(findings, severity))
        .collect(Collectors.joining(", "));
  }

  /** Such as "2 errors". */
  public static String count(List<Finding> findings, Severity severity) {
    long count = findings.stream().filter(finding -> finding.severity() == severity).count();
    return (count == 0 ? "no" : String.valueOf(count))
        + " "
        + severity.label()
        + (count == 1 ? "" : "s");
  }
}
