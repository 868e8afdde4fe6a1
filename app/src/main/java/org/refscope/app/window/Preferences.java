package org.refscope.app.window;

import java.nio.file.Path;
import javafx.beans.property.BooleanProperty;
import org.refscope.app.settings.Settings;
import org.refscope.codec.support.files.InputException;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Worker;
import org.refscope.ui.model.Workspace;

/**
 * Keeps the user's choices in the window and in the settings alike. Use it on the JavaFX thread.
 */
final class Preferences implements AutoCloseable {
  private final Settings settings;
  private final Workspace workspace;

  private final Worker saver;

  Preferences(Settings settings, Workspace workspace) {
    this.settings = settings;
    this.workspace = workspace;

    saver = new Worker("settings", workspace.notices()::report);
    workspace.looks().palette().set(settings.isLight() ? Palette.LIGHT : Palette.DARK);
    workspace.loudness().volume().set(settings.volumePercent() / 100.0);
    workspace.loudness().muted().set(settings.isMuted());
    remember("animation", workspace.looks().animated());
    remember("presentation", workspace.looks().presenting());
    remember("toneMapping", workspace.pictureOptions().toneMapping());
    remember("deinterlace", workspace.pictureOptions().deinterlacing());
    applyCacheSize();
    Listeners.onChange(
        () -> {
          settings.setLight(workspace.looks().palette().get() == Palette.LIGHT);
          settings.setSound(
              (int) Math.round(100 * workspace.loudness().volume().get()),
              workspace.loudness().muted().get());
          save();
        },
        workspace.looks().palette(),
        workspace.loudness().volume(),
        workspace.loudness().muted());
  }

  void setCacheMegabytes(int megabytes) {
    settings.setCacheMegabytes(megabytes);
    applyCacheSize();
    save();
  }

  void addRecent(Path file) {
    settings.addRecent(file);
    save();
  }

  void clearRecent() {
    settings.clearRecent();
    save();
  }

  /** Says why the settings are not kept, if they are not. */
  void tellTrouble() {
    settings.trouble().ifPresent(workspace.notices()::show);
  }

  @Override
  public void close() {
    saver.close();
    try {
      settings.save();
    } catch (InputException unwritable) {
      System.err.println("refscope: " + unwritable.getMessage());
    }
  }

  private void save() {
    saver.submit(stale -> settings.save());
    tellTrouble();
  }

  private void applyCacheSize() {
    workspace.setCacheBudget((long) settings.cacheMegabytes() << 20);
  }

  private void remember(String key, BooleanProperty choice) {
    choice.set(settings.flag(key, choice.get()));
    Listeners.onChange(
        () -> {
          settings.set(key, choice.get());
          save();
        },
        choice);
  }
}
