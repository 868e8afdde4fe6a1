package org.refscope.codec;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.format.h264.decode.H264Decoder;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.play.FrameSequence;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

/** The project's own small videos, and helpers that many tests share. */
public final class Fixtures {
  private Fixtures() {}

  public static Path path(String name) {
    return Path.of(System.getProperty("refscope.root", ".."), "resources", "fixtures", name);
  }

  public static byte[] bytes(String name) {
    try {
      return Files.readAllBytes(path(name));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Opens a fixture with its whole index. */
  public static VideoStream open(String name) {
    return VideoStream.openIndexed(path(name));
  }

  public static VideoStream open(Path file, byte[] content) {
    try {
      return VideoStream.openIndexed(Files.write(file, content));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static MemoryStream scan(String script) {
    return MemoryStream.scan(List.of(StreamWriter.write(script)));
  }

  /** The hash of each frame, decoded straight through. */
  public static List<String> hashes(VideoStream stream, Engine engine) {
    return hashes(stream, engine, 0);
  }

  /** The hashes from one frame on, as a player that seeks there gets them. */
  public static List<String> hashes(VideoStream stream, Engine engine, int firstFrame) {
    try (FrameSource source = new FrameSource(stream, engine, FrameSource.DEFAULT_BUDGET_BYTES);
        FrameSequence frames =
            new FrameSequence(
                source,
                IntStream.range(firstFrame, stream.index().frameCount()),
                false,
                () -> false)) {
      return Stream.generate(frames::next)
          .takeWhile(Objects::nonNull)
          .map(shown -> shown.frame().md5())
          .toList();
    }
  }

  /** The frames of our own decoder, in decode order. */
  public static List<Frame> decode(MemoryStream stream) {
    return decode(stream, new H264Decoder(stream));
  }

  /** The frames of a decoder, which is then closed. */
  public static List<Frame> decode(MemoryStream stream, FrameDecoder decoder) {
    List<Frame> frames = new ArrayList<>();
    try (decoder) {
      stream
          .pictures()
          .forEach(picture -> decoder.decode(picture, (number, frame) -> frames.add(frame)));
      decoder.drain((number, frame) -> frames.add(frame));
    }
    return frames;
  }
}
