package org.refscope.codec.study.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Severity;
import org.refscope.codec.stream.CapturedPackets;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.loss.LossStories;
import org.refscope.codec.study.loss.LossStory;

/** Gathers the findings of a stream from its index. {@link DecodingCheck} adds to that index. */
public final class Findings {
  private Findings() {}

  /** By picture, the worst first. While the index grows, only its own problems are reported. */
  public static List<Finding> of(VideoStream stream) {
    StreamIndex index = stream.index();
    boolean complete = index.isComplete();
    List<Finding> findings = new ArrayList<>();
    DamageRules.check(index, findings::add);
    tellLosses(stream, findings);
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

  /** Puts each loss's story in the place of the index's bare note of it. */
  private static void tellLosses(VideoStream stream, List<Finding> findings) {
    List<LossStory> stories = LossStories.of(stream).all();
    if (stories.isEmpty()) {
      return;
    }
    CapturedPackets packets = stream.capturedPackets().orElseThrow();
    findings.removeIf(finding -> finding.rule() == Rule.PACKET_LOSS);
    for (int i = 0; i < packets.outages().size(); i++) {
      Problem bare = packets.problemOf(packets.outages().get(i));
      if (i < stories.size()) {
        List<String> sentences = stories.get(i).sentences();
        String fact = sentences.get(0).substring(0, sentences.get(0).length() - 1);
        findings.add(
            new Finding(
                bare.rule(),
                stories.get(i).picture(),
                bare.offsetBytes(),
                fact,
                String.join(" ", sentences.subList(1, sentences.size()))));
      } else {
        findings.add(Finding.of(bare));
      }
    }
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
