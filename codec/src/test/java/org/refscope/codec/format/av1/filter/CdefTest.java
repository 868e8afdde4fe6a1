package org.refscope.codec.format.av1.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.refscope.codec.format.av1.filter.Textures.at;
import static org.refscope.codec.format.av1.filter.Textures.clip;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.support.simd.VectorSupport;

/** Compares CDEF with a plain reading of the standard. */
class CdefTest {
  private static final int[] NEAR_X = {1, 1, 1, 1, 1, 0, 0, 0};
  private static final int[] NEAR_Y = {-1, 0, 0, 0, 1, 1, 1, 1};
  private static final int[] FAR_X = {2, 2, 2, 2, 2, 1, 0, -1};
  private static final int[] FAR_Y = {-2, -1, 0, 1, 2, 2, 2, 2};

  private final Random random = new Random(1);

  private record Strengths(int primary, int secondary, int damping, int direction) {}

  @Test
  void theDirectionIsThatOfTheBestLines() {
    CdefDirection finder = new CdefDirection();
    for (int round = 0; round < 200; round++) {
      Plane plane = Textures.noise(random, 8, 8, 8 + 2 * (round % 3));
      int[] costs = new int[8];
      Arrays.setAll(costs, direction -> cost(plane, direction));
      int best = 0;
      for (int direction = 1; direction < 8; direction++) {
        best = costs[direction] > costs[best] ? direction : best;
      }
      assertThat(finder.find(plane.samples, 0, plane.stride, plane.bitDepth)).isEqualTo(best);
      assertThat(finder.variance()).isEqualTo((costs[best] - costs[(best + 4) % 8]) >> 10);
    }
  }

  @Test
  void theScalarFilterMatches() {
    compare(null);
  }

  @Test
  void theVectorFilterMatches() {
    var kernels = VectorSupport.load(CdefKernels.class, unused -> {});
    assumeTrue(kernels.isPresent());
    compare(kernels.get());
  }

  private void compare(CdefKernels vector) {
    for (int round = 0; round < 120; round++) {
      int depth = 8 + 2 * (round % 3);
      int height = 4 << random.nextInt(2);
      int width = Math.min(height, 4 << random.nextInt(2));
      var s =
          new Strengths(
              random.nextInt(3) * random.nextInt(1 + (15 << (depth - 8)) / 2),
              (1 << random.nextInt(4) >> 1) << (depth - 8),
              2 + random.nextInt(5),
              random.nextInt(8));
      Plane source = Textures.noise(random, 3 * width, 3 * height, depth);
      Plane target = Textures.copy(source);
      CdefPlane plane =
          new CdefPlane(
              source, target, 3, 3, new CdefBlock(width, height, depth, s.damping, vector));
      for (int block = 0; block < 9; block++) {
        plane.filter(block / 3, block % 3, s.primary, s.secondary, s.direction);
      }
      int[] expected = new int[9 * width * height];
      Arrays.setAll(expected, i -> filtered(source, i % source.width, i / source.width, s));
      assertThat(Textures.visible(target)).as("%s", s).isEqualTo(expected);
    }
  }

  private static int cost(Plane plane, int direction) {
    int[] sums = new int[15];
    int[] lengths = new int[15];
    for (int i = 0; i < 8; i++) {
      for (int j = 0; j < 8; j++) {
        int[] lines = {i + j, i + j / 2, i, 3 + i - j / 2, 7 + i - j, 3 - i / 2 + j, j, i / 2 + j};
        sums[lines[direction]] += (at(plane, j, i) >> (plane.bitDepth - 8)) - 128;
        lengths[lines[direction]]++;
      }
    }
    int cost = 0;
    for (int line = 0; line < 15 && lengths[line] > 0; line++) {
      cost += sums[line] * sums[line] * (840 / lengths[line]);
    }
    return cost;
  }

  private static int filtered(Plane plane, int x, int y, Strengths s) {
    int own = at(plane, x, y);
    int sum = 0;
    int min = own;
    int max = own;
    int[] primaryWeights =
        (s.primary >> (plane.bitDepth - 8)) % 2 == 0 ? new int[] {4, 2} : new int[] {3, 3};
    for (int tap = 0; tap < 12; tap++) {
      int far = tap % 2;
      int sign = tap / 2 % 2 * 2 - 1;
      int turn = tap / 4 * 2 - 2;
      int direction = (s.direction + turn) & 7;
      int tapX = x + sign * (far == 0 ? NEAR_X : FAR_X)[direction];
      int tapY = y + sign * (far == 0 ? NEAR_Y : FAR_Y)[direction];
      if (tapX >= 0 && tapY >= 0 && tapX < plane.width && tapY < plane.height) {
        int value = at(plane, tapX, tapY);
        int strength = turn == 0 ? s.primary : s.secondary;
        int shift = Math.max(0, s.damping + plane.bitDepth - 8 - Arithmetic.floorLog2(strength));
        int distance = Math.abs(value - own);
        int pull = Integer.signum(value - own) * clip(strength - (distance >> shift), 0, distance);
        sum += pull * (turn == 0 ? primaryWeights[far] : 2 - far);
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
    }
    return clip(own + ((8 + sum - (sum < 0 ? 1 : 0)) >> 4), min, max);
  }
}
