package org.refscope.codec.study.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.model.Words;
import org.refscope.codec.study.compare.FrameScore;

/**
 * What a loss does.
 *
 * @param fates the fate of each frame
 * @param scores each affected frame against the clean decode, in display order
 * @param notes what there is to say about the layers of a scalable stream
 */
public record Damage(List<Fate> fates, List<FrameScore> scores, List<String> notes) {
  private static final int MAX_RANGES = 8;

  /** The frame from which none can be affected; empty if the stream ends before that. */
  public OptionalInt recoveryFrame() {
    return recoveryFrame(fates);
  }

  static OptionalInt recoveryFrame(List<Fate> fates) {
    int last =
        IntStream.range(0, fates.size())
            .filter(frame -> fates.get(frame) != Fate.INTACT)
            .max()
            .orElse(-1);
    return last + 1 < fates.size() ? OptionalInt.of(last + 1) : OptionalInt.empty();
  }

  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    List<FrameScore> differing = scores.stream().filter(score -> !score.same()).toList();
    sentences.add(
        scores.isEmpty()
            ? "No frame that is shown can be affected."
            : Words.counted(scores.size(), "frame")
                + " can be affected ("
                + (scores.size() == 1 ? "frame " : "frames ")
                + ranges()
                + ").");
    if (!scores.isEmpty()) {
      sentences.add(
          (differing.isEmpty() ? "No frame" : Words.counted(differing.size(), "frame"))
              + (differing.size() > 1 ? " differ" : " differs")
              + " from the clean decode"
              + FrameScore.worstClause(differing)
              + ".");
    }
    OptionalInt recovery = recoveryFrame();
    sentences.add(
        recovery.isPresent()
            ? "The stream recovers at frame " + recovery.getAsInt() + "."
            : "The stream ends before it is sure to recover.");
    sentences.addAll(notes);
    return sentences;
  }

  private String ranges() {
    List<String> ranges = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < scores.size(); i++) {
      int frame = scores.get(i).frame();
      if (i + 1 == scores.size() || scores.get(i + 1).frame() != frame + 1) {
        ranges.add(first == i ? String.valueOf(frame) : scores.get(first).frame() + "–" + frame);
        first = i + 1;
      }
    }
    return ranges.stream().limit(MAX_RANGES).collect(Collectors.joining(", "))
        + (ranges.size() > MAX_RANGES ? " and more" : "");
  }
}
