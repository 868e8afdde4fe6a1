package org.refscope.codec.format.lab.pixels;

import org.refscope.codec.support.simd.VectorSupport;

/**
 * The loops that take most of the lab codec's time, in plain Java. A subclass does the same on the
 * Vector API, with the same results to the bit.
 */
public class Kernels {
  public static final Kernels SCALAR = new Kernels();

  /** The vector kernels where this Java and this processor have them, else the scalar ones. */
  public static final Kernels BEST =
      VectorSupport.load(Kernels.class, Kernels::rehearse).orElse(SCALAR);

  Kernels() {}

  /** Reaches every branch of the vector kernels. */
  private void rehearse() {
    int size = 8;
    Plane plane = new Plane(2 * size, 2 * size, 0);
    char[] samples = plane.samples;
    halfSamples(samples, size, 1, 0, size);
    average(samples, 0, 1, plane.stride, plane, 0, size);
    differenceFromAverage(samples, 0, 0, plane.stride, plane, 0, size, size);
    differenceFromAverage(samples, 0, 1, plane.stride, plane, 0, size, size);
    squaredError(plane, 0, plane, 1, size);
    bilinear(plane, 0, 1, 1, plane, 0, size);
  }

  /** Filters {@code count} half samples, each between a sample and the one {@code step} on. */
  void halfSamples(char[] samples, int from, int step, int to, int count) {
    for (int i = 0; i < count; i++) {
      int at = from + i;
      int sum =
          40 * (samples[at] + samples[at + step])
              - 11 * (samples[at - step] + samples[at + 2 * step])
              + 4 * (samples[at - 2 * step] + samples[at + 3 * step])
              - (samples[at - 3 * step] + samples[at + 4 * step]);
      samples[to + i] = (char) Math.max(0, Math.min(255, (sum + 32) >> 6));
    }
  }

  /** Writes the rounded mean of two squares. */
  public void average(
      char[] source, int first, int second, int stride, Plane target, int at, int size) {
    for (int y = 0; y < size; y++) {
      int row = y * stride;
      int to = at + y * target.stride;
      for (int x = 0; x < size; x++) {
        target.samples[to + x] =
            (char) ((source[first + row + x] + source[second + row + x] + 1) >> 1);
      }
    }
  }

  /** The sum of absolute differences between a block and the rounded mean of two others. */
  public int differenceFromAverage(
      char[] source,
      int first,
      int second,
      int stride,
      Plane block,
      int at,
      int width,
      int height) {
    int sum = 0;
    for (int y = 0; y < height; y++) {
      int row = y * stride;
      int own = at + y * block.stride;
      for (int x = 0; x < width; x++) {
        sum +=
            Math.abs(
                ((source[first + row + x] + source[second + row + x] + 1) >> 1)
                    - block.samples[own + x]);
      }
    }
    return sum;
  }

  /** The sum of squared differences between two squares. */
  public int squaredError(Plane one, int oneAt, Plane other, int otherAt, int size) {
    int sum = 0;
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        int difference =
            one.samples[oneAt + y * one.stride + x] - other.samples[otherAt + y * other.stride + x];
        sum += difference * difference;
      }
    }
    return sum;
  }

  /** Interpolates a square bilinearly, at a fraction in eighths of a sample from {@code from}. */
  public void bilinear(
      Plane source, int from, int eighthsX, int eighthsY, Plane target, int at, int size) {
    char[] samples = source.samples;
    for (int y = 0; y < size; y++) {
      int upper = from + y * source.stride;
      int lower = upper + source.stride;
      int left = (8 - eighthsY) * samples[upper] + eighthsY * samples[lower];
      for (int x = 0; x < size; x++) {
        int right = (8 - eighthsY) * samples[upper + x + 1] + eighthsY * samples[lower + x + 1];
        target.samples[at + y * target.stride + x] =
            (char) (((8 - eighthsX) * left + eighthsX * right + 32) >> 6);
        left = right;
      }
    }
  }
}
