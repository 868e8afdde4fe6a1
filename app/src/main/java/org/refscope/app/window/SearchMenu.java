package org.refscope.app.window;

import java.util.List;
import javafx.scene.control.MenuItem;

/** The items of the Go menu that search the timeline. */
final class SearchMenu {
  private SearchMenu() {}

  static List<MenuItem> items(MainWindow window, Shortcuts keys) {
    return List.of();
  }
}
