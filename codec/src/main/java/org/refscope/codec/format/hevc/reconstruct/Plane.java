package org.refscope.codec.format.hevc.reconstruct;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/** The samples of one plane, laid out as in a {@link Frame}, so that frames need no converting. */
final class Plane {
  private static final VarHandle CHARS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  final byte[] bytes;
  final int width;
  final int height;
  final int bits;
  final int max;

  /** Whether a sample takes two bytes. */
  final boolean wide;

  Plane(byte[] bytes, int width, int bits, boolean wide) {
    this.bytes = bytes;
    this.width = width;
    this.bits = bits;
    this.wide = wide;
    height = bytes.length / width / (wide ? 2 : 1);
    max = (1 << bits) - 1;
  }

  /** Views of the planes of a frame that has the layout of {@code format}. */
  static Plane[] of(Frame frame, FrameFormat format) {
    Plane[] planes = new Plane[format.chroma().planeCount()];
    Arrays.setAll(
        planes,
        plane ->
            new Plane(
                frame.plane(plane),
                format.planeWidth(plane),
                format.bits(plane),
                format.bytesPerSample() == 2));
    return planes;
  }

  /** The number of samples. */
  int area() {
    return width * height;
  }

  int get(int at) {
    return wide ? getWide(at) : bytes[at] & 0xff;
  }

  void set(int at, int sample) {
    if (wide) {
      setWide(at, sample);
    } else {
      bytes[at] = (byte) sample;
    }
  }

  void setClipped(int at, int value) {
    set(at, clip(value));
  }

  /** Adds a square of differences, whose rows lie {@code pitch} apart. */
  void addClipped(int first, int size, int[] differences, int pitch) {
    for (int from = 0, at = first; from < size * pitch; from += pitch, at += width) {
      for (int x = 0; x < size; x += 4) {
        if (wide) {
          addFourWide(at + x, differences, from + x);
        } else {
          addFour(at + x, differences, from + x);
        }
      }
    }
  }

  void copyRun(Plane source, int from, int to, int count) {
    int shift = wide ? 1 : 0;
    System.arraycopy(source.bytes, from << shift, bytes, to << shift, count << shift);
  }

  /** Fills a run with one sample of {@code source}. */
  void repeat(Plane source, int from, int to, int count) {
    int shift = wide ? 1 : 0;
    for (int i = 0; i < count << shift; i++) {
      bytes[(to << shift) + i] = source.bytes[(from << shift) + (i & shift)];
    }
  }

  /** Copies an area from a plane of the same size. */
  void copy(Plane source, Area area) {
    for (int y = area.y(); y < area.bottom(); y++) {
      copyRun(source, y * width + area.x(), y * width + area.x(), area.width());
    }
  }

  private int clip(int value) {
    return (value & ~max) == 0 ? value : (~value >> 31) & max;
  }

  private void addFour(int at, int[] differences, int from) {
    int old = (int) INTS.get(bytes, at);
    int d = (old >>> 24) + differences[from + 3];
    int c = (old >> 16 & 0xff) + differences[from + 2];
    int b = (old >> 8 & 0xff) + differences[from + 1];
    int a = (old & 0xff) + differences[from];
    INTS.set(
        bytes,
        at,
        (a | b | c | d) >>> 8 == 0
            ? a | b << 8 | c << 16 | d << 24
            : clip(a) | clip(b) << 8 | clip(c) << 16 | clip(d) << 24);
  }

  private void addFourWide(int at, int[] differences, int from) {
    for (int i = 0; i < 4; i++) {
      setWide(at + i, clip(getWide(at + i) + differences[from + i]));
    }
  }

  private int getWide(int at) {
    return (char) CHARS.get(bytes, 2 * at);
  }

  private void setWide(int at, int sample) {
    CHARS.set(bytes, 2 * at, (char) sample);
  }
}
