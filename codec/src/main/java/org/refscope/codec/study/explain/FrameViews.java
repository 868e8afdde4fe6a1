package org.refscope.codec.study.explain;

import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Structure;

/** Other ways of looking at a frame's samples. */
public final class FrameViews {
  private FrameViews() {}

  /** One plane alone as a grey frame of the luma's size, with its sample values unchanged. */
  public static Frame plane(Frame frame, int plane) {
    FrameFormat from = frame.format();
    if (plane >= from.chroma().planeCount()) {
      return frame;
    }
    Appearance look =
        new Appearance(Appearance.MATRIX_BT709, true, from.appearance().sampleAspect());
    FrameFormat grey =
        new FrameFormat(
            from.codedWidth(),
            from.codedHeight(),
            from.crop(),
            Chroma.MONOCHROME,
            from.maxBits(),
            from.maxBits(),
            look);
    int shiftX = from.chroma().shiftX(plane);
    int shiftY = from.chroma().shiftY(plane);
    int widen = from.maxBits() - from.bits(plane);
    if (shiftX + shiftY + widen == 0) {
      return new Frame(grey, new byte[][] {frame.plane(plane)});
    }
    return map(grey, (unused, x, y) -> frame.sample(plane, x >> shiftX, y >> shiftY) << widen);
  }

  /** One field, each of its rows shown twice. */
  public static Frame field(Frame frame, Structure parity) {
    FrameFormat format = frame.format();
    byte[][] planes = new byte[format.chroma().planeCount()][];
    for (int plane = 0; plane < planes.length; plane++) {
      int rowBytes = format.planeWidth(plane) * format.bytesPerSample();
      int rows = format.planeHeight(plane);
      planes[plane] = new byte[rowBytes * rows];
      for (int y = 0; y < rows; y++) {
        int from = Math.min(rows - 1, (y & ~1) + (parity == Structure.BOTTOM ? 1 : 0));
        System.arraycopy(
            frame.plane(plane), from * rowBytes, planes[plane], y * rowBytes, rowBytes);
      }
    }
    return new Frame(format, planes);
  }

  /** Each sample's distance from mid-grey, times {@code gain}. */
  public static Frame amplified(Frame frame, int gain) {
    FrameFormat format = frame.format();
    return map(
        format,
        (plane, x, y) -> {
          int grey = 1 << (format.bits(plane) - 1);
          return Math.max(
              0, Math.min(2 * grey - 1, grey + gain * (frame.sample(plane, x, y) - grey)));
        });
  }

  /** An area of a frame or field as a frame of its own; beyond the edge, the edge is repeated. */
  public static Frame cut(Frame frame, Structure part, Area area) {
    FrameFormat from = frame.format();
    Chroma chroma = from.chroma() == Chroma.MONOCHROME ? Chroma.MONOCHROME : Chroma.YUV444;
    Appearance stated = from.appearance();
    Appearance look =
        new Appearance(
            stated.primaries(),
            stated.transfer(),
            stated.matrixFor(from.crop()),
            stated.range(),
            1);
    FrameFormat format =
        new FrameFormat(
            area.width(),
            area.height(),
            new Area(0, 0, area.width(), area.height()),
            chroma,
            from.lumaBits(),
            from.chromaBits(),
            look);
    return map(
        format,
        (plane, x, y) -> {
          int row =
              Math.max(
                  0,
                  Math.min(
                      (area.y() + y) >> from.chroma().shiftY(plane),
                      from.planeHeight(plane) / (part.isField() ? 2 : 1) - 1));
          return frame.sample(
              plane,
              (area.x() + x) >> from.chroma().shiftX(plane),
              part.isField() ? 2 * row + (part == Structure.BOTTOM ? 1 : 0) : row);
        });
  }

  /** Gives the sample at a position in its plane. */
  public interface SampleRule {
    int at(int plane, int x, int y);
  }

  /** A frame whose samples all come from a rule. */
  public static Frame map(FrameFormat format, SampleRule rule) {
    int size = format.bytesPerSample();
    byte[][] planes = new byte[format.chroma().planeCount()][];
    for (int plane = 0; plane < planes.length; plane++) {
      int width = format.planeWidth(plane);
      planes[plane] = new byte[width * format.planeHeight(plane) * size];
      for (int y = 0; y < format.planeHeight(plane); y++) {
        for (int x = 0; x < width; x++) {
          int value = rule.at(plane, x, y);
          // With one byte a sample, the low byte overwrites the high one.
          planes[plane][(y * width + x) * size + size - 1] = (byte) (value >> 8);
          planes[plane][(y * width + x) * size] = (byte) value;
        }
      }
    }
    return new Frame(format, planes);
  }
}
