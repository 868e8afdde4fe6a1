package org.refscope.ui.controls;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;

/** Tells where the keys go. */
public final class Keyboard {
  private Keyboard() {}

  /**
   * Whether a node, or one inside it, gets the keys. JavaFX's own {@code focusWithin} does not
   * serve: it also counts the cell that any list or combo box marks as focused.
   */
  public static ObservableValue<Boolean> isWithin(Node node) {
    return node.sceneProperty()
        .flatMap(Scene::focusOwnerProperty)
        .flatMap(owner -> owner.focusedProperty().map(focused -> focused && holds(node, owner)))
        .orElse(false);
  }

  private static boolean holds(Node outer, Node inner) {
    return Controls.withParents(inner).anyMatch(outer::equals);
  }
}
