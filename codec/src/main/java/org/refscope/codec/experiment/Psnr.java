package org.refscope.codec.experiment;

import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;

/** The peak signal-to-noise ratio between 8-bit 4:2:0 frames of one shown size. */
public final class Psnr {
  /** Stands for equal planes, whose ratio has no end. */
  static final double EQUAL_DB = 100;

  private Psnr() {}

  /** The mean over the planes, with luma counted six times. */
  public static double weightedDb(Frame one, Frame other) {
    return (6 * planeDb(one, other, 0) + planeDb(one, other, 1) + planeDb(one, other, 2)) / 8;
  }

  private static double planeDb(Frame one, Frame other, int plane) {
    Area first = one.format().inPlane(plane, one.format().crop());
    Area second = other.format().inPlane(plane, other.format().crop());
    byte[] ones = one.plane(plane);
    byte[] others = other.plane(plane);
    long sum = 0;
    for (int y = 0; y < first.height(); y++) {
      int oneAt = (first.y() + y) * one.format().planeWidth(plane) + first.x();
      int otherAt = (second.y() + y) * other.format().planeWidth(plane) + second.x();
      for (int x = 0; x < first.width(); x++) {
        long difference = (ones[oneAt + x] & 0xffL) - (others[otherAt + x] & 0xffL);
        sum += difference * difference;
      }
    }
    return Math.min(
        EQUAL_DB, 10 * Math.log10(255.0 * 255 * first.width() * first.height() / (double) sum));
  }
}
