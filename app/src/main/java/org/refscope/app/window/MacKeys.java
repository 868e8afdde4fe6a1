package org.refscope.app.window;

import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCombination;

/** What becomes of the keys that macOS keeps for itself. */
final class MacKeys {
  /** Cmd+H hides the program, Cmd+Q is in the application menu, and F11 shows the desktop. */
  private static final Map<KeyCombination, List<KeyCombination>> REPLACEMENTS =
      Map.of(
          KeyCombination.valueOf("Shortcut+H"), List.of(KeyCombination.valueOf("Shortcut+Shift+H")),
          KeyCombination.valueOf("Shortcut+Q"), List.of(),
          KeyCombination.valueOf("F11"), List.of());

  private MacKeys() {}

  static List<KeyCombination> inPlaceOf(List<KeyCombination> keys) {
    return keys.stream()
        .flatMap(key -> REPLACEMENTS.getOrDefault(key, List.of(key)).stream())
        .toList();
  }
}
