package org.refscope.codec.format.av1.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refscope.codec.format.av1.filter.Textures.at;
import static org.refscope.codec.format.av1.filter.Textures.clip;
import static org.refscope.codec.format.av1.filter.Textures.rounded;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.av1.picture.Plane;

/** Compares the two restoration filters with a plain reading of the standard. */
class RestorationTest {
  private static final int WIDTH = 69;
  private static final int TOP = 4;
  private static final int BOTTOM = 11;

  private final Random random = new Random(1);
  private Plane deringed;
  private Plane deblocked;

  @Test
  void theWienerFilterMatches() {
    WienerFilter filter = new WienerFilter();
    for (int round = 0; round < 18; round++) {
      int[] taps = new int[6];
      Arrays.setAll(taps, i -> new int[] {-5, -23, -17}[i % 3] + random.nextInt(16 << (i % 3)));
      compare(round, patch -> filter.apply(patch, taps, 0), (x, y) -> wiener(x, y, taps));
    }
  }

  @Test
  void theSelfGuidedFilterMatches() {
    SelfGuidedFilter filter = new SelfGuidedFilter();
    int[][] setsWithNoise = {{0, 12, 4}, {9, 68, 15}, {10, 0, 5}, {15, 75, 0}};
    for (int round = 0; round < 24; round++) {
      int[] set = setsWithNoise[round % 4];
      int[] coded = {set[0], random.nextInt(-96, 32), random.nextInt(-32, 96)};
      compare(
          round,
          patch -> filter.apply(patch, coded, 0),
          (x, y) -> {
            long sum = coded[1] * box(x, y, 2, set[1]) + coded[2] * 16L * source(x, y);
            sum += (128 - coded[1] - coded[2]) * box(x, y, 1, set[2]);
            return clip(rounded(sum, 11), 0, deringed.maxSample());
          });
    }
  }

  private void compare(int round, Function<Patch, int[]> filter, IntBinaryOperator plain) {
    int height = BOTTOM + random.nextInt(4);
    deringed = Textures.noise(random, WIDTH, height, 8 + 2 * (round % 3));
    deblocked = Textures.noise(random, WIDTH, height, deringed.bitDepth);
    Plane target = Textures.copy(deringed);
    Patch patch = new Patch();
    for (int x = 0; x < WIDTH; x += Patch.MAX_WIDTH) {
      patch.load(target, deblocked, x, TOP, Patch.MAX_WIDTH, BOTTOM - TOP, x > 0);
      patch.store(filter.apply(patch), target);
    }
    int[] expected = Textures.visible(deringed);
    for (int i = TOP * WIDTH; i < BOTTOM * WIDTH; i++) {
      expected[i] = plain.applyAsInt(i % WIDTH, i / WIDTH);
    }
    assertThat(Textures.visible(target)).isEqualTo(expected);
  }

  private int source(int x, int y) {
    int row = clip(clip(y, 0, deringed.height - 1), TOP - 2, BOTTOM + 1);
    return at(row >= TOP && row < BOTTOM ? deringed : deblocked, clip(x, 0, WIDTH - 1), row);
  }

  private int wiener(int x, int y, int[] taps) {
    int firstShift = deringed.bitDepth == 12 ? 5 : 3;
    int offset = 1 << (deringed.bitDepth + 6 - firstShift);
    long sum = 0;
    for (int dy = -3; dy <= 3; dy++) {
      long across = 0;
      for (int dx = -3; dx <= 3; dx++) {
        across += tap(taps, 3, dx) * source(x + dx, y + dy);
      }
      sum += tap(taps, 0, dy) * clip(rounded(across, firstShift), -offset, 3 * offset - 1);
    }
    return clip(rounded(sum, 14 - firstShift), 0, deringed.maxSample());
  }

  private static long tap(int[] taps, int first, int distance) {
    return distance == 0
        ? 128 - 2 * (taps[first] + taps[first + 1] + taps[first + 2])
        : taps[first + 3 - Math.abs(distance)];
  }

  private long box(int x, int y, int radius, int noise) {
    if (noise == 0) {
      return 16L * source(x, y);
    }
    long sum = 0;
    for (int dy = -1; dy <= 1; dy++) {
      for (int dx = -1; dx <= 1; dx++) {
        int large = ((y + dy) & 1) * (dx == 0 ? 6 : 5);
        int weight = radius == 2 ? large : dx == 0 || dy == 0 ? 4 : 3;
        sum += weight * estimate(x + dx, y + dy, radius, noise, source(x, y));
      }
    }
    return rounded(sum, radius == 2 && y % 2 == 1 ? 8 : 9);
  }

  /** The standard's A times the sample, plus B. */
  private long estimate(int x, int y, int radius, int noise, int sample) {
    int side = 2 * radius + 1;
    int n = side * side;
    long squares = 0;
    long sum = 0;
    for (int i = 0; i < n; i++) {
      long value = source(x + i % side - radius, y + i / side - radius);
      squares += value * value;
      sum += value;
    }
    long d = rounded(sum, deringed.bitDepth - 8);
    long p = Math.max(0, rounded(squares, 2 * (deringed.bitDepth - 8)) * n - d * d);
    long z = rounded(p * (((1 << 20) + n * n * noise / 2) / (n * n * noise)), 20);
    long a = z >= 255 ? 256 : z == 0 ? 1 : (256 * z + z / 2) / (z + 1);
    return a * sample + rounded((256 - a) * sum * ((4096 + n / 2) / n), 12);
  }
}
