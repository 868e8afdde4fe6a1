package org.refscope.codec.compare;

import java.util.List;
import org.refscope.codec.model.Frame;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** A stream's frames by their numbers, from a decoder of their own that expects to go forward. */
public final class ShownFrames implements AutoCloseable {
  private static final int CACHED_FRAMES = 24;

  private final FrameSource source;
  private final StreamIndex index;

  public ShownFrames(VideoStream stream, Engine engine) {
    index = stream.index();
    source =
        new FrameSource(stream, engine, CACHED_FRAMES * stream.sequence().format().sizeBytes());
  }

  public Frame frame(int number) {
    List<Integer> upcoming = Neighbourhood.ahead(index, number);
    return source
        .frames(List.of(index.pictureOfFrame(number).number()), upcoming, () -> false)
        .get(0);
  }

  @Override
  public void close() {
    source.close();
  }
}
