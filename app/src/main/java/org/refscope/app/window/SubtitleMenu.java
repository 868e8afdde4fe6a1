package org.refscope.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.refscope.codec.play.subtitles.SubtitleFiles;
import org.refscope.codec.play.subtitles.SubtitleSource;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.controls.FileQuestion;
import org.refscope.ui.model.Subtitles;

/** The menu that chooses subtitles. It lists the open video's each time it opens. */
final class SubtitleMenu {
  private final MainWindow window;
  private final Subtitles subtitles;

  SubtitleMenu(MainWindow window) {
    this.window = window;
    subtitles = window.workspace().subtitles();
  }

  /** A new menu, whose keys are bound in {@code keys}. */
  Menu build(Shortcuts keys) {
    List<MenuItem> actions =
        List.of(
            new SeparatorMenuItem(),
            keys.item("Open Subtitle File…", this::chooseFile, "Shortcut+Shift+O"),
            keys.item("Show or Hide Subtitles", subtitles::toggle, "V"),
            keys.item("Next Subtitles", subtitles::next, "Shift+V"),
            keys.item("Subtitles Earlier", () -> subtitles.delayBy(-1), "Z"),
            keys.item("Subtitles Later", () -> subtitles.delayBy(1), "Shift+Z"));
    Menu menu = new Menu("Subtitles");
    menu.getItems().addAll(actions);
    menu.setOnShowing(
        event -> {
          menu.getItems().retainAll(actions);
          menu.getItems().addAll(0, choices());
        });
    return menu;
  }

  private List<MenuItem> choices() {
    Optional<SubtitleSource> shown =
        subtitles.chosen().get().filter(unused -> subtitles.shown().get());
    List<MenuItem> items =
        new ArrayList<>(List.of(Menus.tickedChoice("Off", shown.isEmpty(), subtitles::hide)));
    for (SubtitleSource source : subtitles.sources().get()) {
      items.add(
          Menus.tickedChoice(
              subtitles.labelOf(source),
              shown.equals(Optional.of(source)),
              () -> subtitles.choose(source)));
    }
    return items;
  }

  private void chooseFile() {
    new FileQuestion("Open subtitles")
        .beside(window.workspace().video().stream().map(VideoStream::file))
        .ofKind(SubtitleFiles.EXTENSIONS.toArray(String[]::new))
        .ofKind("*")
        .toOpen(window.scene())
        .ifPresent(subtitles::add);
  }
}
