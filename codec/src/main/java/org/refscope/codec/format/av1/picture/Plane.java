package org.refscope.codec.format.av1.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;

/**
 * The samples of one plane, at any bit depth. Sample (x, y) lies at {@code y * stride + x}. There
 * is room to the right and below for whole superblocks, but only the samples inside the width and
 * the height belong to the frame.
 */
public final class Plane {
  /** Lets a kernel read a whole vector at the end of a row, and keeps rows off one cache set. */
  private static final int SLACK_SAMPLES = 32;

  public final short[] samples;
  public final int stride;
  public final int width;
  public final int height;
  public final int bitDepth;

  /** Rows and columns are allocated in multiples of {@code alignment}, a power of two. */
  public Plane(int width, int height, int bitDepth, int alignment) {
    this.width = width;
    this.height = height;
    this.bitDepth = bitDepth;
    stride = ((width + alignment - 1) & -alignment) + SLACK_SAMPLES;
    samples = new short[stride * (((height + alignment - 1) & -alignment) + 1)];
  }

  public int maxSample() {
    return (1 << bitDepth) - 1;
  }

  /** The samples as a {@link org.refscope.codec.model.Frame} holds them. */
  public byte[] toBytes() {
    PlaneBytes bytes = new PlaneBytes(this);
    for (int y = 0; y < height; y++) {
      bytes.addRow(samples, y * stride);
    }
    return bytes.toArray();
  }

  /** The reverse of {@link #toBytes}. */
  void load(byte[] bytes) {
    ShortBuffer wide = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    for (int y = 0; y < height; y++) {
      if (bitDepth > 8) {
        wide.get(samples, y * stride, width);
      } else {
        for (int x = 0; x < width; x++) {
          samples[y * stride + x] = (short) (bytes[y * width + x] & 0xff);
        }
      }
    }
  }
}
