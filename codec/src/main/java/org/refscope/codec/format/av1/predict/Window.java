package org.refscope.codec.format.av1.predict;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Plane;

/** Points at a rectangle within an array of samples. One object is moved from block to block. */
final class Window {
  /** Lets a kernel read and write a whole vector at the end. */
  private static final int SLACK_SAMPLES = 16;

  short[] samples;

  /** Of the top left sample. */
  int at;

  int stride;

  /** A buffer of its own. */
  Window(int stride, int rows) {
    this.stride = stride;
    samples = new short[stride * rows + SLACK_SAMPLES];
  }

  /** One that points nowhere yet. */
  Window() {
    this(0, 0);
  }

  Window moveTo(Plane plane, int x, int y) {
    return moveTo(plane.samples, y * plane.stride + x, plane.stride);
  }

  Window moveTo(short[] array, int first, int rowLength) {
    samples = array;
    at = first;
    stride = rowLength;
    return this;
  }

  int rowAt(int y) {
    return at + y * stride;
  }

  void fill(int width, int height, int value) {
    for (int row = at; row < at + height * stride; row += stride) {
      Arrays.fill(samples, row, row + width, (short) value);
    }
  }

  void copyTo(Window target, int width, int height) {
    for (int y = 0; y < height; y++) {
      System.arraycopy(
          samples, at + y * stride, target.samples, target.at + y * target.stride, width);
    }
  }
}
