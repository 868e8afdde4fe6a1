package org.refscope.ui.model;

import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Follows properties. */
public final class Listeners {
  private Listeners() {}

  /**
   * As {@link #onChange}, but a panel that is out of the scene does nothing, and catches up when it
   * comes back.
   */
  public static void whileShown(Node panel, Runnable action, Observable... sources) {
    Runnable ifShown =
        () -> {
          if (panel.getScene() != null) {
            action.run();
          }
        };
    onChange(ifShown, sources);
    onChange(ifShown, panel.sceneProperty());
  }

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
