package org.refscope.codec.format.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.format.lab.plan.StructureWords;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.study.experiments.Trial;

class StructureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' '                        | the structure is empty",
        "P0                         | the first picture must be a refresh picture",
        "R0 X1                      | 'X1' at character 4",
        "R0 P1[drop=0               | at character 4",
        "R0 P1 b1                   | P1 and b1 have the same display number",
        "R0 P2                      | no picture is displayed at 1",
        "R0 P2 R1                   | P2 is decoded before R1 but displayed after it",
        "R0 R2 P3 b1                | decoded after P3, which has set off that refresh",
        "R0 R2 B1[drop=0]           | B1 cannot have marking commands",
        "R0 P2 b1[drop=0]           | b1 is no reference",
        "R0 P1[drop=5]              | P1 names frame 5, but the buffer then holds the short-term frames [0]",
        "R0 P1[forget]              | 'forget' is no marking command",
        "R0 P1[limit=1 long=1]      | index 1 is not below the limit of 1",
        "R0 s1>                     | s1> has nothing to repeat",
        "R0 P1>                     | only a B-skipped picture",
        "R0 R5 B1 B2 B3 B4          | B4 pushes R5 out of the buffer",
        "R0[long=0] P1[long=1] P2[long=2] P3[long=3] P4 | all 4 places in the buffer hold long-term pictures"
      })
  void anImpossibleStructureIsRefusedWithTheReason(String structure, String reason) {
    assertThatThrownBy(() -> Labs.written(structure))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void spacingAndSeparatorsDoNotMatter() {
    Clip clip = Labs.moving(3);
    assertThat(
            Labs.bytes(
                clip,
                Switches.USUAL.withStructure(
                    "\uFEFF R0,P2 [ promote = 0 : 1; LONG=0 ]\r\n\tb1\u00a0"),
                Kernels.BEST,
                1))
        .isEqualTo(
            Labs.bytes(
                clip,
                Switches.USUAL.withStructure("R0 P2[promote=0:1 long=0] b1"),
                Kernels.BEST,
                1));
  }

  /** A pattern that goes back over each space would take hours here. */
  @Test
  void aVeryLongRunOfSpacesIsReadInOnePass() {
    String spaces = " ".repeat(2_000_000);
    String structure = String.join(spaces, "R0", "P1", "[", "long", "=", "3", "drop=0", "]", "P2");
    try (Trial trial = Labs.written(structure)) {
      assertThat(trial.pictures().get(2).marking().before().entries())
          .map(BufferEntry::poc, BufferEntry::longTermIndex)
          .containsExactly(tuple(1, 3));
    }
    assertThat(StructureWords.of(structure)).hasSize(3);
    assertThatThrownBy(() -> Labs.written("R0 P1[" + spaces + "forget]"))
        .hasMessageContaining("'forget' is no marking command");
  }

  @Test
  void aStructureLongerThanItsSourceIsRefused() {
    assertThatThrownBy(() -> Labs.encode(Labs.moving(1), Switches.USUAL.withStructure("R0 P1")))
        .hasMessageContaining("only 1 frames");
  }
}
