package org.refscope.codec.study.compare;

import java.util.ArrayList;
import java.util.List;

/** Structural similarity over 8×8 windows, four samples apart, as x264 and FFmpeg work it out. */
final class Ssim {
  private static final int STEP = 4;
  private static final double WINDOW_SAMPLES = 64;

  private record Sums(long one, long other, long squares, long products) {
    Sums plus(Sums more) {
      return new Sums(
          one + more.one, other + more.other, squares + more.squares, products + more.products);
    }
  }

  private Ssim() {}

  /** NaN if the planes hold no whole window. */
  static double of(CroppedPlane one, CroppedPlane other, int bits) {
    int columns = one.width() / STEP;
    int rows = one.height() / STEP;
    if (columns < 2 || rows < 2) {
      return Double.NaN;
    }
    double total = 0;
    List<Sums> above = rowOfSums(one, other, 0);
    for (int row = 1; row < rows; row++) {
      List<Sums> below = rowOfSums(one, other, row * STEP);
      for (int column = 1; column < columns; column++) {
        Sums upper = above.get(column - 1).plus(above.get(column));
        total +=
            ofWindow(upper.plus(below.get(column - 1)).plus(below.get(column)), (1 << bits) - 1);
      }
      above = below;
    }
    return total / ((columns - 1.0) * (rows - 1));
  }

  private static List<Sums> rowOfSums(CroppedPlane one, CroppedPlane other, int top) {
    List<Sums> row = new ArrayList<>();
    for (int left = 0; left + STEP <= one.width(); left += STEP) {
      long ones = 0;
      long others = 0;
      long squares = 0;
      long products = 0;
      for (int i = 0; i < STEP * STEP; i++) {
        long a = one.at(left + i % STEP, top + i / STEP);
        long b = other.at(left + i % STEP, top + i / STEP);
        ones += a;
        others += b;
        squares += a * a + b * b;
        products += a * b;
      }
      row.add(new Sums(ones, others, squares, products));
    }
    return row;
  }

  private static double ofWindow(Sums sums, double peak) {
    double brightnessFloor = 0.01 * 0.01 * peak * peak * WINDOW_SAMPLES;
    double contrastFloor = 0.03 * 0.03 * peak * peak * WINDOW_SAMPLES * (WINDOW_SAMPLES - 1);
    double a = (double) sums.one;
    double b = (double) sums.other;
    double variances = (double) sums.squares * WINDOW_SAMPLES - a * a - b * b;
    double covariance = (double) sums.products * WINDOW_SAMPLES - a * b;
    return (2 * a * b + brightnessFloor)
        * (2 * covariance + contrastFloor)
        / ((a * a + b * b + brightnessFloor) * (variances + contrastFloor));
  }
}
