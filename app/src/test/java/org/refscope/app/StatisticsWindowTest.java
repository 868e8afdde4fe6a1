package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class StatisticsWindowTest extends OpenWindow {
  @Test
  void statisticsFollowThePictureAndAgreeWithTheCommand() throws Exception {
    Path file = Run.fixture("open-gop.264");
    open(file);
    robot.clickOn("Blocks").clickOn("Statistics");
    awaitText("#statistics-headline", Run.of("stats", file, "--picture", 0).lines().get(0));
    awaitText("#statistics-modes", "intra", "100.0%");
    robot.interact(() -> robot.lookup("#picture").query().requestFocus()).type(KeyCode.RIGHT);
    awaitText("#statistics-references", "L0[0] I0");

    robot.clickOn("Whole stream");
    awaitText("#statistics-headline", Run.of("stats", file).lines().get(0));
    awaitText("#statistics-types", "I, mean QP");
    assertThat(read(() -> window.scene().lookup("#statistics-progress").isVisible())).isFalse();

    open(Run.fixture("slots/vp8-altref.ivf"));
    awaitText("#statistics-notes", "VP8", "not known");
    assertThat(read(() -> window.scene().lookup("#statistics-modes"))).isNull();
  }

  @Test
  void aBlockShowsItsElementsAndEdges() throws Exception {
    open(Run.fixture("open-gop.264"));
    robot.clickOn("#picture");
    awaitText("#block-edges", "bS 4: a block beside this macroblock edge is intra");
    TreeTableView<?> elements = robot.lookup("#block-elements").query();
    assertThat(read(() -> elements.getRoot().getChildren().toString()))
        .contains("mb_type", "intra_chroma_pred_mode");
  }
}
