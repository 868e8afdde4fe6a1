package org.refscope.codec.format.vp9.reconstruct;

import org.refscope.codec.format.vp9.syntax.Vp9Tables;

/**
 * The eight-tap interpolation of a block, first across and then down, rounded to samples after
 * each. Positions and steps are in sixteenths of a sample.
 */
final class Interpolator {
  static final int TAPS = 8;

  /** How many of the taps lie before the sample's own. */
  static final int TAPS_BEFORE = 3;

  /** The step from sample to sample in a reference of the same size. */
  static final int WHOLE = 16;

  static final int MAX_SIDE = 64;

  /** What a block of the largest size may read of a reference of twice the size. */
  static final int MAX_SOURCE_SIDE = 2 * MAX_SIDE + 2 * TAPS;

  /** By filter, then by fraction. The taps of each add up to 128. */
  static final int[] KERNELS = Vp9Tables.named("interpolation_taps");

  private final Plane across;

  Interpolator(int bitDepth) {
    across = Plane.blank(MAX_SIDE, MAX_SOURCE_SIDE, bitDepth);
  }

  static int kernelOf(int filter, int fraction) {
    return TAPS * (WHOLE * filter + fraction % WHOLE);
  }

  void predict(SourceBlock source, Plane target, int at) {
    Plane plane = source.plane;
    // On whole samples a pass would only copy.
    if (source.fractionY == 0 && source.stepY == WHOLE) {
      filterAcross(source, source.at, source.height, target, at);
    } else if (source.fractionX == 0 && source.stepX == WHOLE) {
      filterDown(source, plane, source.at - TAPS_BEFORE * plane.width, target, at);
    } else {
      int rows = (source.fractionY + (source.height - 1) * source.stepY) / WHOLE + TAPS;
      filterAcross(source, source.at - TAPS_BEFORE * plane.width, rows, across, 0);
      filterDown(source, across, 0, target, at);
    }
  }

  private static void filterAcross(SourceBlock source, int from, int rows, Plane target, int at) {
    Plane plane = source.plane;
    for (int x = 0; x < source.width; x++) {
      int position = source.fractionX + x * source.stepX;
      int first = from + position / WHOLE - TAPS_BEFORE;
      int kernel = kernelOf(source.filter, position);
      for (int y = 0; y < rows; y++) {
        target.set(at + y * target.width + x, filtered(plane, first + y * plane.width, 1, kernel));
      }
    }
  }

  private static void filterDown(SourceBlock source, Plane plane, int from, Plane target, int at) {
    for (int y = 0; y < source.height; y++) {
      int position = source.fractionY + y * source.stepY;
      int first = from + position / WHOLE * plane.width;
      int kernel = kernelOf(source.filter, position);
      for (int x = 0; x < source.width; x++) {
        target.set(at + y * target.width + x, filtered(plane, first + x, plane.width, kernel));
      }
    }
  }

  /** Makes the target the rounded mean of itself and a second prediction. */
  static void average(Plane second, int width, int height, Plane target, int at) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int to = at + y * target.width + x;
        target.set(to, (target.get(to) + second.get(y * second.width + x) + 1) >> 1);
      }
    }
  }

  private static int filtered(Plane plane, int from, int step, int kernel) {
    int sum = 64;
    for (int tap = 0; tap < TAPS; tap++) {
      sum += KERNELS[kernel + tap] * plane.get(from + tap * step);
    }
    return plane.clip(sum >> 7);
  }
}
