package org.refscope.ui.model;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.model.Chapter;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** A video's chapters as frames. One that starts beyond the frames indexed so far is left out. */
public final class Chapters {
  /** "Previous" goes to the start of the current chapter once this much of it has passed. */
  private static final long RESTART_US = 3_000_000;

  /** A chapter that starts this little after a frame's time starts with that frame. */
  private static final long ROUNDING_US = 1000;

  private final StreamIndex index;
  private final List<Chapter> chapters;

  Chapters(VideoStream stream) {
    index = stream.index();
    chapters = stream.companions().chapters();
  }

  public List<Chapter> all() {
    long durationUs = index.durationUs();
    return chapters.stream().filter(chapter -> chapter.startUs() < durationUs).toList();
  }

  public int firstFrameOf(Chapter chapter) {
    return index.frameAt(chapter.startUs() + ROUNDING_US);
  }

  /** The chapter that holds a frame. */
  public Optional<Chapter> at(int frame) {
    return all().stream()
        .takeWhile(chapter -> firstFrameOf(chapter) <= frame)
        .reduce((earlier, later) -> later);
  }

  /** The chapter to go to from a frame: 1 is the next. */
  Optional<Chapter> from(int frame, int direction) {
    if (direction > 0) {
      return all().stream().filter(chapter -> firstFrameOf(chapter) > frame).findFirst();
    }
    return at(frame)
        .map(
            own ->
                index.timeUs(frame) - own.startUs() >= RESTART_US
                    ? own
                    : at(firstFrameOf(own) - 1).orElse(own));
  }
}
