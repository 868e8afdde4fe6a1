package org.refscope.codec.play;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.refscope.codec.stream.StreamIndex;

/** Fills the cache around a paused frame, so that stepping either way needs no decoding. */
public final class Neighbourhood {
  private static final int AHEAD = 12;
  private static final int MAX_STRETCH = 64;

  private Neighbourhood() {}

  /** The first pictures of the frames after one, as a hint for {@link FrameSource#frames}. */
  public static List<Integer> ahead(StreamIndex index, int frame) {
    return starts(index, frame + 1, frame + 4 * AHEAD);
  }

  /** Throws {@link CancellationException} once {@code cancelled} holds; what was decoded stays. */
  public static void fill(FrameSource source, int frame, BooleanSupplier cancelled) {
    StreamIndex index = source.stream().index();
    int stretch = Math.max(1, Math.min(MAX_STRETCH, source.capacityFrames() / 3));
    int last = frame + Math.min(AHEAD, stretch / 2);
    source.prefetch(
        starts(index, frame, Math.min(last, frame + 2)), ahead(index, frame), cancelled);
    // A refill behind costs a run from a random access point. It goes by whole stretches, so that
    // stepping back does not move its goal while it is under way.
    source.prefetch(
        starts(index, (frame / stretch - 1) * stretch, last), ahead(index, last), cancelled);
  }

  private static List<Integer> starts(StreamIndex index, int firstFrame, int lastFrame) {
    return IntStream.rangeClosed(
            Math.max(0, firstFrame), Math.min(lastFrame, index.frameCount() - 1))
        .mapToObj(frame -> index.pictureOfFrame(frame).number())
        .toList();
  }
}
