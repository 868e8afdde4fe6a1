package org.refscope.app.window;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.refscope.ui.docking.Docking;

/** The Window menu: layouts, panels, and all that dragging a tab or a divider can do. */
final class WindowMenu {
  private static final int LAST_DIGIT = 9;

  private final Panels panels;
  private final Layouts layouts;
  private final Docking docking;
  private final Shortcuts keys;

  WindowMenu(MainWindow window, Shortcuts keys) {
    this.keys = keys;
    panels = window.panels();
    layouts = panels.layouts();
    docking = layouts.docking();
  }

  Menu build() {
    Menu menu = new Menu("_Window");
    for (ReadyLayout layout : ReadyLayout.values()) {
      // Ctrl on macOS too, where Command+Shift and a digit takes a screenshot.
      menu.getItems()
          .add(
              keys.check(
                  layout.title() + " Layout",
                  () -> layouts.current().get() == layout,
                  unused -> layouts.choose(layout),
                  layouts.current(),
                  "Ctrl+Shift+" + (menu.getItems().size() + 1)));
    }
    menu.getItems()
        .addAll(
            keys.item("Reset This Layout", panels::resetLayout, "Shortcut+Shift+R"),
            new SeparatorMenuItem(),
            panelList(),
            keys.item("Next Panel", () -> docking.cycle(1), "Ctrl+Tab"),
            keys.item("Previous Panel", () -> docking.cycle(-1), "Ctrl+Shift+Tab"),
            forActive("Move Panel…", docking::offerMoves, "Shortcut+Shift+M"),
            forActive("Tear Off or Dock Panel", docking::tearOffOrDock, "Shortcut+T"),
            forActive("Close Panel", docking::closePanel, "Shortcut+W"),
            new SeparatorMenuItem(),
            forActive("Larger Panel", unused -> panels.growPanel(1), "Shortcut+Close Bracket"),
            forActive("Smaller Panel", unused -> panels.growPanel(-1), "Shortcut+Open Bracket"),
            keys.item("Narrower Picture", () -> panels.nudgeSide(-1), "Shortcut+Shift+Left"),
            keys.item("Wider Picture", () -> panels.nudgeSide(1), "Shortcut+Shift+Right"),
            keys.item("Higher Timeline", () -> panels.nudgeTimeline(-1), "Shortcut+Shift+Up"),
            keys.item("Lower Timeline", () -> panels.nudgeTimeline(1), "Shortcut+Shift+Down"));
    return menu;
  }

  private Menu panelList() {
    Menu list = new Menu("Show Panel");
    for (String id : PanelRegistry.ids()) {
      int number = list.getItems().size() + 1;
      String[] digit =
          number <= LAST_DIGIT && !PanelRegistry.isStudy(id)
              ? new String[] {"Shift+" + number}
              : new String[0];
      list.getItems()
          .add(
              keys.item(
                  PanelRegistry.entryOf(id).title() + " Panel", () -> docking.show(id), digit));
    }
    return list;
  }

  private MenuItem forActive(String text, Consumer<String> action, String key) {
    MenuItem item =
        keys.item(
            text,
            () -> Optional.of(docking.active().get()).filter(id -> !id.isEmpty()).ifPresent(action),
            key);
    item.disableProperty().bind(docking.active().isEmpty());
    return item;
  }
}
