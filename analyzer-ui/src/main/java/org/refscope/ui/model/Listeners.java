package org.refscope.ui.model;

import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;

/** Follows properties. */
public final class Listeners {
  private Listeners() {}

  /** Runs {@code action} whenever any of {@code sources} changes. */
  public static void onChange(Runnable action, Observable... sources) {
    for (Observable source : sources) {
      if (source instanceof ObservableValue<?> value) {
        value.addListener((unused, before, after) -> action.run());
      } else {
        source.addListener(unused -> action.run());
      }
    }
  }
}
