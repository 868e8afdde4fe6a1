package org.refscope.ui.learn;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.support.OperatingSystem;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.lesson.Lesson;

/** The list of lessons, under a card that greets a newcomer or offers to go on. */
final class ContentsPage extends VBox {
  private final List<Lesson> lessons;
  private final LessonProgress progress;
  private final ObjIntConsumer<Lesson> starter;
  private final Runnable dismiss;
  private final VBox body = new VBox();
  private Node first = this;

  /** {@code starter} takes a lesson and its step. */
  ContentsPage(
      List<Lesson> lessons,
      LessonProgress progress,
      ObjIntConsumer<Lesson> starter,
      Runnable dismiss) {
    this.lessons = lessons;
    this.progress = progress;
    this.starter = starter;
    this.dismiss = dismiss;
    setId("lessons");
    getStyleClass().add("dock-page");
    body.getStyleClass().add("step-body");
    ScrollPane scroll = Controls.scrolling(body);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    getChildren().add(scroll);
  }

  void update() {
    body.getChildren().setAll(card());
    for (int i = 0; i < lessons.size(); i++) {
      Lesson lesson = lessons.get(i);
      String name = (i + 1) + ". " + lesson.title() + (progress.isDone(lesson) ? "  ✓" : "");
      Button button = Controls.button("", "lesson-" + (i + 1), () -> starter.accept(lesson, 0));
      VBox face =
          new VBox(
              Controls.paragraph(name, "heading"), Controls.paragraph(lesson.about(), "muted"));
      face.prefWidthProperty().bind(widthProperty().subtract(52));
      button.setGraphic(new Group(face));
      button.setAccessibleText(name + ". " + lesson.about());
      button.getStyleClass().addAll("flat", "lesson-entry");
      button.setMinWidth(0);
      button.setMaxWidth(Double.MAX_VALUE);
      body.getChildren().add(button);
    }
  }

  @Override
  public void requestFocus() {
    if (!first.equals(this)) {
      first.requestFocus();
    }
  }

  private Node card() {
    Optional<Lesson> begun =
        lessons.stream().filter(lesson -> progress.stepOf(lesson) > 0).findFirst();
    Optional<Lesson> next =
        begun.or(() -> lessons.stream().filter(lesson -> !progress.isDone(lesson)).findFirst());
    boolean newcomer = begun.isEmpty() && lessons.stream().noneMatch(progress::isDone);
    VBox card = new VBox();
    card.setId("welcome");
    card.getStyleClass().add("inset");
    if (next.isEmpty()) {
      card.getChildren()
          .addAll(
              Controls.paragraph("You have taken every lesson", "step-title"),
              Controls.paragraph(
                  "Build a structure of your own in the Sandbox, or open one of your videos with "
                      + OperatingSystem.current().shortcutKey()
                      + "+O."));
      return card;
    }
    Lesson lesson = next.get();
    Button start =
        Controls.button(
            (begun.isPresent() ? "Continue Lesson " : "Start Lesson ")
                + (lessons.indexOf(lesson) + 1),
            "start-lesson",
            () -> starter.accept(lesson, progress.stepOf(lesson)));
    start.getStyleClass().add("accent");
    first = start;
    card.getChildren()
        .addAll(
            Controls.paragraph(newcomer ? "New to video coding?" : lesson.title(), "step-title"),
            Controls.paragraph(
                newcomer
                    ? "These short lessons run on the live window, and need no background. The Learn menu brings them back at any time."
                    : lesson.about()),
            Controls.row("form-row", start, Controls.button("Not Now", "not-now", dismiss)));
    return card;
  }
}
