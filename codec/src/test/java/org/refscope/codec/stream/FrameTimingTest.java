package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Rule;
import org.refscope.codec.study.findings.Finding;
import org.refscope.codec.study.findings.Findings;

class FrameTimingTest {
  private static List<Long> timesMs(VideoStream stream) {
    return IntStream.range(0, stream.index().frameCount())
        .mapToObj(frame -> stream.index().timeUs(frame) / 1000)
        .toList();
  }

  /** The rate found from stamps that are rounded to milliseconds. */
  private static double rateOf(double stated, DoubleStream seconds) {
    FrameRate rate = new FrameRate(0.001);
    rate.setStated(stated, 0);
    long[] stamps = seconds.mapToLong(time -> Math.round(1000 * time)).toArray();
    IntStream.range(1, stamps.length)
        .forEach(i -> rate.addStep((stamps[i] - stamps[i - 1]) / 1000.0));
    rate.finish();
    return rate.framesPerSecond();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gap.avi", "gap-reordered.avi"})
  void decodeTimestampsAloneKeepAGapInItsPlace(String name) {
    try (VideoStream stream = Fixtures.open("playback/" + name)) {
      assertThat(timesMs(stream))
          .containsExactly(
              0L, 40L, 80L, 120L, 160L, 200L, 1040L, 1080L, 1120L, 1160L, 1200L, 1240L);
      assertThat(stream.index().durationUs()).isEqualTo(1_280_000);
      assertThat(stream.framesPerSecond()).isEqualTo(25);
      assertThat(Findings.of(stream))
          .extracting(Finding::rule)
          .doesNotContain(Rule.TIMESTAMP_ORDER);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-offsets.mp4", "mpeg4.avi", "clock-rate.ts", "clock-rate.avi"})
  void twelveFramesAt25FpsTakeTheirTime(String name) {
    try (VideoStream stream = Fixtures.open("playback/" + name)) {
      assertThat(timesMs(stream))
          .isEqualTo(LongStream.range(0, 12).map(frame -> 40 * frame).boxed().toList());
      assertThat(stream.index().durationUs()).isEqualTo(480_000);
      assertThat(stream.framesPerSecond()).isEqualTo(25);
    }
  }

  @Test
  void missingCompositionOffsetsAreStillAFinding() {
    try (VideoStream stream = Fixtures.open("playback/no-offsets.mp4")) {
      assertThat(Findings.of(stream)).extracting(Finding::rule).contains(Rule.TIMESTAMP_ORDER);
    }
  }

  @Test
  void aRawStreamWithOnlyAClockRateHasNoTiming() {
    try (VideoStream stream = Fixtures.open("playback/clock-rate.264")) {
      assertThat(stream.sequence().framesPerSecond()).isEqualTo(90_000);
      assertThat(stream.hasTiming()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {24_000 / 1001.0, 24, 30_000 / 1001.0, 60, 12.5})
  void aClockRateGivesWayToTheRateOfTheStamps(double truth) {
    assertThat(rateOf(1000, IntStream.range(0, 200).mapToDouble(frame -> frame / truth)))
        .isCloseTo(truth, within(1e-4));
  }

  @Test
  void theStatedMeanOfAVariableRateIsKept() {
    assertThat(rateOf(4, DoubleStream.of(0, 0.02, 0.04, 0.06, 1))).isEqualTo(4);
  }
}
