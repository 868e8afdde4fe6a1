package org.refscope.ui.learn;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.lesson.Lesson;
import org.refscope.ui.lesson.Sheet;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.OpenVideo;

/** The current step of a lesson: its text, question and switch, and the way on and back. */
final class StepPage extends VBox {
  private final LessonPlayer player;
  private final Label lessonTitle = Controls.label("", "muted");
  private final Label title = Controls.paragraph("", "step-title");
  private final Label count = Controls.fixed("", "muted");
  private final VBox text = new VBox();
  private final VBox flip = new VBox();
  private final ScrollPane scroll;
  private final Button previous;
  private final Button next;
  private final Button back;

  StepPage(LessonPlayer player, OpenVideo video) {
    this.player = player;
    setId("lesson");
    getStyleClass().add("dock-page");
    text.getStyleClass().add("step-text");
    flip.setId("flip");
    flip.getStyleClass().add("inset");
    previous =
        Controls.withHelp(
            Controls.button("Previous", "previous-step", () -> player.move(-1)),
            "The step before (P)");
    next =
        Controls.withHelp(
            Controls.button("Next", "next-step", () -> player.move(1)), "The next step (N)");
    next.getStyleClass().add("accent");
    back =
        Controls.withHelp(
            Controls.button("↩ Back to This Step's Picture", "come-back", player::comeBack),
            "Set the window as this step has it (R)");
    back.setMaxWidth(Double.MAX_VALUE);
    VBox body = new VBox(title, text, new QuizBox(player, video), flip);
    body.getStyleClass().addAll("step-text", "step-body");
    scroll = Controls.scrolling(body);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    getChildren()
        .addAll(
            Controls.row(
                "tight",
                Controls.iconButton(Feather.LIST, "all-lessons", "All lessons", player::leave),
                lessonTitle),
            scroll,
            back,
            Controls.row("step-keys", previous, Controls.spring(), count, Controls.spring(), next));
    Listeners.onChange(this::update, player.lesson, player.step, player.sheet, player.mistake);
    Listeners.onChange(() -> scroll.setVvalue(0), player.step, player.lesson);
    Listeners.onChange(this::showVerdict, player.attempt);
    Listeners.onChange(
        new Repainter(() -> Controls.show(back, player.hasWandered()))::start,
        video.focus(),
        video.opening(),
        player.sheet);
    Controls.show(back, false);
  }

  @Override
  public void requestFocus() {
    next.requestFocus();
  }

  private void update() {
    int step = player.step.get();
    player
        .lesson
        .get()
        .filter(lesson -> step < lesson.stepCount())
        .ifPresent(
            lesson -> {
              lessonTitle.setText(lesson.title());
              title.setText(lesson.stepTitle(step));
              count.setText((step + 1) + " of " + lesson.stepCount());
              previous.setDisable(step == 0);
              next.setText(step + 1 == lesson.stepCount() ? "Finish" : "Next");
            });
    showText(step);
    Optional<Sheet.Flip> sides = player.sheet().flatMap(Sheet::flip);
    Controls.show(flip, sides.isPresent());
    sides.ifPresent(this::showFlip);
  }

  private void showText(int step) {
    text.getChildren().clear();
    player.lesson.get().filter(unused -> step == 0).flatMap(Lesson::caveat).ifPresent(this::warn);
    Sheet sheet = player.sheet().orElse(null);
    if (!player.mistake.get().isEmpty()) {
      warn(player.mistake.get());
    } else if (sheet == null) {
      text.getChildren()
          .add(Controls.paragraph("Encoding and analysing this step's video…", "muted"));
    }
    if (sheet != null) {
      sheet.paragraphs().forEach(paragraph -> text.getChildren().add(Widgets.flowOf(paragraph)));
      sheet
          .refutations()
          .forEach(refutation -> warn("This step may be wrong: " + refutation + "."));
    }
  }

  private void warn(String message) {
    text.getChildren().add(Controls.paragraph("⚠ " + message, "caveat"));
  }

  private void showFlip(Sheet.Flip sides) {
    ObjectProperty<Integer> side = new SimpleObjectProperty<>(sides.side());
    Listeners.onChange(() -> player.workOut(side.get()), side);

    flip.getChildren()
        .setAll(
            Controls.label("Flip and compare (S)", "heading"),
            Controls.row(
                "tight",
                Controls.choice(
                    side,
                    IntStream.range(0, sides.labels().size()).boxed().toList(),
                    sides.labels()::get)),
            Widgets.comparison(sides));
  }

  /** The explanation may lie below the fold. */
  private void showVerdict() {
    if (!player.attempt.get().equals(LessonPlayer.Attempt.NONE)) {
      Platform.runLater(
          () -> {
            applyCss();
            layout();
            scroll.setVvalue(1);
          });
    }
  }
}
