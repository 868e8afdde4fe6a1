package org.refscope.codec.play;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.refscope.codec.model.Frame;
import org.refscope.codec.stream.StreamIndex;

/** Fills the cache around a paused frame, so that stepping either way needs no decoding. */
public final class Neighbourhood {
  private static final int AHEAD = 12;
  private static final int HINTED_AHEAD = 4 * AHEAD;
  private static final int MAX_STRETCH = 64;

  /** Decoding these few on the way to a jump's frame costs little, and covers the first steps. */
  private static final int BEHIND_A_JUMP = 4;

  private Neighbourhood() {}

  /** A frame by its number, for a reader that will want those after it next. */
  public static Frame frameGoingForward(FrameSource source, int frame) {
    StreamIndex index = source.stream().index();
    return source
        .frames(List.of(index.pictureOfFrame(frame).number()), ahead(index, frame), () -> false)
        .get(0);
  }

  /**
   * The frame that starts with a picture, for someone who looks at {@code frame}. A run to it
   * passes the frames behind, and after a step back keeps as many of them as the next steps could
   * use.
   */
  public static Frame frame(
      FrameSource source, int frameStart, int frame, BooleanSupplier cancelled) {
    return source
        .cached(frameStart)
        .orElseGet(
            () -> {
              StreamIndex index = source.stream().index();
              boolean steppedBack =
                  starts(index, frame + 1, frame + 1).stream()
                      .anyMatch(next -> source.cached(next).isPresent());
              int behind =
                  steppedBack ? 2 * stretch(source) : Math.min(BEHIND_A_JUMP, stretch(source));
              return source
                  .frames(
                      List.of(frameStart),
                      starts(index, frame - behind, frame + HINTED_AHEAD),
                      cancelled)
                  .get(0);
            });
  }

  /** Throws {@link CancellationException} once {@code cancelled} holds; what was decoded stays. */
  public static void fill(FrameSource source, int frame, BooleanSupplier cancelled) {
    StreamIndex index = source.stream().index();
    int stretch = stretch(source);
    int last = frame + Math.min(AHEAD, stretch / 2);
    source.prefetch(
        starts(index, frame, Math.min(last, frame + 2)), ahead(index, frame), cancelled);
    // A refill behind costs a run from a random access point. It goes by whole stretches, so that
    // stepping back does not move its goal while it is under way.
    source.prefetch(
        starts(index, (frame / stretch - 1) * stretch, last), ahead(index, last), cancelled);
  }

  /**
   * Decodes further ahead than {@link #fill}, so that play from here starts with frames in hand.
   */
  public static void readAhead(FrameSource source, int frame, BooleanSupplier cancelled) {
    StreamIndex index = source.stream().index();
    int last = frame + stretch(source);
    source.prefetch(starts(index, frame, last), ahead(index, last), cancelled);
  }

  /** The first pictures of the frames after one, as a hint for {@link FrameSource#frames}. */
  private static List<Integer> ahead(StreamIndex index, int frame) {
    return starts(index, frame + 1, frame + HINTED_AHEAD);
  }

  private static int stretch(FrameSource source) {
    return Math.max(1, Math.min(MAX_STRETCH, source.capacityFrames() / 3));
  }

  private static List<Integer> starts(StreamIndex index, int firstFrame, int lastFrame) {
    return IntStream.rangeClosed(
            Math.max(0, firstFrame), Math.min(lastFrame, index.frameCount() - 1))
        .mapToObj(frame -> index.pictureOfFrame(frame).number())
        .toList();
  }
}
