package org.refscope.ui.model;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/**
 * The time between the program's start and its first picture. Whatever that picture does not need
 * waits for its end, since a JVM that has compiled nothing yet is slow at everything.
 */
public final class Startup {
  private final BooleanProperty over = new SimpleBooleanProperty(true);

  Startup() {}

  public ReadOnlyBooleanProperty isOver() {
    return over;
  }

  /** Call it before anything is built. A window that does not is complete from the first. */
  public void begin() {
    over.set(false);
  }

  public void end() {
    over.set(true);
  }

  /** Runs {@code work} when the start is over, which may be at once. */
  public void afterwards(Runnable work) {
    if (over.get()) {
      work.run();
    } else {
      Listeners.onChange(work, over);
    }
  }
}
