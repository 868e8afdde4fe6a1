package org.refscope.codec.format.av1.grain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GrainTest {
  @Test
  void theRegisterRunsThroughEveryValueButZero() {
    GrainRandom random = new GrainRandom(1);
    assertThat(random.next(16)).isEqualTo(0x8000);
    int period = 2;
    while (random.next(16) != 1) {
      period++;
    }
    assertThat(period).isEqualTo(65_535);
  }

  @Test
  void scalingIsFlatOutsideItsPointsAndStraightBetweenThem() {
    int[] eight = ScalingFunction.tabulate(new int[] {16, 20}, new int[] {40, 80}, 8);
    assertThat(new int[] {eight[0], eight[16], eight[17], eight[19], eight[20], eight[255]})
        .containsExactly(40, 40, 50, 70, 80, 80);
    int[] ten = ScalingFunction.tabulate(new int[] {16, 20}, new int[] {40, 80}, 10);
    assertThat(new int[] {ten[64], ten[65], ten[66], ten[68], ten[1023]})
        .containsExactly(40, 43, 45, 50, 80);
  }

  @Test
  void pointsOutOfOrderDoNoHarm() {
    assertThat(ScalingFunction.tabulate(new int[] {9, 9, 3}, new int[] {1, 2, 3}, 8)).hasSize(256);
  }
}
