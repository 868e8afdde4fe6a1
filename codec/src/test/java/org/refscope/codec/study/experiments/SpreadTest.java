package org.refscope.codec.study.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpreadTest {
  private static String verdict(Double... percents) {
    return new Spread(List.of(percents)).verdict();
  }

  @Test
  void aVerdictMustClearTheNoise() {
    assertThat(verdict(-0.9, -0.2, -0.5)).isEqualTo("no measurable difference");
    assertThat(verdict(0.02, 0.03)).isEqualTo("no measurable difference");
    assertThat(verdict(-2.1, -2.8, -2.4)).isEqualTo("gain");
    assertThat(verdict(18.0, 21.0)).isEqualTo("loss");
    assertThat(verdict(-30.0)).contains("one start");
    assertThat(verdict(1.0, Double.NaN)).contains("cannot be compared");
  }
}
