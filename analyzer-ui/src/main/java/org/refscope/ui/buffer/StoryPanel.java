package org.refscope.ui.buffer;

import java.util.List;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.controls.Sentences;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.LoadResults;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.QuizCover;

/** What happened to the buffer at the current picture, a sentence for each change. */
public final class StoryPanel extends VBox {
  private final OpenVideo video;
  private final QuizCover quizCover;
  private final Sentences events = new Sentences();

  public StoryPanel(
      OpenVideo video, LoadResults results, PlayState playState, QuizCover quizCover) {
    this.video = video;
    this.quizCover = quizCover;
    events.setId("events");
    events.getStyleClass().add("story");
    ScrollPane scroll = Controls.scrolling(events);
    setVgrow(scroll, Priority.ALWAYS);
    setMinHeight(0);
    getChildren().add(scroll);
    Listeners.whileShown(
        this,
        new Repainter(this::update, playState.playing()::get)::start,
        video.focus(),
        results.loaded(),
        video.indexRevision(),
        quizCover.futureHidden());
    update();
  }

  private void update() {
    events.show(
        video
            .focus()
            .get()
            .map(at -> BufferStory.of(at.index(), at.picture(), quizCover.futureHidden().get()))
            .orElse(List.of(new Sentences.Line("No video is open.", ""))));
  }
}
