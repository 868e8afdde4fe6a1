package org.refscope.app.window;

import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.refscope.codec.model.SoundTrack;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.SoundChoice;

/** The list of the open file's sound tracks. */
final class SoundMenu {
  private static final int MAX_LABEL_CHARACTERS = 100;

  private final SoundChoice choice;

  SoundMenu(SoundChoice choice) {
    this.choice = choice;
  }

  Menu build() {
    Menu menu = new Menu("Sound Track");
    Listeners.onChange(() -> fill(menu), choice.sound());
    fill(menu);
    return menu;
  }

  private void fill(Menu menu) {
    menu.getItems().setAll(choice.tracks().stream().map(Optional::of).map(this::item).toList());
    menu.setDisable(menu.getItems().isEmpty());
    menu.getItems().add(item(Optional.empty()));
  }

  private MenuItem item(Optional<SoundTrack> track) {
    return Menus.tickedChoice(
        Menus.shortened(track.map(SoundTrack::label).orElse("No Sound"), MAX_LABEL_CHARACTERS),
        track.equals(choice.sound().get().track()),
        () -> choice.choose(track));
  }
}
