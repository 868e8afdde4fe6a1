package org.refscope.codec.study.summary;

import java.util.Optional;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/**
 * The bit rates of a stream's video, in bits a second. Each is empty if its frames have no times.
 */
public final class BitRates {

  private static final long SECOND_US = 1_000_000;

  /** Containers round times, Matroska's to milliseconds, which must not add a frame to a second. */
  private static final long ROUNDING_US = 1_500;

  private BitRates() {}

  public static Optional<Long> mean(VideoStream stream) {
    StreamIndex index = stream.index();
    return stream.hasTiming() && index.durationUs() > 0
        ? Optional.of(Math.round(8 * index.totalBytes() / (index.durationUs() / 1e6)))
        : Optional.empty();
  }

  /** The most bits in the frames that start within one second; empty for a shorter stream. */
  public static Optional<Long> peak(VideoStream stream) {
    StreamIndex index = stream.index();
    if (!stream.hasTiming() || index.durationUs() < SECOND_US - ROUNDING_US) {
      return Optional.empty();
    }
    long[] bytes = bytesOfFrames(index);
    long inWindow = 0;
    long most = 0;
    int first = 0;
    for (int frame = 0; frame < bytes.length; frame++) {
      inWindow += bytes[frame];
      while (index.timeUs(frame) - index.timeUs(first) >= SECOND_US - ROUNDING_US) {
        inWindow -= bytes[first++];
      }
      most = Math.max(most, inWindow);
    }
    return Optional.of(8 * most);
  }

  /** A picture that is never shown counts with the one decoded before it. */
  private static long[] bytesOfFrames(StreamIndex index) {
    long[] bytes = new long[index.frameCount()];
    int frame = 0;
    for (int picture = 0; picture < index.pictureCount(); picture++) {
      frame = index.frameOf(picture) == StreamIndex.NOT_SHOWN ? frame : index.frameOf(picture);
      bytes[frame] += index.picture(picture).location().sizeBytes();
    }
    return bytes;
  }
}
