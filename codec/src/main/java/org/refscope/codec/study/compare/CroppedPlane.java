package org.refscope.codec.study.compare;

import java.util.Arrays;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/** The shown samples of one plane of a frame. */
public final class CroppedPlane {
  private final byte[] bytes;
  private final Area crop;
  private final int stride;
  private final boolean wide;

  public CroppedPlane(Frame frame, int plane) {
    FrameFormat format = frame.format();
    bytes = frame.plane(plane);
    crop = format.inPlane(plane, format.crop());
    stride = format.planeWidth(plane);
    wide = format.bytesPerSample() == 2;
  }

  int width() {
    return crop.width();
  }

  int height() {
    return crop.height();
  }

  public long sampleCount() {
    return (long) width() * height();
  }

  int at(int x, int y) {
    int place = (crop.y() + y) * stride + crop.x() + x;
    return wide
        ? (bytes[2 * place] & 0xff) | (bytes[2 * place + 1] & 0xff) << 8
        : bytes[place] & 0xff;
  }

  public long squaredErrorTo(CroppedPlane other) {
    long sum = 0;
    for (int y = 0; y < height(); y++) {
      if (hasSameRow(other, y)) {
        continue;
      }
      for (int x = 0; x < width(); x++) {
        long difference = (long) at(x, y) - other.at(x, y);
        sum += difference * difference;
      }
    }
    return sum;
  }

  private boolean hasSameRow(CroppedPlane other, int y) {
    int from = rowStartBytes(y);
    int otherFrom = other.rowStartBytes(y);
    int length = width() * (wide ? 2 : 1);
    return Arrays.equals(bytes, from, from + length, other.bytes, otherFrom, otherFrom + length);
  }

  private int rowStartBytes(int y) {
    return ((crop.y() + y) * stride + crop.x()) * (wide ? 2 : 1);
  }
}
