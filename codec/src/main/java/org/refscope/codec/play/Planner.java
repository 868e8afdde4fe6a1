package org.refscope.codec.play;

import java.util.stream.IntStream;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.stream.StreamIndex;

/**
 * Chooses the frames to show at a speed. Above 1x the stream is cut into stretches of that many
 * frames, and each shows the frame that is cheapest to decode. The stretches are fixed to the
 * stream, so the choice is the same wherever play starts, and in either direction.
 */
public final class Planner {
  public static final double MIN_SPEED = 1 / 16.0;
  public static final double MAX_SPEED = 64;

  private static final int END = -1;
  private static final int MAX_REORDERED_FRAMES = 16;

  private final StreamIndex index;
  private final double stride;
  private final int direction;
  private final Density density;

  /** A negative {@code speed} is reverse. */
  public Planner(StreamIndex index, double speed, Density density) {
    if (!isSpeed(speed)) {
      throw new IllegalArgumentException("no such speed: " + speed);
    }
    this.index = index;
    this.stride = Math.max(1, Math.abs(speed));
    this.direction = speed < 0 ? -1 : 1;
    this.density = density;
  }

  public static boolean isSpeed(double speed) {
    return Math.abs(speed) >= MIN_SPEED && Math.abs(speed) <= MAX_SPEED;
  }

  /** The frame {@code from}, then those chosen after it up to {@code last}; waits for the index. */
  public IntStream frames(int from, int last) {
    return IntStream.iterate(
        from,
        frame -> frame != END && direction * (long) frame <= direction * (long) last,
        frame -> after(frame, last));
  }

  /** Playing from a frame to the end of the stream, or back to its start. */
  public Plan planFrom(int from) {
    return Plan.of(index, frames(from, direction > 0 ? Integer.MAX_VALUE : 0).boxed().toList(), 0);
  }

  /**
   * What play does with some indexed frames when it runs through them. The plan reaches beyond
   * them, since a later frame may need their pictures. It never waits for the index.
   */
  public Plan planAround(int firstFrame, int lastFrame) {
    int reach = (int) stride + MAX_REORDERED_FRAMES;
    int first = Math.max(0, Math.min(index.frameCount() - 1, firstFrame - reach));
    int last = stretchOf(Math.max(0, Math.min(index.frameCount() - 1, lastFrame + reach)));
    return Plan.of(
        index,
        IntStream.rangeClosed(stretchOf(first), last)
            .map(stretch -> cheapestOf(stretch, false))
            .filter(frame -> frame != END)
            .boxed()
            .toList(),
        first == 0
            ? 0
            : Math.max(0, index.pictureOfFrame(first).number() - 2 * MAX_REORDERED_FRAMES));
  }

  private int after(int frame, int last) {
    for (int stretch = stretchOf(frame) + direction;
        stretch >= 0
            && direction * stretch <= direction * stretchOf(last)
            && index.awaitFrame(firstOf(stretch));
        stretch += direction) {
      int chosen = cheapestOf(stretch, true);
      if (chosen != END) {
        return chosen;
      }
    }
    return END;
  }

  private int cheapestOf(int stretch, boolean mayWait) {
    int best = END;
    for (int frame = firstOf(stretch);
        frame < firstOf(stretch + 1)
            && (mayWait ? index.awaitFrame(frame) : frame < index.frameCount());
        frame++) {
      Picture picture = index.pictureShownBy(frame);
      if (density.admits(picture)
          && (best == END || cost(picture) < cost(index.pictureShownBy(best)))) {
        best = frame;
      }
    }
    return best;
  }

  /** A reference has to be decoded on the way in any case; an intra picture needs no other. */
  private static int cost(Picture picture) {
    boolean needsNoOther =
        picture.reference() && picture.access().entryPicture() == picture.number();
    if (picture.access().randomAccess() || needsNoOther) {
      return 0;
    }
    if (picture.reference()) {
      return picture.type() == PictureType.B ? 2 : 1;
    }
    return picture.type() == PictureType.I || picture.access().isRepeat() ? 3 : 4;
  }

  private int stretchOf(int frame) {
    int stretch = (int) Math.min(Integer.MAX_VALUE - 1, frame / stride);
    return firstOf(stretch + 1) <= frame ? stretch + 1 : stretch;
  }

  private int firstOf(int stretch) {
    return (int) Math.ceil(stretch * stride);
  }
}
