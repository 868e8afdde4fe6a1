package org.refscope.ui.controls;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.refscope.ui.model.Notices;

/** The message to the user. It takes room of its own, so that it covers nothing. */
public final class NoticeBar extends HBox {
  public NoticeBar(Notices notices) {
    setId("notices");
    getStyleClass().addAll("row", "notice-bar");
    Controls.showWhile(this, notices.text().isNotEmpty());
    // Most starts have no message, and need not wait for the icons' font.
    visibleProperty()
        .subscribe(
            shown -> {
              if (shown && getChildren().isEmpty()) {
                fill(notices);
              }
            });
  }

  private void fill(Notices notices) {
    Label text = Controls.paragraph("");
    text.textProperty().bind(notices.text());
    text.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(text, Priority.ALWAYS);
    getChildren()
        .addAll(
            text,
            Controls.iconButton(Feather.X, "close-notice", "Close this message", notices::clear));
  }
}
