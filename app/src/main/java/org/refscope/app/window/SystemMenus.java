package org.refscope.app.window;

import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;

/**
 * The menus in the bar at the top of a Mac's screen. JavaFX 21 gives that bar each key even after
 * the window has used it (JDK-8087863), so a shortcut would act twice, and also in a text field.
 * The bar therefore gets copies that only name their keys, and {@link Shortcuts} handles them all.
 */
final class SystemMenus {
  private SystemMenus() {}

  /** The bar to put in {@code scene}, where it takes no room. */
  static MenuBar mirroring(MenuBar originals, Scene scene) {
    MenuBar bar =
        new MenuBar(originals.getMenus().stream().map(SystemMenus::mirror).toArray(Menu[]::new));
    // JavaFX drops the menus of a scene that has no window yet.
    scene.windowProperty().subscribe(window -> bar.setUseSystemMenuBar(window != null));
    return bar;
  }

  private static Menu mirror(Menu original) {
    // A menu with no items never opens, and so would never be filled.
    Menu copy = new Menu(original.getText(), null, new MenuItem(""));
    copy.setOnShowing(event -> copy.getItems().setAll(MenuCopies.KEYS_AS_TEXT.copiesIn(original)));
    return copy;
  }
}
