package org.refscope.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LineTest {
  @Test
  void theRatioIsThatOfTheMediansWithTheRangeOfTheRounds() {
    Line line = new Line("decoding", "peer", "frames/s", Target.atLeast(0.9));
    line.add(95, 100);
    line.add(88, 110);
    line.add(2400, 2000);
    assertThat(line.cells())
        .containsExactly(
            "decoding",
            "95 frames/s",
            "peer",
            "110 frames/s",
            "0.864 (0.8 to 1.2)",
            "at least 0.9",
            "missed");
  }

  @Test
  void timesAreComparedTheOtherWayRound() {
    Line line = new Line("indexing", "peer", "s", Target.timesFaster(40));
    line.add(3, 100);
    assertThat(line.cells()).endsWith("33.3", "at least 40", "missed");
  }

  @Test
  void aMissingPeerLeavesOurFigureAndNoVerdict() {
    Program absent = Program.named("refscope-no-such-peer", "");
    Line line = new Line("indexing", "peer", "s", Target.FASTER);
    line.add(3, absent.seconds());
    assertThat(line.cells())
        .containsExactly(
            "indexing", "3 s", "peer", "", "", "over 1", "not measured: the peer is not installed");
    assertThatThrownBy(absent::run).hasMessage("refscope-no-such-peer is not installed");
  }

  @Test
  void aProbesNumbersAreFoundAmongOtherOutput() {
    Program.Outcome outcome = new Program.Outcome("Gtk-WARNING\nms=1.5 2.0E1\ndrawn=3\n", 0);
    assertThat(outcome.numbers("ms")).containsExactly(1.5, 20);
    assertThatThrownBy(() -> outcome.number("due")).isInstanceOf(NotMeasured.class);
  }
}
