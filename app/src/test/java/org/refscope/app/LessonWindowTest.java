package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.refscope.ui.lesson.Lesson;
import org.refscope.ui.lesson.Lessons;
import org.refscope.ui.lesson.Passage;
import org.refscope.ui.lesson.Sheet;
import org.testfx.util.NodeQueryUtils;

/** Takes every step of every lesson in the window, and compares what is said with what is shown. */
class LessonWindowTest extends OpenWindow {
  static IntStream lessons() {
    return IntStream.range(0, Lessons.builtIn().size());
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void everyStepShowsWhatItSaysAndItsClaimsHold(int number) throws Exception {
    Lesson lesson = Lessons.builtIn().get(number);
    assertThat(lesson.stepCount()).isBetween(5, 10);
    robot.interact(() -> window.dock().start(number));
    List<Sheet> sheets = new ArrayList<>();
    for (int step = 0; step < lesson.stepCount(); step++) {
      Sheet sheet = awaitSheet(lesson.stepTitle(step));
      sheets.add(sheet);
      assertThat(sheet.view().spot()).isPresent();
      assertThat(sheet.refutations()).as(sheet.title()).isEmpty();
      assertThat(sheet.claimCount() + sheet.quiz().stream().count()).as(sheet.title()).isPositive();
      assertShown(sheet);
      if (sheet.quiz().isPresent()) {
        answer(sheet.quiz().get());
      }
      if (sheet.flip().isPresent()) {
        robot.type(KeyCode.S);
        await(() -> window.dock().player().sheet().flatMap(Sheet::flip).orElseThrow().side() == 1);
        Sheet flipped = awaitSheet(sheet.title());
        assertThat(flipped.place().file()).isNotEqualTo(sheet.place().file());
        assertShown(flipped);
        awaitText("#flip", flipped.flip().orElseThrow().rows().get(0).toArray(String[]::new));
      }
      robot.type(KeyCode.N);
    }
    awaitText("#lessons", "Start Lesson");
    assertThat(settings.text("lessons.done")).isEqualTo(lesson.file().toString());
    assertThat(sheets).anyMatch(sheet -> sheet.quiz().isPresent());
    assertThat(sheets.get(sheets.size() - 1).flip()).isPresent();
  }

  private void clickCard(String name) {
    robot.clickOn(robot.lookup("#group-short-term").lookup(name).<Node>query());
  }

  @Test
  void aClickAnswersWithoutMovingAndTheLearnerCanWanderOff() throws Exception {
    robot.interact(() -> window.dock().start(3));
    awaitSheet("What the decoder remembers");
    robot.clickOn("#next-step");
    awaitSheet("The buffer is full");
    awaitText("#group-short-term", "P2", "P3", "P4");
    awaitRest();
    clickCard("P3");
    awaitText("#verdict", "Not P3");
    assertThat(read(this::frame)).isEqualTo(4);
    clickCard("P2");
    awaitText("#verdict", "Right: P2");
    awaitText("#events", "P2 dropped");

    open(Run.fixture("clip.mkv"));
    await(() -> window.scene().lookup("#come-back").isVisible());
    robot.clickOn("#come-back");
    awaitText("#events", "P2 dropped");

    robot.clickOn("#all-lessons");
    awaitText("#welcome", "Continue Lesson 4");
    robot.clickOn("#start-lesson");
    awaitSheet("The buffer is full");
  }

  @Test
  void aLecturersFileOpensAndItsMistakesAndFalseClaimsAreShown() throws Exception {
    Files.copy(Run.fixture("clip.mp4"), folder.resolve("my clip.mp4"));
    String text =
        "title: Mine\r\n[stream a]\r\nfile: my clip.mp4\r\n[step One]\r\npicture: first P\r\nclaim: bytes > bytes of first I\r\nIt is {name}.";
    Path file =
        Files.writeString(
            folder.resolve("mine.lesson.txt"), "\ufeff" + text, StandardCharsets.UTF_16LE);
    robot.interact(() -> window.open(file));
    assertShown(awaitSheet("One"));
    awaitText("#lesson", "This step may be wrong: line 6");
    Files.writeString(file, text.replace("first P", "frist P"));
    robot.interact(() -> window.open(file));
    awaitText("#notices", "mine.lesson.txt: line 5: 'frist' is no way to name a picture");
  }

  private Sheet awaitSheet(String title) throws Exception {
    await(
        () ->
            window.dock().player().sheet().filter(sheet -> sheet.title().equals(title)).isPresent()
                && window.isIdle()
                && !workspace.video().opening().get());
    return read(() -> window.dock().player().sheet().orElseThrow());
  }

  private void assertShown(Sheet sheet) throws Exception {
    awaitText("#badge", "decode #" + sheet.place().picture() + " ");
    awaitText("#summary", sheet.place().file().getFileName().toString());
    assertThat(read(() -> Set.copyOf(workspace.pictureOptions().overlays())))
        .containsExactlyInAnyOrderElementsOf(sheet.view().overlays());
    assertThat(read(() -> workspace.results().loaded().get().orElseThrow().stage()))
        .isEqualTo(sheet.view().stage());
    assertThat(read(() -> workspace.results().inspection().get().isPresent()))
        .isEqualTo(sheet.place().block().isPresent());
    assertThat(read(() -> workspace.loss().study().get().isPresent()))
        .isEqualTo(sheet.place().loss().isPresent() && sheet.quiz().isEmpty());
    assertThat(read(() -> robot.lookup(".spotlight").match(NodeQueryUtils.isVisible()).queryAll()))
        .hasSize((int) sheet.view().spot().stream().count());
    assertThat(
            read(
                () ->
                    robot.lookup(".passage").queryAll().stream()
                        .map(Node::getAccessibleText)
                        .toList()))
        .containsAll(sheet.paragraphs().stream().map(Passage::text).toList());
    assertThat(read(workspace.notices().text()::get)).isEmpty();
  }

  /** With the keyboard alone. */
  private void answer(Sheet.Quiz quiz) throws Exception {
    if (quiz.picture().isPresent()) {
      robot.push(KeyCode.SHIFT, KeyCode.ENTER);
      awaitText("#verdict", "Try another");
      robot.interact(() -> window.workspace().navigator().goToPicture(quiz.picture().get()));
      robot.push(KeyCode.SHIFT, KeyCode.ENTER);
    } else {
      assertThat(quiz.choices()).filteredOn(Sheet.Choice::right).hasSize(1);
      robot.interact(
          () ->
              robot.lookup(".choice").queryAllAs(Button.class).stream()
                  .filter(button -> button.getText().equals(quiz.solution()))
                  .forEach(Node::requestFocus));
      robot.type(KeyCode.ENTER);
    }
    awaitText("#verdict", "Right: " + quiz.solution());
    awaitText("#badge", "decode #" + quiz.lookPicture() + " ");
  }
}
