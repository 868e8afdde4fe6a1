package org.refscope.app.window;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.lab.EncodeForm;
import org.refscope.ui.lab.ExperimentForm;
import org.refscope.ui.log.LogView;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.study.ChartsForm;
import org.refscope.ui.study.CompareForm;
import org.refscope.ui.study.LossForm;
import org.refscope.ui.study.StudyForm;

/** Opens each form in a window of its own, so that the main window stays usable. */
final class FormWindows {
  private static final double LAB_WIDTH = 1000;

  private final Workspace workspace;
  private final Scene main;

  /** Each study, and the log, is open at most once. */
  private final Map<String, Stage> studies = new HashMap<>();

  FormWindows(Workspace workspace, Scene main) {
    this.workspace = workspace;
    this.main = main;
  }

  /** {@code opener} opens the result in the main window. */
  void showEncoding(Consumer<Path> opener) {
    EncodeForm form = new EncodeForm(workspace.video(), opener);
    showLab("Encode with the lab codec", new Scene(form, LAB_WIDTH, 440), form::close);
  }

  void showExperiments() {
    ExperimentForm form = new ExperimentForm(workspace.video());
    showLab(
        "Experiments",
        new Scene(form, LAB_WIDTH, Math.min(860, main.getHeight() - 40)),
        form::close);
  }

  void showLoss() {
    showStudy(
        "What if it were lost?",
        () ->
            new LossForm(
                workspace.video(),
                workspace.videoOpener(),
                workspace.looks(),
                workspace.navigator(),
                workspace.loss()),
        480,
        470);
  }

  void showComparison() {
    showStudy(
        "Compare",
        () ->
            new CompareForm(
                workspace.video(),
                workspace.looks(),
                workspace.navigator(),
                workspace.blockCursor(),
                workspace.notices()),
        1000,
        900);
  }

  void showCharts() {
    showStudy(
        "Charts",
        () -> new ChartsForm(workspace.video(), workspace.looks(), workspace.navigator()),
        900,
        720);
  }

  void showLog() {
    Stage known = studies.get("Log");
    if (known != null) {
      known.requestFocus();
      return;
    }
    LogView view = new LogView();
    Runnable closed =
        () -> {
          studies.remove("Log");
          view.close();
        };
    Stage stage = stageOf("Log", new Scene(view, LAB_WIDTH, 480), closed);
    studies.put("Log", stage);
    stage.show();
  }

  private void showLab(String title, Scene scene, Runnable closed) {
    Stage stage = stageOf(title, scene, closed);
    stage.setMinWidth(scene.getWidth());
    stage.setMinHeight(scene.getHeight());
    stage.show();
  }

  /** Opens at the main window's upper right, which leaves the picture and the timeline in view. */
  private void showStudy(String title, Supplier<StudyForm> maker, double width, double height) {
    Stage known = studies.get(title);
    if (known != null) {
      known.requestFocus();
      return;
    }
    StudyForm form = maker.get();
    Scene scene = new Scene(form, width, Math.min(height, main.getHeight() - 60));
    scene.addEventFilter(KeyEvent.KEY_PRESSED, this::step);
    Stage stage =
        stageOf(
            title,
            scene,
            () -> {
              studies.remove(title);
              form.close();
            });
    Window owner = main.getWindow();
    stage.setMinWidth(Math.min(width, 760));
    stage.setMinHeight(Math.min(scene.getHeight(), 600));
    stage.setX(owner.getX() + Math.max(0, owner.getWidth() - width - 8));
    stage.setY(owner.getY() + 24);
    studies.put(title, stage);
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

  private void step(KeyEvent event) {
    boolean arrow = event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT;
    if (arrow && !event.isShiftDown() && !(event.getTarget() instanceof TextField)) {
      workspace.navigator().step(event.getCode() == KeyCode.LEFT ? -1 : 1);
      event.consume();
    }
  }
}
