package org.refscope.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The picture's context menu. Its items are copies of the menu bar's, made as it opens. */
final class PictureMenu {
  private static final String SEPARATOR = "";
  private static final List<String> TEXTS =
      List.of(
          "Play or Pause",
          "Full Screen",
          "Analyse or Watch",
          SEPARATOR,
          "Speed",
          "Sound Track",
          "Subtitles",
          SEPARATOR,
          "Jump",
          "Chapters",
          SEPARATOR,
          "Next File",
          "Previous File",
          "Playlist",
          "Open…",
          "Save Picture as PNG…");

  private final MenuBar bar;
  private final ContextMenu menu = new ContextMenu();

  private PictureMenu(MenuBar bar) {
    this.bar = bar;
    menu.setId("picture-menu");
  }

  static void install(Node picture, MenuBar bar) {
    PictureMenu copies = new PictureMenu(bar);
    picture.setOnContextMenuRequested(
        event -> {
          copies.fill();
          // With the picture as its owner, a click on the picture would not close it.
          copies.menu.show(picture.getScene().getWindow(), event.getScreenX(), event.getScreenY());
          event.consume();
        });
  }

  private void fill() {
    menu.hide();
    List<MenuItem> all = bar.getMenus().stream().flatMap(MenuCopies::itemsOf).toList();
    menu.getItems()
        .setAll(
            TEXTS.stream()
                .flatMap(
                    text ->
                        text.equals(SEPARATOR)
                            ? Stream.of(new SeparatorMenuItem())
                            : all.stream()
                                .filter(item -> text.equals(item.getText()))
                                .map(MenuCopies.WITH_KEYS::copyOf))
                .toList());
  }
}
