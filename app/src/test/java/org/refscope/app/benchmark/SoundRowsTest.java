package org.refscope.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SoundRowsTest {
  @Test
  void aFlashIsHeldAgainstItsBeepEvenAcrossTheSpansEdge() {
    assertThat(
            SoundRows.lagsMs(
                List.of(110.0, 1095.0, 2500.0), List.of(90.0, 1100.0, 2000.0), 100, 1500))
        .containsExactly(20, -5, -5);
  }

  @Test
  void aMissingFlashOrBeepIsALargeError() {
    assertThat(SoundRows.lagsMs(List.of(100.0), List.of(100.0, 1100.0), 0, 2000)).contains(-1000);
    assertThat(SoundRows.lagsMs(List.of(100.0, 1100.0), List.of(100.0), 0, 2000)).contains(1000);
  }
}
