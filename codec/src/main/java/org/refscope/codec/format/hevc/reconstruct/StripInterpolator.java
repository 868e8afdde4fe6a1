package org.refscope.codec.format.hevc.reconstruct;

import static org.refscope.codec.format.hevc.reconstruct.FilterKernels.BIAS;
import static org.refscope.codec.format.hevc.reconstruct.FilterKernels.HALF;
import static org.refscope.codec.format.hevc.reconstruct.FilterKernels.STRIP_WIDTH;

import org.jspecify.annotations.Nullable;

/**
 * The vector twin of {@link Interpolator}, for samples of up to 12 bits. It works down strips that
 * are 16 samples wide.
 */
final class StripInterpolator {
  static final int MAX_BITS = 12;

  private final FilterKernels kernels;
  private final short[] first = new short[2 * FilterKernels.LOWS];
  private final short[] second = new short[2 * FilterKernels.LOWS];

  StripInterpolator(FilterKernels kernels) {
    this.kernels = kernels;
  }

  /** A narrow strip is written back with what lies right of it, which must be inside the array. */
  static boolean suits(SourceBlock source, Plane target, int at) {
    int end = at + (source.height - 1) * target.width + source.width;
    return target.bits <= MAX_BITS && end + (-source.width & (STRIP_WIDTH - 1)) <= target.area();
  }

  /** Predicts without weights. Without {@code source1}, it predicts from one reference. */
  void predict(SourceBlock source0, @Nullable SourceBlock source1, Plane target, int at) {
    SourceBlock other = source1 == null ? source0 : source1;
    if (source0.isAtWholeSample() && other.isAtWholeSample()) {
      int step = target.wide ? HALF : STRIP_WIDTH;
      for (int x = 0; x < source0.width; x += step) {
        kernels.average(source0, other, x, target, at + x, Math.min(step, source0.width - x));
      }
    } else {
      filter(source0, source1, target, at);
    }
  }

  private void filter(SourceBlock source0, @Nullable SourceBlock source1, Plane target, int at) {
    int rows = source0.height;
    for (int x = 0; x < source0.width; x += STRIP_WIDTH) {
      int columns = Math.min(STRIP_WIDTH, source0.width - x);
      interpolate(source0, x, target.bits, first);
      if (source1 != null) {
        interpolate(source1, x, target.bits, second);
      }
      if (target.wide) {
        storeWords(source1 == null ? first : second, target, at + x, columns, rows);
      } else {
        kernels.storeBytes(first, source1 == null ? null : second, target, at + x, columns, rows);
      }
    }
  }

  /** Writes the block's 14-bit values in rows that lie {@code pitch} apart. */
  void interpolateBlock(SourceBlock source, int bits, int[] block, int pitch) {
    for (int x = 0; x < source.width; x++) {
      int column = x % STRIP_WIDTH;
      if (column == 0) {
        interpolate(source, x, bits, first);
      }
      int lane = source.plane.wide ? column : column / 2 + column % 2 * HALF;
      for (int y = 0; y < source.height; y++) {
        block[y * pitch + x] = (char) (first[y * STRIP_WIDTH + lane] + BIAS) - BIAS;
      }
    }
  }

  private void interpolate(SourceBlock source, int x, int bits, short[] strip) {
    Plane plane = source.plane;
    boolean across = source.fractionX != 0;
    boolean down = source.fractionY != 0;
    int from = source.at + x - source.tapsBefore() * ((across ? 1 : 0) + (down ? plane.width : 0));
    int rows = source.height + (down ? source.taps() - 1 : 0);
    Taps tapsX = Taps.of(source.luma, source.fractionX);
    if (plane.wide) {
      for (int half = 0; half < Math.min(source.width - x, STRIP_WIDTH); half += HALF) {
        if (across) {
          kernels.acrossWords(plane, bits, from + half, rows, tapsX, down, strip, half);
        } else {
          kernels.loadWords(plane, bits, from + half, rows, down, strip, half);
        }
      }
    } else if (across) {
      kernels.acrossBytes(plane, from, rows, tapsX, down, strip);
    } else {
      kernels.loadBytes(plane, from, rows, down ? 0 : 6, strip);
    }
    if (down) {
      Taps tapsY = Taps.of(source.luma, source.fractionY);
      kernels.down(strip, source.height, tapsY, across || plane.wide);
    }
  }

  private void storeWords(short[] other, Plane target, int at, int columns, int rows) {
    for (int x = 0; x < columns; x += HALF) {
      kernels.storeWords(first, other, x, target, at + x, Math.min(HALF, columns - x), rows);
    }
  }
}
