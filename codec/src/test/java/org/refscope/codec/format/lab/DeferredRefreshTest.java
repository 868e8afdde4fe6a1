package org.refscope.codec.format.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.format.lab.decode.LabState;
import org.refscope.codec.format.lab.file.Tools;
import org.refscope.codec.format.lab.ideas.DeferredRefresh;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.study.experiments.Trial;
import org.refscope.codec.study.explain.OpenGop;

class DeferredRefreshTest {
  private static final String EXAMPLE = "R0 P1 R5 B3 b2 b4 P9 B7 b6 b8";

  @Test
  void theBufferEmptiesAtTheFirstPictureDisplayedAfterTheRefresh() {
    try (Trial trial = Labs.written(EXAMPLE)) {
      assertThat(trial.pictures())
          .map(picture -> Labs.references(picture.marking().before()))
          .containsExactly(
              "", "0", "0 1", "0 1 5", "0 1 5 3", "0 1 5 3", "5", "5 9", "5 9 7", "5 9 7");
      assertThat(trial.pictures())
          .map(picture -> LabState.of(picture).header().place().orderValue())
          .containsExactly(0, 1, 5, -2, -3, -1, 4, -2, -1, 2);
      OpenGop waiting = OpenGop.at(trial.stream().index(), trial.pictures().get(4)).orElseThrow();
      assertThat(waiting.staying())
          .map(trial.pictures()::get)
          .map(Trial::displayOf)
          .containsExactly(0, 1, 3);
      assertThat(waiting.leading()).map(Trial::displayOf).containsExactly(3, 2, 4);
      assertThat(Trial.displayOf(waiting.end())).isEqualTo(9);
    }
  }

  @Test
  void itWaitsFromEachRefreshPictureToTheFirstDisplayedAfterIt() {
    DeferredRefresh refresh = new DeferredRefresh(Tools.OrderCoding.ANCHORED);
    List<Boolean> waiting = new ArrayList<>();
    for (String picture : EXAMPLE.split(" ")) {
      refresh.advance(Integer.parseInt(picture.substring(1)), picture.startsWith("R"));
      waiting.add(refresh.isWaiting());
    }
    assertThat(waiting)
        .containsExactly(true, false, true, true, true, true, false, false, false, false);
  }

  @ParameterizedTest
  @CsvSource({
    "anchored,0,1",
    "anchored,3,5",
    "anchored,3,3",
    "absolute,0,1",
    "absolute,3,5",
    "previous,0,1"
  })
  void startingAtTheRefreshOrCuttingLeadingPicturesChangesNoLaterFrame(
      String coding, int firstCut, int lastCut) {
    try (Trial whole = Labs.written(EXAMPLE, Switches.USUAL.with(Switch.ORDER_CODING, coding));
        Trial cut = whole.withoutPictures(picture -> picture >= firstCut && picture <= lastCut)) {
      assertThat(cut.hashes().tailMap(5)).hasSize(5).isEqualTo(whole.hashes().tailMap(5));
      assertThat(Labs.references(cut.pictures().get(cut.pictures().size() - 4).marking().before()))
          .isEqualTo("5");
    }
  }

  @Test
  void leadingPicturesAreNotPlayedAfterAStartAtTheRefresh() {
    try (Trial whole = Labs.written(EXAMPLE);
        Trial tail = whole.withoutPictures(picture -> picture < 2)) {
      assertThat(tail.hashes()).containsOnlyKeys(5, 6, 7, 8, 9);
      assertThat(tail.stream().index().problems()).isEmpty();
    }
  }

  @Test
  void withDifferencesFromThePreviousPictureACutFiresTheRefreshTooEarly() {
    try (Trial whole = Labs.written(EXAMPLE, Switches.USUAL.with(Switch.ORDER_CODING, "previous"));
        Trial cut = whole.withoutPictures(picture -> picture == 3)) {
      assertThat(Labs.references(cut.pictures().get(3).marking().before()))
          .as("b2")
          .isEqualTo("0 1 5");
      assertThat(Labs.references(cut.pictures().get(4).marking().before())).as("b4").isEqualTo("5");
    }
  }

  @Test
  void anInstantRefreshLeavesItsLeadingPicturesOnlyOneSide() {
    try (Trial trial = Labs.written(EXAMPLE, Switches.USUAL.with(Switch.REFRESH, "instant"))) {
      assertThat(Labs.references(trial.pictures().get(3).marking().before())).isEqualTo("5");
    }
  }
}
