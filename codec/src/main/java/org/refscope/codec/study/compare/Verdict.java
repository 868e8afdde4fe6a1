package org.refscope.codec.study.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Mention;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Puts a comparison into words. */
final class Verdict {
  private final VideoStream stream;
  private final StreamIndex index;
  private final Counterpart other;
  private final String name;

  Verdict(VideoStream stream, Counterpart other) {
    this.stream = stream;
    index = stream.index();
    this.other = other;
    name = String.valueOf(other.file().getFileName());
  }

  List<String> sentences(
      List<FrameScore> scores, @Nullable Mismatch mismatch, @Nullable String cause) {
    List<String> sentences = new ArrayList<>(List.of(tally(scores)));
    if (scores.size() != index.frameCount() || other.frameCount() != index.frameCount()) {
      int lacking =
          (int)
              IntStream.range(0, scores.size()).takeWhile(i -> scores.get(i).frame() == i).count();
      sentences.add(
          "The stream has "
              + index.frameCount()
              + " frames, and "
              + name
              + " has "
              + other.frameCount()
              + (lacking < index.frameCount()
                  ? "; the first that it lacks is frame " + lacking
                  : "")
              + ".");
    }
    sentences.add(leftover(stream.file(), Counterpart.leftoverBytesOf(stream)));
    sentences.add(leftover(other.file(), other.leftoverBytes()));
    if (mismatch != null) {
      sentences.add(place(mismatch));
      other
          .equalFrame(mismatch.frame())
          .ifPresent(
              frame ->
                  sentences.add(
                      "Its hash in "
                          + name
                          + " is that of the stream's frame "
                          + frame
                          + ": frames are dropped, repeated or out of order there."));
      sentences.add(cause == null ? prediction(mismatch) : "In " + name + " " + cause + ".");
    }
    return sentences.stream().filter(sentence -> !sentence.isEmpty()).toList();
  }

  private static String leftover(Path file, long bytes) {
    return bytes == 0
        ? ""
        : file.getFileName() + " ends with " + bytes + " bytes that make no whole frame.";
  }

  private static String tally(List<FrameScore> scores) {
    long differing = scores.stream().filter(score -> !score.same()).count();
    if (differing == 0) {
      return switch (scores.size()) {
        case 0 -> "No frame number is in both.";
        case 1 -> "The one frame compared is identical.";
        default -> "All " + scores.size() + " frames compared are identical.";
      };
    }
    return differing
        + " of "
        + scores.size()
        + " frames "
        + (differing == 1 ? "differs" : "differ")
        + FrameScore.worstClause(scores)
        + ".";
  }

  private String place(Mismatch mismatch) {
    Mismatch.Sample sample = mismatch.sample();
    return "The first mismatch in decode order is "
        + index.names().of(mismatch.picture())
        + " ("
        + Mention.of(mismatch.picture())
        + ")"
        + (sample == null
            ? ""
            : ": "
                + sample.planeName()
                + " at ("
                + sample.x()
                + ", "
                + sample.y()
                + ") is "
                + sample.ownValue()
                + ", and "
                + sample.otherValue()
                + " in "
                + name)
        + ".";
  }

  private String prediction(Mismatch mismatch) {
    String references =
        mismatch.references().stream()
            .map(Mismatch.Source::description)
            .map(index.names()::in)
            .distinct()
            .collect(Collectors.joining(", "));
    if (mismatch.block() == null) {
      return references.isEmpty() ? "" : "It may predict from " + references + ".";
    }
    return "The block there, "
        + mismatch.block().describe()
        + (references.isEmpty()
            ? ", uses no reference picture."
            : ", is predicted from " + references + ".");
  }
}
