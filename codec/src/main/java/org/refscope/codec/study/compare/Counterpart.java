package org.refscope.codec.study.compare;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.refscope.codec.ffmpeg.PixelFormats;
import org.refscope.codec.ffmpeg.RawFormats;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.stream.LayerChoice;
import org.refscope.codec.stream.VideoStream;

/** What a stream is compared with. Frames are paired by their numbers. */
public interface Counterpart extends AutoCloseable {
  /**
   * Opens a stream, a Y4M or raw YUV file, or a list of hashes. Raw samples take the stream's size
   * and format, unless the options or the file's name give them.
   */
  static Counterpart open(Path file, InputOptions options) {
    if (Y4mFrames.hasSignature(file)) {
      return new Y4mFrames(file);
    }
    if (RawFormats.hasExtension(file) && RawFormats.of(file, options).isPresent()) {
      return new OtherStream(LayerChoice.openIndexedOrBase(file, options));
    }
    if (RawFormats.hasExtension(file)) {
      return new RawFrames(file);
    }
    return HashListReader.isText(file)
        ? HashListReader.read(file)
        : new OtherStream(LayerChoice.openIndexedOrBase(file, options));
  }

  /**
   * Whether {@code second} is the better one to open as the stream. Only a coded stream has a
   * decode order, and only frames of a known shape can be opened at all.
   */
  static boolean isBetterSwapped(Path first, Path second, InputOptions options) {
    return rankAsStream(second, options) > rankAsStream(first, options);
  }

  /** Bytes at the end of raw samples that make no whole frame; 0 for any other stream. */
  static long leftoverBytesOf(VideoStream stream) {
    return stream
        .rawFormat()
        .map(raw -> FileBytes.length(stream.file()) % PixelFormats.frameBytes(raw))
        .orElse(0L);
  }

  private static int rankAsStream(Path file, InputOptions options) {
    if (Y4mFrames.hasSignature(file)) {
      return 1;
    }
    if (RawFormats.hasExtension(file)) {
      return RawFormats.of(file, options).isPresent() ? 1 : 0;
    }
    return HashListReader.isText(file) ? 0 : 2;
  }

  Path file();

  /** The stream behind it, which closes with it; empty if it is only frames or hashes. */
  default Optional<VideoStream> stream() {
    return Optional.empty();
  }

  /** How many frames it has; exact once all have been scored. */
  int frameCount();

  /** A frame that has been scored; empty if it is absent, or only its hash is known. */
  Optional<Frame> frame(int number);

  /** Empty if it lacks that frame. Frames are scored in order, from 0. */
  default Optional<FrameScore> score(int number, Frame own) {
    return frame(number).map(other -> FrameScore.of(number, own, other));
  }

  /** How the size or pixel format of a frame is unlike the stream's, if it is. */
  default Optional<String> whyUnlike(int number, Frame own, int ownFrameCount) {
    return frame(number).flatMap(other -> Shapes.whyUnlike(own.format(), other.format()));
  }

  /** The number of a frame of the stream that its frame {@code number} equals, if one is known. */
  default OptionalInt equalFrame(int number) {
    return OptionalInt.empty();
  }

  /** Bytes at its end that make no whole frame. */
  default long leftoverBytes() {
    return 0;
  }

  @Override
  default void close() {}
}
