package org.refscope.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** Copies the menu bar's items as they are now, for another menu. A copy fires its original. */
enum MenuCopies {
  WITH_KEYS,

  /** A copy names its original's key, and does not answer to it. */
  KEYS_AS_TEXT;

  /** Many menus are filled only as they open. */
  static Stream<MenuItem> itemsOf(Menu original) {
    Event.fireEvent(original, new Event(Menu.ON_SHOWING));
    return List.copyOf(original.getItems()).stream().filter(MenuItem::isVisible);
  }

  List<MenuItem> copiesIn(Menu original) {
    return itemsOf(original).map(this::copyOf).toList();
  }

  MenuItem copyOf(MenuItem original) {
    if (original instanceof SeparatorMenuItem) {
      return new SeparatorMenuItem();
    }
    MenuItem copy;
    if (original instanceof Menu submenu) {
      copy = new Menu("", null, copiesIn(submenu).toArray(MenuItem[]::new));
    } else {
      CheckMenuItem ticked = new CheckMenuItem();
      ticked.setSelected(
          (original instanceof CheckMenuItem check && check.isSelected())
              || (original instanceof RadioMenuItem radio && radio.isSelected()));
      copy = ticked.isSelected() ? ticked : new MenuItem();
      copy.setOnAction(event -> original.fire());
    }
    KeyCombination key = original.getAccelerator();
    if (this == KEYS_AS_TEXT && key != null) {
      copy.setText(original.getText() + "  (" + key.getDisplayText() + ")");
    } else {
      copy.setText(original.getText());
      copy.setAccelerator(key);
    }
    copy.setMnemonicParsing(false);
    copy.setDisable(original.isDisable());
    return copy;
  }
}
