package org.refscope.codec.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class SsimTest {
  /**
   * The figures are the Y values of FFmpeg 5.1's ssim filter, run with -cpuflags 0: its x86 code
   * for 8 bits gives about 0.001 more on these frames than its C code does.
   */
  @ParameterizedTest
  @CsvSource({
    "open-gop.264,weighted.264,0.971042,0.971233,0.967993",
    "422-10bit.264,422-10bit.265,0.946835,0.954525,0.953215"
  })
  void equalsFfmpegsFigure(String one, String other, double first, double second, double third) {
    try (VideoStream stream = Fixtures.open(one);
        Counterpart counterpart = Counterpart.open(Fixtures.path(other), InputOptions.NONE)) {
      List<FrameScore> scores =
          Comparison.of(stream, Engine.AUTO, counterpart, share -> {}).scores();
      assertThat(scores.stream().limit(3).mapToDouble(FrameScore::ssim).toArray())
          .containsExactly(new double[] {first, second, third}, within(1e-6));
    }
  }
}
