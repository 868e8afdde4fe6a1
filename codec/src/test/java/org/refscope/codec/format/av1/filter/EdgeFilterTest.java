package org.refscope.codec.format.av1.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class EdgeFilterTest {
  private static final int Q0 = 7;

  private final EdgeFilter filter = new EdgeFilter(8, 10, 34, 2);

  @Test
  void theNarrowFilterEasesASmallStep() {
    short[] line = {100, 100, 110, 110};
    filter.fourTaps(line, 2, 3, 1, 1);
    // Three times the step is 30: an eighth of it moves the inner samples, half that the outer.
    assertThat(line).containsExactly(102, 104, 106, 108);
  }

  @Test
  void withHighVarianceOnlyTheInnerSamplesMove() {
    short[] line = {96, 100, 110, 110};
    filter.fourTaps(line, 2, 3, 1, 1);
    assertThat(line).containsExactly(96, 102, 108, 110);
  }

  @Test
  void aLargeStepIsKept() {
    short[] line = {100, 100, 114, 114};
    filter.fourTaps(line, 2, 3, 1, 1);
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
      deep.sixTaps(six, Q0, Q0 + 1, 1, 1);
      deep.eightOrFourteenTaps(eight, Q0, Q0 + 1, 1, 1, false);
      deep.eightOrFourteenTaps(fourteen, Q0, Q0 + 1, 1, 1, true);
      assertThat(six).isEqualTo(lowPass(line, 2, 1, 3));
      assertThat(eight).isEqualTo(lowPass(line, 3, 0, 3));
      assertThat(fourteen).isEqualTo(lowPass(line, 6, 1, 4));
    }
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
