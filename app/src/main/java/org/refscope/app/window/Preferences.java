package org.refscope.app.window;

import java.nio.file.Path;
import javafx.beans.property.BooleanProperty;
import org.refscope.app.settings.Settings;
import org.refscope.codec.support.files.InputException;
import org.refscope.ui.model.AnalyzerModel;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Worker;
import org.refscope.ui.model.Workspace;

/**
 * Keeps the user's choices in the window and in the settings alike. Use it on the JavaFX thread.
 */
final class Preferences implements AutoCloseable {
  private final Settings settings;
  private final Workspace workspace;
  private final AnalyzerModel model;
  private final Worker saver;

  Preferences(Settings settings, Workspace workspace) {
    this.settings = settings;
    this.workspace = workspace;
    model = workspace.model();
    saver = new Worker("settings", model::report);
    model.palette.set(settings.isLight() ? Palette.LIGHT : Palette.DARK);
    model.volume.set(settings.volumePercent() / 100.0);
    model.muted.set(settings.isMuted());
    remember("animation", model.animated);
    remember("presentation", model.presenting);
    applyCacheSize();
    AnalyzerModel.onChange(
        () -> {
          settings.setLight(model.palette.get() == Palette.LIGHT);
          settings.setSound((int) Math.round(100 * model.volume.get()), model.muted.get());
          save();
        },
        model.palette,
        model.volume,
        model.muted);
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
    settings.trouble().ifPresent(model.notice::set);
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
    AnalyzerModel.onChange(
        () -> {
          settings.set(key, choice.get());
          save();
        },
        choice);
  }
}
