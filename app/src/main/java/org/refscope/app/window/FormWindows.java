package org.refscope.app.window;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.lab.EncodeForm;
import org.refscope.ui.lab.ExperimentForm;
import org.refscope.ui.log.LogView;
import org.refscope.ui.model.Workspace;

/**
 * Opens the lab's forms and the log, each in a window of its own, so that the main window stays
 * usable.
 */
final class FormWindows {
  private static final double LAB_WIDTH = 1000;
  private static final double ENCODE_WIDTH = 1080;

  private final Workspace workspace;
  private final Scene main;

  /** The log is open at most once. */
  private @Nullable Stage log;

  FormWindows(Workspace workspace, Scene main) {
    this.workspace = workspace;
    this.main = main;
  }

  /** {@code opener} opens the result in the main window. */
  void showEncoding(Consumer<Path> opener) {
    EncodeForm form = new EncodeForm(workspace.video(), opener);
    showLab(
        "Encode with the lab codec",
        new Scene(form, ENCODE_WIDTH, Math.min(570, main.getHeight() - 40)),
        form::close);
  }

  void showExperiments() {
    ExperimentForm form = new ExperimentForm(workspace.video());
    showLab(
        "Experiments",
        new Scene(form, LAB_WIDTH, Math.min(860, main.getHeight() - 40)),
        form::close);
  }

  void showLog() {
    if (log != null) {
      log.requestFocus();
      return;
    }
    LogView view = new LogView();
    Runnable closed =
        () -> {
          log = null;
          view.close();
        };
    log = stageOf("Log", new Scene(view, LAB_WIDTH, 480), closed);
    log.show();
  }

  private void showLab(String title, Scene scene, Runnable closed) {
    Stage stage = stageOf(title, scene, closed);
    stage.setMinWidth(scene.getWidth());
    stage.setMinHeight(scene.getHeight());
    stage.show();
  }

  private Stage stageOf(String title, Scene scene, Runnable closed) {
    Stage stage = new Stage();
    stage.initOwner(main.getWindow());
    stage.setTitle(title);
    stage.setScene(scene);
    stage.setOnHidden(event -> closed.run());
    scene.getAccelerators().put(KeyCombination.valueOf("Esc"), stage::hide);
    Theme.follow(scene, workspace.looks());
    return stage;
  }
}
