package org.refscope.codec.play;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DeviceTimeTest {
  private long systemUs = 7_000_000;
  private final DeviceTime time = new DeviceTime(() -> systemUs);

  private long msAfter(long waitMs) {
    systemUs += 1000 * waitMs;
    return time.nowUs() / 1000;
  }

  private void playSteps(int count) {
    for (int step = 1; step <= count; step++) {
      systemUs += 20_000;
      time.report(step * 20_000L);
    }
  }

  @Test
  void itStandsUntilTheDeviceStarts() {
    assertThat(msAfter(300)).isZero();
    time.follow(0);
    assertThat(msAfter(10)).isEqualTo(10);
  }

  @Test
  void itRunsSteadilyBetweenReports() {
    time.follow(0);
    playSteps(5);
    assertThat(new long[] {msAfter(0), msAfter(7), msAfter(7)}).containsExactly(100, 107, 114);
  }

  @Test
  void aFirstBufferThatCountsAsPlayedIsNotBelieved() {
    time.follow(0);
    time.report(200_000);
    assertThat(msAfter(50)).isEqualTo(50);
  }

  @Test
  void itKeepsToADeviceThatIsSlowOrFastAndNeverGoesBack() {
    for (int stepUs : new int[] {19_900, 20_100}) {
      long fromUs = time.nowUs();
      time.follow(fromUs);
      for (int step = 1; step <= 30_000; step++) {
        systemUs += 20_000;
        long beforeUs = time.nowUs();
        time.report((long) step * stepUs);
        assertThat(time.nowUs()).isGreaterThanOrEqualTo(beforeUs);
      }
      assertThat(time.nowUs() - fromUs - 30_000L * stepUs).isBetween(0L, 1000L);
    }
  }

  @Test
  void itWaitsForADeviceThatStopsAndThenRunsFree() {
    time.follow(0);
    playSteps(5);
    assertThat(msAfter(300)).isEqualTo(200);
    assertThat(time.isFree()).isFalse();
    assertThat(msAfter(101)).isEqualTo(200);
    assertThat(time.isFree()).isTrue();
    assertThat(msAfter(5000)).isEqualTo(5200);
  }

  @Test
  void aDeviceThatNeverOpensIsGivenUp() {
    assertThat(msAfter(2501)).isLessThan(10);
    assertThat(msAfter(1000)).isBetween(1000L, 1010L);
  }
}
