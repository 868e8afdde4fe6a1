package org.refscope.codec.format.av1.filter;

import java.util.Arrays;
import java.util.Random;
import org.refscope.codec.format.av1.picture.Plane;

final class Textures {
  private Textures() {}

  /** Noise of a random strength around a random level, which may reach black and white. */
  static Plane noise(Random random, int width, int height, int bitDepth) {
    Plane plane = new Plane(width, height, bitDepth, 8);
    int level = random.nextInt(1 << bitDepth);
    int reach = 2 << random.nextInt(bitDepth + 1);
    for (int at = 0; at < plane.samples.length; at++) {
      plane.samples[at] = (short) clip(level + random.nextInt(-reach, reach), 0, plane.maxSample());
    }
    return plane;
  }

  static Plane copy(Plane plane) {
    Plane copy = new Plane(plane.width, plane.height, plane.bitDepth, 8);
    System.arraycopy(plane.samples, 0, copy.samples, 0, plane.samples.length);
    return copy;
  }

  static int[] visible(Plane plane) {
    int[] samples = new int[plane.width * plane.height];
    Arrays.setAll(samples, i -> at(plane, i % plane.width, i / plane.width));
    return samples;
  }

  static int at(Plane plane, int x, int y) {
    return plane.samples[y * plane.stride + x];
  }

  static int clip(long value, int min, int max) {
    return (int) Math.max(min, Math.min(max, value));
  }

  static long rounded(long value, int shift) {
    return (value + (1L << shift >> 1)) >> shift;
  }
}
