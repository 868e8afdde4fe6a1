package org.refscope.codec.format.vp9.reconstruct;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/** One plane's samples, stored as in a {@link Frame}. A position counts samples, row by row. */
final class Plane {
  private static final VarHandle CHARS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  final byte[] bytes;
  final int width;
  final int height;
  final int bitDepth;
  final int max;

  /** Whether a sample takes two bytes. */
  final boolean wide;

  Plane(byte[] bytes, int width, int height, int bitDepth) {
    this.bytes = bytes;
    this.width = width;
    this.height = height;
    this.bitDepth = bitDepth;
    max = (1 << bitDepth) - 1;
    wide = bitDepth > 8;
  }

  static Plane blank(int width, int height, int bitDepth) {
    return new Plane(new byte[width * height * (bitDepth > 8 ? 2 : 1)], width, height, bitDepth);
  }

  static Plane of(Frame frame, int plane) {
    FrameFormat format = frame.format();
    return new Plane(
        frame.plane(plane), format.planeWidth(plane), format.planeHeight(plane), format.lumaBits());
  }

  int get(int at) {
    return wide ? (char) CHARS.get(bytes, 2 * at) : bytes[at] & 0xff;
  }

  void set(int at, int sample) {
    if (wide) {
      CHARS.set(bytes, 2 * at, (char) sample);
    } else {
      bytes[at] = (byte) sample;
    }
  }

  int clip(int value) {
    return (value & ~max) == 0 ? value : value < 0 ? 0 : max;
  }

  void fill(int at, int count, int sample) {
    if (wide) {
      for (int i = 0; i < count; i++) {
        set(at + i, sample);
      }
    } else {
      Arrays.fill(bytes, at, at + count, (byte) sample);
    }
  }

  /** Copies a rectangle from another plane of the same depth. */
  void copy(int at, Plane source, int from, int columns, int rows) {
    int shift = wide ? 1 : 0;
    for (int row = 0; row < rows; row++) {
      System.arraycopy(
          source.bytes,
          (from + row * source.width) << shift,
          bytes,
          (at + row * width) << shift,
          columns << shift);
    }
  }
}
