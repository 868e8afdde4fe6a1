package org.refscope.ui.model;

import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Duration;

/** The one message that the window shows the user. */
public final class Notices {
  private final StringProperty text = new SimpleStringProperty("");

  /** Whether the message holds only for the picture that is selected. */
  private boolean passing;

  private final PauseTransition flash = new PauseTransition(Duration.seconds(3));

  Notices() {
    flash.setOnFinished(event -> clear());
  }

  /** Empty when there is none. */
  public ReadOnlyStringProperty text() {
    return text;
  }

  public void show(String message) {
    flash.stop();
    passing = false;
    text.set(message);
  }

  /** Shows a message that goes by itself after a moment. */
  public void flash(String message) {
    show(message);
    flash.play();
  }

  /** Shows a message about the selected picture, which goes when the selection moves. */
  public void remark(String message) {
    show(message);
    passing = true;
  }

  /** Takes a remark away, and leaves any other message. */
  public void dropRemark() {
    if (passing) {
      clear();
    }
  }

  public void clear() {
    show("");
  }

  /** Tells the user of a failure in background work. */
  public void report(RuntimeException failure) {
    show(Failures.describe(failure));
  }
}
