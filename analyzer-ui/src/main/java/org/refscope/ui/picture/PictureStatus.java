package org.refscope.ui.picture;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.refscope.ui.model.AnalyzerModel;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.Selection;

/** Says so while the picture on screen is not yet the selected one. */
final class PictureStatus extends Label {
  /** A short wait is not worth a flicker. */
  private final PauseTransition delay = new PauseTransition(Duration.millis(200));

  private final AnalyzerModel model;

  PictureStatus(AnalyzerModel model) {
    this.model = model;
    getStyleClass().add("picture-status");
    setMouseTransparent(true);
    delay.setOnFinished(event -> setVisible(true));
    AnalyzerModel.onChange(this::update, model.focus, model.loaded, model.opening);
    update();
  }

  private void update() {
    Optional<Selection> wanted = model.focus.get().map(AnalyzerModel.Focus::selection);
    String awaited =
        wanted
            .map(selection -> "Decoding picture " + selection.picture().number() + "…")
            .orElse("Open a video with Ctrl+O, or drop one here.");
    setText(model.opening.get() ? "Opening…" : awaited);
    boolean waiting =
        model.opening.get()
            || wanted.isEmpty()
            || !wanted.equals(model.loaded.get().map(Loaded::selection));
    delay.stop();
    setVisible(waiting && model.loaded.get().isEmpty());
    if (waiting) {
      delay.playFromStart();
    }
  }
}
