package org.refscope.codec.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/**
 * The outcome of comparing a stream with a counterpart.
 *
 * @param scores a score for each frame that both have, in display order
 * @param mismatch the first differing frame in decode order, or null
 * @param cause how the size or pixel format differs, or null
 * @param same whether both have the same frames, and no others
 * @param sentences the outcome in words
 */
public record Comparison(
    List<FrameScore> scores,
    @Nullable Mismatch mismatch,
    @Nullable String cause,
    boolean same,
    List<String> sentences) {
  /** Decodes the whole stream. {@code progress} takes the share done, and may throw to stop. */
  public static Comparison of(
      VideoStream stream, Engine engine, Counterpart other, DoubleConsumer progress) {
    StreamIndex index = stream.index();
    index.awaitComplete();
    int count = index.frameCount();
    List<FrameScore> scores = new ArrayList<>();
    try (ShownFrames frames = new ShownFrames(stream, engine)) {
      Optional<String> unlike = other.whyUnlike(0, frames.frame(0), count);
      if (unlike.isPresent()) {
        String sentence =
            other.file().getFileName() + " cannot match, because " + unlike.get() + ".";
        return new Comparison(List.of(), null, unlike.get(), false, List.of(sentence));
      }
      for (int frame = 0; frame < count; frame++) {
        progress.accept((double) frame / count);
        other.score(frame, frames.frame(frame)).ifPresent(scores::add);
      }
      Mismatch mismatch =
          scores.stream()
              .filter(score -> !score.same())
              .map(FrameScore::frame)
              .min(Comparator.comparingInt(frame -> index.pictureShownBy(frame).number()))
              .map(
                  frame ->
                      MismatchFinder.find(stream, frame, frames.frame(frame), other.frame(frame)))
              .orElse(null);
      String cause =
          mismatch == null
              ? null
              : other
                  .whyUnlike(mismatch.frame(), frames.frame(mismatch.frame()), count)
                  .orElse(null);
      boolean whole =
          scores.size() == count
              && other.frameCount() == count
              && other.leftoverBytes() == 0
              && Counterpart.leftoverBytesOf(stream) == 0;
      return new Comparison(
          List.copyOf(scores),
          mismatch,
          cause,
          whole && mismatch == null,
          new Verdict(stream, other).sentences(scores, mismatch, cause));
    }
  }
}
