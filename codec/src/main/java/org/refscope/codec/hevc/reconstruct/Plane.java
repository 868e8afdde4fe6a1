package org.refscope.codec.hevc.reconstruct;

import java.util.Arrays;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/** The samples of one plane, laid out as in a {@link Frame}, so that frames need no converting. */
final class Plane {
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
    set(at, (value & ~max) == 0 ? value : (~value >> 31) & max);
  }

  void copyRun(Plane source, int from, int to, int count) {
    int shift = wide ? 1 : 0;
    System.arraycopy(source.bytes, from << shift, bytes, to << shift, count << shift);
  }

  /** Copies an area from a plane of the same size. */
  void copy(Plane source, Area area) {
    for (int y = area.y(); y < area.bottom(); y++) {
      copyRun(source, y * width + area.x(), y * width + area.x(), area.width());
    }
  }

  private int getWide(int at) {
    return (bytes[2 * at] & 0xff) | ((bytes[2 * at + 1] & 0xff) << 8);
  }

  private void setWide(int at, int sample) {
    bytes[2 * at] = (byte) sample;
    bytes[2 * at + 1] = (byte) (sample >> 8);
  }
}
