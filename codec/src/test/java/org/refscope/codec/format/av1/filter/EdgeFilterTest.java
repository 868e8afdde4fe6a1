package org.refscope.codec.format.av1.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.refscope.codec.support.simd.VectorSupport;

class EdgeFilterTest {
  private static final int Q0 = 7;

  private final EdgeFilter filter = new EdgeFilter(8, 10, 34, 2);

  @Test
  void theNarrowFilterEasesASmallStep() {
    short[] line = {100, 100, 110, 110};
    filter.filter(4, line, 2, 1, 1, 1);
    // Three times the step is 30: an eighth of it moves the inner samples, half that the outer.
    assertThat(line).containsExactly(102, 104, 106, 108);
  }

  @Test
  void withHighVarianceOnlyTheInnerSamplesMove() {
    short[] line = {96, 100, 110, 110};
    filter.filter(4, line, 2, 1, 1, 1);
    assertThat(line).containsExactly(96, 102, 108, 110);
  }

  @Test
  void aLargeStepIsKept() {
    short[] line = {100, 100, 114, 114};
    filter.filter(4, line, 2, 1, 1, 1);
    assertThat(line).containsExactly(100, 100, 114, 114);
  }

  @Test
  void flatLinesGetTheStandardsLowPass() {
    Random random = new Random(1);
    EdgeFilter deep = new EdgeFilter(12, 63, 193, 3);
    for (int round = 0; round < 50; round++) {
      short[] line = new short[2 * Q0];
      for (int i = 0; i < line.length; i++) {
        line[i] = (short) ((i < Q0 ? 3000 : 4000) + random.nextInt(16));
      }
      short[] six = line.clone();
      short[] eight = line.clone();
      short[] fourteen = line.clone();
      deep.filter(6, six, Q0, 1, 1, 1);
      deep.filter(8, eight, Q0, 1, 1, 1);
      deep.filter(14, fourteen, Q0, 1, 1, 1);
      assertThat(six).isEqualTo(lowPass(line, 2, 1, 3));
      assertThat(eight).isEqualTo(lowPass(line, 3, 0, 3));
      assertThat(fourteen).isEqualTo(lowPass(line, 6, 1, 4));
    }
  }

  @Test
  void theVectorKernelsMatchTheirTwins() {
    var kernels = VectorSupport.load(EdgeKernels.class, unused -> {});
    assumeTrue(kernels.isPresent());
    Random random = new Random(1);
    int stride = 16;
    for (int round = 0; round < 600; round++) {
      int depth = 8 + 2 * (round % 3);
      int level = round % 2 == 0 ? 63 : 1 + random.nextInt(63);
      EdgeFilter limits = new EdgeFilter(depth, level, 3 * level + 4, level >> 4);
      int taps = new int[] {4, 6, 8, 14}[random.nextInt(4)];
      int lines = 4 + 4 * random.nextInt(3);
      short[] expected = steps(random, depth, stride);
      short[] found = expected.clone();

      limits.filter(taps, expected, Q0 * stride, lines, 1, stride);
      kernels
          .get()
          .filter(
              limits, taps, found, Q0 * stride, lines, stride, new short[EdgeKernels.WORK_SIZE]);

      assertThat(Arrays.mismatch(found, expected)).as("round %d", round).isEqualTo(-1);
    }
  }

  /** Lines side by side, each with a step at the edge and noise of its own strength. */
  private static short[] steps(Random random, int depth, int lines) {
    short[] samples = new short[2 * Q0 * lines];
    int unit = 1 << (depth - 8);
    for (int line = 0; line < lines; line++) {
      int level = unit * random.nextInt(256);
      int step = random.nextInt(-90 * unit, 90 * unit) >> random.nextInt(4);
      int noise = unit + 1 + ((64 * unit) >> random.nextInt(16));
      for (int i = 0; i < 2 * Q0; i++) {
        int value = level + (i < Q0 ? 0 : step) + random.nextInt(noise);
        samples[i * lines + line] = (short) Textures.clip(value, 0, (1 << depth) - 1);
      }
    }
    return samples;
  }

  private static short[] lowPass(short[] line, int reach, int doubledReach, int shift) {
    short[] result = line.clone();
    for (int i = -reach; i < reach; i++) {
      int sum = 1 << (shift - 1);
      for (int j = -reach; j <= reach; j++) {
        int sample = line[Q0 + Math.max(-reach - 1, Math.min(reach, i + j))];
        sum += Math.abs(j) <= doubledReach ? 2 * sample : sample;
      }
      result[Q0 + i] = (short) (sum >> shift);
    }
    return result;
  }
}
