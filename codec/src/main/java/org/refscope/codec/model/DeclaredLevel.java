package org.refscope.codec.model;

/**
 * The level that a sequence declares, and what else it declares that the level limits.
 *
 * @param name such as "3.1"
 * @param limits what the level allows
 * @param width the coded width in luma samples, as the level counts it
 * @param height the coded height of a frame, likewise
 * @param framesPerSecond the rate in the sequence's header, or 0
 * @param bitsPerSecond the bit rate in the sequence's header, or 0
 * @param bufferBits the size of the coded picture buffer in the sequence's header, or 0
 */
public record DeclaredLevel(
    String name,
    Bounds limits,
    int width,
    int height,
    double framesPerSecond,
    long bitsPerSecond,
    long bufferBits) {
  /**
   * The most that a level allows. Samples are luma samples.
   *
   * @param frameSamples in one frame
   * @param width of a frame
   * @param height of a frame
   * @param samplesPerSecond decoded in a second
   * @param bitsPerSecond entering the coded picture buffer; 0 if the limit is not known
   * @param bufferBits in that buffer; 0 if the limit is not known
   */
  public record Bounds(
      long frameSamples,
      int width,
      int height,
      long samplesPerSecond,
      long bitsPerSecond,
      long bufferBits) {}

  public long frameSamples() {
    return (long) width * height;
  }
}
