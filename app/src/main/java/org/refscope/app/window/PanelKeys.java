package org.refscope.app.window;

import java.util.Set;
import javafx.event.EventDispatcher;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.refscope.codec.support.OperatingSystem;
import org.refscope.ui.controls.Controls;

/**
 * Lets a field, a list or a comparison have the keys that it needs, which are shortcuts elsewhere.
 */
final class PanelKeys {
  private static final Set<String> LIST_IDS = Set.of("finding-list", "syntax-tree");
  private static final Set<KeyCode> EDITING_KEYS =
      Set.of(
          KeyCode.A,
          KeyCode.C,
          KeyCode.V,
          KeyCode.X,
          KeyCode.Z,
          KeyCode.LEFT,
          KeyCode.RIGHT,
          KeyCode.HOME,
          KeyCode.END);

  private PanelKeys() {}

  /** Escape hands the keys back, by running {@code leave}. */
  static void install(Scene scene, Runnable leave) {
    EventDispatcher shortcuts = scene.getEventDispatcher();
    scene.setEventDispatcher(
        (event, tail) -> {
          Node owner = scene.getFocusOwner();
          if (!(event instanceof KeyEvent key) || owner == null || !takes(owner, key)) {
            return shortcuts.dispatchEvent(event, tail);
          }
          if (key.getCode() == KeyCode.ESCAPE) {
            leave.run();
          }
          return tail.dispatchEvent(event);
        });
  }

  private static boolean takes(Node owner, KeyEvent key) {
    KeyCode code = key.getCode();
    if (owner instanceof TextInputControl || owner instanceof Spinner) {
      // On macOS, Option moves by words, and Cmd and an arrow moves to an end of the text.
      boolean isMac = OperatingSystem.MACOS.isCurrent();
      return key.isShortcutDown()
          ? EDITING_KEYS.contains(code) || (isMac && code.isArrowKey())
          : !code.isFunctionKey() && code != KeyCode.TAB && (isMac || !key.isAltDown());
    }
    if (owner instanceof CheckBox) {
      return code == KeyCode.SPACE;
    }
    if (Controls.withParents(owner).anyMatch(node -> "pair-view".equals(node.getId()))) {
      return code.isArrowKey() && key.isShiftDown() && !key.isShortcutDown();
    }
    return owner.getId() != null
        && LIST_IDS.contains(owner.getId())
        && (code == KeyCode.UP || code == KeyCode.DOWN || code == KeyCode.ESCAPE);
  }
}
