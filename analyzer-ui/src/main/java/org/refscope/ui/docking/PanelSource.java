package org.refscope.ui.docking;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;

/** What docking needs from the program: the panels behind the ids. */
public interface PanelSource {
  ObservableValue<String> titleOf(String id);

  /** Asked for each time the panel comes into view, and never before. The picture has one too. */
  Node nodeOf(String id);

  /** Until this holds, only the picture is shown, with empty room for the panels. */
  ObservableValue<Boolean> isReady();

  /** The user has closed a panel. */
  void closed(String id);

  /** Gives a torn-off window the theme and the keys. */
  void equip(Scene scene);
}
