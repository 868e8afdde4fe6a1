package org.refscope.ui.model;

import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The one message that the window shows the user. */
public final class Notices {
  private final StringProperty text = new SimpleStringProperty("");

  Notices() {}

  /** Empty when there is none. */
  public ReadOnlyStringProperty text() {
    return text;
  }

  public void show(String message) {
    text.set(message);
  }

  public void clear() {
    show("");
  }

  /** Tells the user of a failure in background work. */
  public void report(RuntimeException failure) {
    show(Failures.describe(failure));
  }
}
