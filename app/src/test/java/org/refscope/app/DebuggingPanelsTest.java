package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.h264.writer.StreamWriter;

class DebuggingPanelsTest extends OpenWindow {
  private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

  /** Picture 2 lacks a slice, which only its data show; picture 4 has a wrong command. */
  @Override
  void openFirst() throws Exception {
    Path file =
        Files.write(
            folder.resolve("a.264"),
            StreamWriter.write("sps\nIDR\nP\nP count=2\nP\nP mmco=2:3\nIDR long-term\nP"));
    open(file);
    await(() -> window.findings().signs().get().containsKey(4) && window.isIdle());
  }

  private int picture() {
    return workspace.video().focus().get().orElseThrow().picture().number();
  }

  private String detail() {
    return robot.lookup("#syntax .detail").queryLabeled().getText();
  }

  @Test
  void aClickOnAFindingGoesThereAndDecodingFindsMore() throws Exception {
    robot.clickOn("Findings").clickOn("P4  error: marking-absent-picture");
    assertThat(picture()).isEqualTo(4);
    robot.clickOn("#check-data");
    await(() -> window.isIdle() && window.findings().signs().get().containsKey(2));
    assertThat(robot.lookup("#check-data").queryButton().isVisible()).isFalse();
  }

  @Test
  void keysSearchTheTimeline() {
    robot.type(KeyCode.F6);
    assertThat(picture()).isEqualTo(5);
    robot.type(KeyCode.F3);
    assertThat(workspace.notices().text().get())
        .isEqualTo("There is no long-term marking after I5.");
    robot.type(KeyCode.HOME, KeyCode.F8);
    assertThat(window.findings().signs().get()).containsEntry(picture(), "⚠");
  }

  @Test
  void theTreeAndTheBytesFollowEachOther() throws Exception {
    robot.clickOn("Syntax");
    await(() -> detail().startsWith("I0 IDR slice 0 (I)"));
    robot
        .clickOn("#syntax-search")
        .type(KeyCode.L, KeyCode.E, KeyCode.V, KeyCode.E, KeyCode.L, KeyCode.SPACE);
    assertThat(workspace.playState().playing().get()).isFalse();
    robot.clickOn("level_idc");
    assertThat(detail()).isEqualTo("level_idc = 31: level 3.1 · byte 7 · coded as 00011111");
    assertThat(robot.lookup("#hex .byte").queryAllAs(Label.class))
        .filteredOn(label -> label.getPseudoClassStates().contains(LIT))
        .extracting(Label::getText)
        .containsOnly("1f");
    robot.clickOn("4d");
    assertThat(detail()).startsWith("profile_idc = 77: Main");
  }
}
