package org.refscope.codec.study.experiments;

import org.refscope.codec.model.Frame;
import org.refscope.codec.study.compare.CroppedPlane;

/** The measure of quality in the experiments, between 8-bit 4:2:0 frames of one shown size. */
public final class Psnr {
  /** Stands for equal planes, whose ratio has no end. */
  private static final double EQUAL_DB = 100;

  private Psnr() {}

  /** The mean peak signal-to-noise ratio of the planes, with luma counted six times. */
  public static double weightedDb(Frame one, Frame other) {
    return (6 * planeDb(one, other, 0) + planeDb(one, other, 1) + planeDb(one, other, 2)) / 8;
  }

  private static double planeDb(Frame one, Frame other, int plane) {
    CroppedPlane first = new CroppedPlane(one, plane);
    long error = first.squaredErrorTo(new CroppedPlane(other, plane));
    return Math.min(EQUAL_DB, 10 * Math.log10(255.0 * 255 * first.sampleCount() / (double) error));
  }
}
