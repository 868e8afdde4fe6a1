package org.refscope.ui.docking;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.docking.Tile.Group;

/** A tab's menu: every place that a drag could take its panel to. */
final class MoveMenu {
  private final Docking docking;
  private final String id;

  private MoveMenu(Docking docking, String id) {
    this.docking = docking;
    this.id = id;
  }

  static ContextMenu of(Docking docking, String id) {
    return new MoveMenu(docking, id).build();
  }

  private ContextMenu build() {
    Arrangement now = docking.arrangement().get();
    List<Group> others = now.without(id).groups().toList();
    List<Group> tabbed =
        now.groups().filter(group -> !group.isPicture() && !group.holds(id)).toList();
    ContextMenu menu =
        new ContextMenu(
            places(
                "Tab With", tabbed, (old, anchor) -> old.tabbed(id, anchor, Arrangement.LAST_TAB)));
    for (Side side : Side.values()) {
      menu.getItems()
          .add(places(side.label(), others, (old, anchor) -> old.beside(id, side, anchor)));
    }
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            Controls.menuItem(
                now.main().holds(id) ? "Tear Off" : "Dock in the Main Window",
                () -> docking.tearOffOrDock(id)),
            Controls.menuItem("Close", () -> docking.closePanel(id)));
    return menu;
  }

  private Menu places(
      String title, List<Group> groups, BiFunction<Arrangement, String, Arrangement> move) {
    Menu menu = new Menu(title);
    for (Group group : groups) {
      String names =
          group.ids().stream()
              .map(other -> docking.panels().titleOf(other).getValue())
              .collect(Collectors.joining(", "));
      menu.getItems()
          .add(
              Controls.menuItem(
                  names, () -> docking.move(id, old -> move.apply(old, group.front()))));
    }
    menu.setDisable(groups.isEmpty());
    return menu;
  }
}
