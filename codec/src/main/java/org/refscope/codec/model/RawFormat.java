package org.refscope.codec.model;

/**
 * The shape of the frames in a file of raw samples, which does not state it.
 *
 * @param width in luma samples
 * @param height in luma samples
 * @param pixelFormat FFmpeg's name, such as "yuv420p10le"
 */
public record RawFormat(int width, int height, String pixelFormat) {
  /** As users type it: "176x144:yuv420p". */
  @Override
  public String toString() {
    return width + "x" + height + ":" + pixelFormat;
  }
}
