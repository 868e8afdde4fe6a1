package org.refscope.codec.format.hevc.reconstruct;

import static org.refscope.codec.format.hevc.reconstruct.FilterKernels.BIAS;
import static org.refscope.codec.format.hevc.reconstruct.FilterKernels.BYTES;
import static org.refscope.codec.format.hevc.reconstruct.FilterKernels.ROW_BYTES;
import static org.refscope.codec.format.hevc.reconstruct.FilterKernels.STRIP_PITCH;

import org.jspecify.annotations.Nullable;

/**
 * The vector twin of {@link Interpolator}, for unweighted blocks of up to 12 bits. It works down
 * strips of 16 bytes of the plane.
 */
final class StripInterpolator {
  private static final int STRIP_BYTES = STRIP_PITCH * (SourceBlock.MAX_SIZE + 7);

  private final FilterKernels kernels;
  private final FilterKernels.Input input = new FilterKernels.Input();
  private final FilterKernels.Input secondInput = new FilterKernels.Input();
  private final byte[] across = new byte[STRIP_BYTES];
  private final byte[] first = new byte[STRIP_BYTES];
  private final byte[] second = new byte[STRIP_BYTES];

  StripInterpolator(FilterKernels kernels) {
    this.kernels = kernels;
    secondInput.bytes = across;
    secondInput.step = STRIP_PITCH;
    secondInput.pitch = STRIP_PITCH;
  }

  /** A narrow strip is written back with what lies right of it, which must be inside the array. */
  static boolean suits(SourceBlock source, Plane target, int at) {
    int end = at + (source.height - 1) * target.width + source.width;
    return target.bits <= 12 && end + ROW_BYTES <= target.area();
  }

  /** Without {@code source1}, predicts from one reference. */
  void predict(SourceBlock source0, @Nullable SourceBlock source1, Plane target, int at) {
    int stripWidth = target.wide ? ROW_BYTES / 2 : ROW_BYTES;
    byte[] other = source1 == null ? first : second;
    for (int x = 0; x < source0.width; x += stripWidth) {
      interpolate(source0, x, target, first);
      if (source1 != null) {
        interpolate(source1, x, target, second);
      }
      int columns = Math.min(stripWidth, source0.width - x);
      if (target.wide) {
        kernels.storeWords(first, other, target, 2 * (at + x), columns, source0.height);
      } else {
        kernels.storeBytes(first, other, target, at + x, columns, source0.height);
      }
    }
  }

  private void interpolate(SourceBlock source, int x, Plane target, byte[] strip) {
    int sampleBytes = target.wide ? 2 : 1;
    int shift = target.wide ? target.bits - 8 : BYTES;
    // Storing a reference costs a write barrier, and mostly it is the same one.
    if (input.bytes != source.plane.bytes) {
      input.bytes = source.plane.bytes;
    }
    input.pitch = sampleBytes * source.plane.width;
    input.at = sampleBytes * (source.at + x);
    input.rows = source.height;
    if (source.fractionY != 0) {
      input.at -= source.tapsBefore() * input.pitch;
    }
    if (source.fractionX == 0) {
      input.step = input.pitch;
      if (source.fractionY == 0) {
        kernels.oneTap(input, shift, strip);
      } else {
        filter(input, source.filter(source.fractionY), shift, BIAS, strip, 0);
      }
      return;
    }
    input.at -= source.tapsBefore() * sampleBytes;
    input.step = sampleBytes;
    if (source.fractionY == 0) {
      filter(input, source.filter(source.fractionX), shift, BIAS, strip, 0);
      return;
    }
    input.rows += source.taps() - 1;
    filter(input, source.filter(source.fractionX), shift, BIAS, across, 0);
    secondInput.rows = source.height;
    // The taps add up to 64, so the bias comes through.
    for (int half = 0; half < STRIP_PITCH / sampleBytes; half += ROW_BYTES) {
      secondInput.at = half;
      filter(secondInput, source.filter(source.fractionY), 6, 0, strip, half);
    }
  }

  private void filter(
      FilterKernels.Input from, int[] taps, int shift, int bias, byte[] strip, int at) {
    if (taps.length == 8) {
      kernels.eightTaps(from, taps, shift, bias, strip, at);
    } else {
      kernels.fourTaps(from, taps, shift, bias, strip, at);
    }
  }
}
