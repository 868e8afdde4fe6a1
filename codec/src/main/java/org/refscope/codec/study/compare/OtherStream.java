package org.refscope.codec.study.compare;

import java.nio.file.Path;
import java.util.Optional;
import org.refscope.codec.model.Frame;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

/** A second coded stream, or raw samples of a known shape. */
final class OtherStream implements Counterpart {
  private final VideoStream stream;
  private final ShownFrames frames;

  /** Takes ownership of {@code stream}, whose index must be complete. */
  OtherStream(VideoStream stream) {
    this.stream = stream;
    frames = new ShownFrames(stream, Engine.AUTO);
  }

  @Override
  public Path file() {
    return stream.file();
  }

  @Override
  public Optional<VideoStream> stream() {
    return Optional.of(stream);
  }

  @Override
  public int frameCount() {
    return stream.index().frameCount();
  }

  @Override
  public Optional<Frame> frame(int number) {
    return number < frameCount() ? Optional.of(frames.frame(number)) : Optional.empty();
  }

  @Override
  public long leftoverBytes() {
    return Counterpart.leftoverBytesOf(stream);
  }

  @Override
  public void close() {
    frames.close();
    stream.close();
  }
}
