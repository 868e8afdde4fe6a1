package org.refscope.ui.learn;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.lesson.Sheet;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.OpenVideo;

/** A step's question, and once it is answered, the explanation. */
final class QuizBox extends VBox {
  private final LessonPlayer player;
  private final Button answer;

  QuizBox(LessonPlayer player, OpenVideo video) {
    this.player = player;
    setId("quiz");
    getStyleClass().add("inset");
    answer = Controls.button("", "answer", player::answerWithSelection);

    Controls.withHelp(answer, "Without a mouse: step to a picture, then press Shift+Enter");
    Listeners.onChange(this::update, player.sheet, player.attempt);
    Listeners.onChange(this::nameCandidate, video.focus());
    update();
  }

  private void update() {
    Optional<Sheet.Quiz> quiz = player.sheet().flatMap(Sheet::quiz);
    Controls.show(this, quiz.isPresent());
    getChildren().clear();
    quiz.ifPresent(this::show);
    nameCandidate();
  }

  private void show(Sheet.Quiz quiz) {
    LessonPlayer.Attempt attempt = player.attempt.get();
    getChildren()
        .addAll(Controls.label("Predict, then look", "heading"), Widgets.flowOf(quiz.prompt()));
    String verdict =
        switch (attempt.outcome()) {
          case OPEN -> "";
          case MISSED -> "✗ Not " + attempt.answer() + ". Try another.";
          case RIGHT -> "✓ Right: " + attempt.answer() + ".";
          case REVEALED ->
              (attempt.answer().isEmpty() ? "" : "✗ Not this time. ")
                  + "The answer: "
                  + quiz.solution()
                  + ".";
        };
    if (!verdict.isEmpty()) {
      Label said = Controls.paragraph(verdict, "heading");
      said.setId("verdict");
      getChildren().add(said);
    }
    if (attempt.outcome().isSettled()) {
      getChildren().add(Widgets.flowOf(quiz.why()));
    } else if (quiz.picture().isPresent()) {
      getChildren()
          .addAll(
              Controls.paragraph("Cards and timeline cells both count.", "muted"),
              new FlowPane(6, 6, Controls.button("Show Me", "reveal", player::reveal), answer));
    } else {
      quiz.choices().forEach(choice -> getChildren().add(buttonFor(choice)));
    }
  }

  private Button buttonFor(Sheet.Choice choice) {
    Button button = new Button(choice.text());
    button.getStyleClass().add("choice");
    button.setMnemonicParsing(false);
    button.setWrapText(true);
    button.setMaxWidth(Double.MAX_VALUE);
    button.setOnAction(event -> player.choose(choice));
    return button;
  }

  private void nameCandidate() {
    if (isVisible()) {
      Optional<String> candidate = player.candidate();
      Controls.show(answer, candidate.isPresent());
      answer.setText("Choose the Selected Picture (" + candidate.orElse("") + ")");
    }
  }
}
