package org.refscope.codec.api;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.InputException;

/** The first video track of a local file, indexed from start to end. It holds no open file. */
public final class Video {
  private final String codec;
  private final StreamIndex index;

  private Video(String codec, StreamIndex index) {
    this.codec = codec;
    this.index = index;
  }

  /**
   * Reads a file's headers. Damage is no failure: see {@link CodedPicture#damage}.
   *
   * @throws IOException if the file holds no picture that can be shown; the message says why
   */
  public static Video read(Path file) throws IOException {
    try (VideoStream stream = VideoStream.openIndexed(file)) {
      return new Video(stream.track().codec(), stream.index());
    } catch (InputException unusable) {
      throw new IOException(unusable.getMessage(), unusable);
    } catch (CancellationException interrupted) {
      throw new InterruptedIOException(file + ": reading was interrupted");
    }
  }

  /** FFmpeg's name for the codec, such as "h264", or "lab". */
  public String codec() {
    return codec;
  }

  /** The coded frames and fields, in decode order. */
  public List<CodedPicture> pictures() {
    return IntStream.range(0, index.pictureCount())
        .mapToObj(number -> new CodedPicture(index, index.picture(number)))
        .toList();
  }
}
