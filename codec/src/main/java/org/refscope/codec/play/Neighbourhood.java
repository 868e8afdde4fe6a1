package org.refscope.codec.play;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.refscope.codec.stream.StreamIndex;

/** Fills the cache around a paused frame, so that stepping either way needs no decoding. */
public final class Neighbourhood {
  private static final int AHEAD = 12;

  private Neighbourhood() {}

  /** The first pictures of the frames after one, as a hint for {@link FrameSource#frames}. */
  public static List<Integer> ahead(StreamIndex index, int frame) {
    return starts(index, frame + 1, frame + 4 * AHEAD);
  }

  /** Throws {@link CancellationException} once {@code cancelled} holds; what was decoded stays. */
  public static void fill(FrameSource source, int frame, BooleanSupplier cancelled) {
    StreamIndex index = source.stream().index();
    int behind = FrameSequence.backwardBatch(source);
    int last = frame + Math.min(AHEAD, behind);
    source.prefetch(
        starts(index, frame, Math.min(last, frame + 2)), ahead(index, frame), cancelled);
    // Each refill behind costs a run from a random access point, so it waits until half is used up.
    boolean refill =
        starts(index, frame - (behind + 1) / 2, frame).stream()
            .anyMatch(start -> source.cached(start).isEmpty());
    source.prefetch(
        starts(index, refill ? frame - behind : frame, last), ahead(index, last), cancelled);
  }

  private static List<Integer> starts(StreamIndex index, int firstFrame, int lastFrame) {
    return IntStream.rangeClosed(
            Math.max(0, firstFrame), Math.min(lastFrame, index.frameCount() - 1))
        .mapToObj(frame -> index.pictureOfFrame(frame).number())
        .toList();
  }
}
