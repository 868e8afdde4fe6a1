package org.refscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FramePulseTest {
  private final FramePulse pulse = new FramePulse();
  private final List<Integer> shown = new ArrayList<>();

  /** Four frames fall due in one slow pulse, and then one in every few pulses. */
  private void play(int pulsesPerFrame) {
    for (int frame = 0; frame < 40; frame++) {
      int number = frame;
      pulse.add(() -> shown.add(number));
      IntStream.range(0, frame < 3 ? 0 : pulsesPerFrame).forEach(pulse::handle);
    }
  }

  @Test
  void framesThatCanBeCaughtUpWithAreAllShown() {
    play(2);
    assertThat(shown).hasSize(40).isSorted();
  }

  @Test
  void aDelayThatWouldLastIsDropped() {
    play(1);
    assertThat(shown).hasSize(37).isSorted().endsWith(39);
  }
}
