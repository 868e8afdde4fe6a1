package org.refscope.app.window;

import javafx.stage.Stage;

/** Opens the lab's forms, each in a window of its own, so that the main window stays usable. */
final class LabWindows {
  private static final double WIDTH = 1000;

  private LabWindows() {}

  static void encode(MainWindow main) {
    EncodeForm form = new EncodeForm(main.workspace().model(), main::open);
    show(main, "Encode with the lab codec", new Scene(form, WIDTH, 440), form.task);
  }

  static void experiments(MainWindow main) {
    ExperimentForm form = new ExperimentForm(main.workspace().model());
    show(main, "Experiments", new Scene(form, WIDTH, Math.min(860, main.scene().getHeight() - 40)), form.task);
  }

  private static void show(MainWindow main, String title, Scene scene, TaskBar task) {
    Stage stage = new Stage();
    stage.initOwner(main.scene().getWindow());
    stage.setTitle(title);
    stage.setScene(scene);
    stage.setMinWidth(scene.getWidth());
    stage.setMinHeight(scene.getHeight());
    stage.setOnHidden(event -> task.close());
    scene.getAccelerators().put(KeyCombination.valueOf("Esc"), stage::hide);
    Theme.follow(scene, main.workspace().model());
    stage.show();
  }
}
