package org.refscope.codec.format.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.format.lab.file.Tools;
import org.refscope.codec.format.lab.ideas.DirectMode;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.format.lab.reference.LabCause;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Reference;
import org.refscope.codec.study.experiments.Trial;

class SceneMemoryTest {
  private static final Switches ONE_REFRESH =
      Switches.USUAL.with(Switch.REFRESH_INTERVAL, 0).with(Switch.STILL, "off");

  /**
   * B from 50, its left part changed from 120, A from 160; B back with half that change, and with
   * none from 250.
   */
  private static Clip example(int secondCutBack) {
    return Labs.clip(
        128,
        64,
        253,
        (frame, x, y) -> {
          if (frame < 50 || (frame >= 160 && frame < secondCutBack)) {
            return Labs.texture(1, x, y);
          }
          boolean changed = frame >= 120 && frame < 250 && x < 32 && (frame < 160 || y < 32);
          int dawn = x < 32 ? 0 : Math.max(0, frame - 200) / 3;
          return Labs.texture(changed ? 3 : 2, x, y) + dawn;
        });
  }

  private static double shareFrom(Trial trial, int frame, int reference) {
    return Labs.statistics(trial, frame).shareFrom(Labs.displayedAt(trial, reference).number());
  }

  @Test
  void directVectorsAreScaledOnlyBetweenShortTermPictures() {
    int vector = Motion.of(0, 12, -6);
    assertThat(DirectMode.vectors(vector, false, 1, 3))
        .isEqualTo(Motion.pair(Motion.of(0, 4, -2), Motion.of(0, -8, 4)));
    assertThat(DirectMode.vectors(vector, true, 1, 3))
        .isEqualTo(Motion.pair(vector, Motion.of(0, 0, 0)));
    assertThat(DirectMode.keepsVector(Tools.DirectRule.LONG_TERM_AWARE, true, false)).isTrue();
    assertThat(DirectMode.keepsVector(Tools.DirectRule.LONG_TERM_AWARE, false, true)).isTrue();
    assertThat(DirectMode.keepsVector(Tools.DirectRule.LONG_TERM_AWARE, false, false)).isFalse();
    assertThat(DirectMode.keepsVector(Tools.DirectRule.ALWAYS_SCALE, true, true)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"adaptive,200", "fixed,199"})
  void scenesAreRememberedAndReturnedTo(String pattern, int cutBack) {
    try (Trial trial =
        Labs.encode(
            example(cutBack), ONE_REFRESH.with(Switch.PATTERN, pattern).with(Switch.B_FRAMES, 1))) {
      assertThat(Labs.displayedAt(trial, 252).marking().after().pocs(Marking.LONG_TERM))
          .containsExactly(0, 50, 120);
      assertThat(Labs.displayedAt(trial, 160).marking().firstLists().list0().pocs())
          .containsExactly(0);
      assertThat(Labs.displayedAt(trial, 200).kind()).isEqualTo("P");
      assertThat(List.of(shareFrom(trial, 200, 50), shareFrom(trial, 200, 120)))
          .allMatch(share -> share > 0.1);
      assertThat(shareFrom(trial, 200, 50) + shareFrom(trial, 200, 120)).isEqualTo(1);
      assertThat(shareFrom(trial, 250, 50)).isGreaterThan(0.1);
      assertThat(shareFrom(trial, 250, 248)).isGreaterThan(0.5);
      if (pattern.equals("fixed")) {
        assertThat(Labs.statistics(trial, 199).shareOf(BlockMode.DIRECT)).isGreaterThan(0.5);
        BlockReport block =
            trial.stream()
                .newBlockAnalyzer()
                .orElseThrow()
                .inspect(Labs.displayedAt(trial, 199).number(), 70, 20);
        assertThat(block.derivation().get(0).sentence()).contains("is long-term", "unscaled");
      }
    }
  }

  /** Each long-term picture's display number, after that of the picture that makes it one. */
  private static List<String> promotions(Trial trial) {
    return trial.pictures().stream()
        .flatMap(
            picture ->
                picture.marking().events().stream()
                    .filter(event -> event.cause() == LabCause.MAKE_LONG_TERM)
                    .map(event -> Trial.displayOf(picture) + ":" + event.entry().poc()))
        .toList();
  }

  @Test
  void aSceneIsPromotedAtTheSecondAnchorOrTheNextCut() {
    Clip clip =
        Labs.clip(
            64,
            48,
            30,
            (frame, x, y) -> Labs.texture(frame < 14 ? 1 : frame < 17 ? 2 : 3, x + 0.4 * frame, y));
    try (Trial trial = Labs.encode(clip, ONE_REFRESH.with(Switch.B_FRAMES, 3))) {
      assertThat(promotions(trial)).containsExactly("8:0", "17:14", "25:17");
      assertThat(Labs.displayedAt(trial, 2).marking().references())
          .noneMatch(Reference::isLongTerm);
    }
  }

  @Test
  void atTheCapTheSceneUnusedForLongestGoes() {
    int[] scenes = {1, 2, 1, 3};
    Clip clip =
        Labs.clip(
            64,
            48,
            24,
            (frame, x, y) -> Labs.texture(scenes[Math.min(3, frame / 4)], x + frame % 4, y));
    try (Trial capped = Labs.encode(clip, ONE_REFRESH.with(Switch.LONG_TERM_CAP, 2));
        Trial without = Labs.encode(clip, ONE_REFRESH.with(Switch.SCENE_MEMORY, "off"));
        Trial refreshed = Labs.encode(clip, ONE_REFRESH.with(Switch.REFRESH_INTERVAL, 6))) {
      assertThat(Labs.displayedAt(capped, 23).marking().after().pocs(Marking.LONG_TERM))
          .containsExactly(0, 12);
      assertThat(Labs.displayedAt(without, 8).kind()).isEqualTo("I");
      assertThat(capped.bytes()).isLessThan(without.bytes());
      assertThat(Labs.displayedAt(refreshed, 8).kind())
          .as("a refresh has dropped scene 1")
          .isEqualTo("I");
    }
  }
}
