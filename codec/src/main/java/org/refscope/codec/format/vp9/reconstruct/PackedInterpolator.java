package org.refscope.codec.format.vp9.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Lanes;

/**
 * The fast twin of {@link Interpolator}, for 8-bit references of the same size. It may write a
 * whole {@link TapKernels#STRIP} of each row.
 */
final class PackedInterpolator {
  private static final long LOW_SEVEN_BITS = 0x7f * Lanes.EACH_BYTE;

  private final TapKernels kernels;
  private final Plane across =
      Plane.blank(TapKernels.PITCH, Interpolator.MAX_SIDE + Interpolator.TAPS, 8);

  PackedInterpolator(@Nullable TapKernels vector) {
    kernels = vector != null ? vector : new PackedTapKernels();
  }

  void predict(SourceBlock source, Plane target, int at) {
    Plane plane = source.plane;
    boolean goesDown = source.fractionY != 0;
    int from = goesDown ? source.at - Interpolator.TAPS_BEFORE * plane.width : source.at;
    int rows = goesDown ? source.height + Interpolator.TAPS - 1 : source.height;
    Plane firstTarget = goesDown ? across : target;
    int firstAt = goesDown ? 0 : at;
    if (source.fractionX == 0) {
      firstTarget.copy(firstAt, plane, from, source.width, rows);
    } else {
      int kernel = Interpolator.kernelOf(source.filter, source.fractionX);
      kernels.across(
          plane, from - Interpolator.TAPS_BEFORE, kernel, firstTarget, firstAt, source.width, rows);
    }
    if (goesDown) {
      int kernel = Interpolator.kernelOf(source.filter, source.fractionY);
      kernels.down(across.bytes, kernel, target, at, source.width, source.height);
    }
  }

  /** For widths that are multiples of 8. */
  static void average(Plane second, int width, int height, Plane target, int at) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x += 8) {
        long one = Lanes.load(target.bytes, at + y * target.width + x);
        long other = Lanes.load(second.bytes, y * second.width + x);
        Lanes.store(
            target.bytes,
            at + y * target.width + x,
            (one | other) - ((one ^ other) >>> 1 & LOW_SEVEN_BITS));
      }
    }
  }
}
