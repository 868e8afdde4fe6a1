package org.refscope.ui.picture;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.refscope.codec.support.OperatingSystem;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.LoadResults;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.NoPixels;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Selection;

/** Says so while the picture on screen is not yet the selected one, or has no pixels. */
final class PictureStatus extends Label {
  /** A short wait is not worth a flicker. */
  private final PauseTransition delay = new PauseTransition(Duration.millis(200));

  private final OpenVideo video;
  private final LoadResults results;

  PictureStatus(OpenVideo video, LoadResults results) {
    this.video = video;
    this.results = results;

    getStyleClass().add("picture-status");
    setMouseTransparent(true);
    delay.setOnFinished(event -> setVisible(true));
    Listeners.onChange(this::update, video.focus(), results.loaded(), video.opening());
    update();
  }

  private void update() {
    Optional<Selection> wanted = video.focus().get().map(Focus::selection);
    String awaited =
        video
            .focus()
            .get()
            .map(focus -> "Decoding " + focus.pictureName() + "…")
            .orElse(
                "Open a video with "
                    + OperatingSystem.current().shortcutKey()
                    + "+O, or drop one here.");

    boolean waiting =
        video.opening().get()
            || wanted.isEmpty()
            || !wanted.equals(results.loaded().get().map(Loaded::selection));
    Optional<String> noPixels =
        video
            .focus()
            .get()
            .filter(unused -> !waiting)
            .flatMap(focus -> NoPixels.why(focus.picture()));
    setText(video.opening().get() ? "Opening…" : noPixels.orElse(awaited));
    delay.stop();
    setVisible(noPixels.isPresent() || (waiting && results.loaded().get().isEmpty()));
    if (waiting) {
      delay.playFromStart();
    }
  }
}
