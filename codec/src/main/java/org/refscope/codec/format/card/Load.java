package org.refscope.codec.format.card;

import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.FrameFormat;

/**
 * What a stream asks of a decoder, for the choice of its level.
 *
 * @param format the shape of its frames
 * @param largestBytes its largest access unit
 * @param largestStartBytes its largest access unit that decoding can start at
 * @param longestVectorRows its longest vertical vector, in luma samples
 */
public record Load(
    FrameFormat format, int largestBytes, int largestStartBytes, int longestVectorRows) {
  public static final int FRAMES_PER_SECOND = 25;

  /** What one unit of a level's bit rate and buffer size is worth in Main profile, for VCL data. */
  public static final int BITS_PER_LEVEL_UNIT = 1000;

  private static final double RAW_BYTES_PER_LUMA_SAMPLE = 1.5;

  /** The inverse of the standards' fR. H.264 has 172 below level 6, which allows more. */
  private static final int MAX_FRAMES_PER_SECOND = 300;

  public long frameSamples() {
    return (long) format.codedWidth() * format.codedHeight();
  }

  /**
   * Whether a level holds the stream. Even the largest picture must arrive within one frame period,
   * so the coded picture buffer cannot run dry, wherever decoding starts.
   */
  public boolean fits(DeclaredLevel.Bounds level, int minCompressionRatio) {
    long largestBits = (long) Byte.SIZE * largestBytes;
    double bytesPerSample = RAW_BYTES_PER_LUMA_SAMPLE / minCompressionRatio;
    long periodSamples = level.samplesPerSecond() / FRAMES_PER_SECOND;
    long startSamples = Math.max(frameSamples(), level.samplesPerSecond() / MAX_FRAMES_PER_SECOND);
    return frameSamples() <= Math.min(level.frameSamples(), periodSamples)
        && format.codedWidth() <= level.width()
        && format.codedHeight() <= level.height()
        && largestBits * FRAMES_PER_SECOND <= level.bitsPerSecond()
        && largestBits <= level.bufferBits()
        && largestBytes <= bytesPerSample * (double) periodSamples
        && largestStartBytes <= bytesPerSample * (double) startSamples;
  }
}
