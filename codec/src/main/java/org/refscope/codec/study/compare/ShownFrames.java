package org.refscope.codec.study.compare;

import org.refscope.codec.model.Frame;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

/** A stream's frames by their numbers, from a decoder of their own that expects to go forward. */
public final class ShownFrames implements AutoCloseable {
  private static final int CACHED_FRAMES = 24;

  private final FrameSource source;

  public ShownFrames(VideoStream stream, Engine engine) {
    source =
        new FrameSource(stream, engine, CACHED_FRAMES * stream.sequence().format().sizeBytes());
  }

  public Frame frame(int number) {
    return Neighbourhood.frameGoingForward(source, number);
  }

  @Override
  public void close() {
    source.close();
  }
}
