package org.refscope.app.window;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.refscope.app.export.BufferDrawing;
import org.refscope.app.export.Svg;
import org.refscope.app.export.TimelineDrawing;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.model.Workspace;

/** The menu items that study and export the open stream. */
final class StudyMenus {
  private final MainWindow main;
  private final Shortcuts keys;

  /** Each form is open at most once. */
  private final Map<String, Stage> open = new HashMap<>();

  StudyMenus(MainWindow main, Shortcuts keys) {
    this.main = main;
    this.keys = keys;
  }

  Menu study() {
    return new Menu(
        "_Study",
        null,
        keys.item(
            "What If It Were Lost…",
            () -> show("What if it were lost?", LossForm::new, 480, 470),
            "Shortcut+L"),
        keys.item("Compare…", () -> show("Compare", CompareForm::new, 1000, 900), "Shortcut+D"),
        keys.item("Charts", () -> show("Charts", ChartsForm::new, 900, 720), "Shortcut+H"));
  }

  MenuItem saveTimeline() {
    return keys.item(
        "Save Timeline as SVG…",
        () ->
            saveDrawing(
                "timeline",
                (stream, picture) ->
                    TimelineDrawing.of(stream, picture, TimelineDrawing.USUAL_FRAMES)));
  }

  MenuItem saveBuffer() {
    return keys.item("Save Buffer as SVG…", () -> saveDrawing("buffer", BufferDrawing::of));
  }

  private void saveDrawing(String name, BiFunction<VideoStream, Picture, Svg> drawing) {
    main.workspace()
        .model()
        .focus
        .get()
        .ifPresent(
            focus -> {
              VideoStream stream = focus.session().stream();
              Dialogs.chooseTarget(main.scene().getWindow(), "Save the " + name, name, "svg")
                  .ifPresent(
                      target ->
                          main.workspace()
                              .export(
                                  () ->
                                      drawing
                                          .apply(stream, focus.picture())
                                          .save(target, stream.file())));
            });
  }

  /** Opens at the main window's upper right, which leaves the picture and the timeline in view. */
  private void show(
      String title, Function<Workspace, StudyForm> maker, double width, double height) {
    Stage known = open.get(title);
    if (known != null) {
      known.requestFocus();
      return;
    }
    StudyForm form = maker.apply(main.workspace());
    Window owner = main.scene().getWindow();
    Scene scene = new Scene(form, width, Math.min(height, main.scene().getHeight() - 60));
    Stage stage = new Stage();
    stage.initOwner(owner);
    stage.setTitle(title);
    stage.setScene(scene);
    stage.setMinWidth(Math.min(width, 760));
    stage.setMinHeight(Math.min(scene.getHeight(), 600));
    stage.setX(owner.getX() + Math.max(0, owner.getWidth() - width - 8));
    stage.setY(owner.getY() + 24);
    stage.setOnHidden(
        event -> {
          open.remove(title);
          form.close();
        });
    scene.getAccelerators().put(KeyCombination.valueOf("Esc"), stage::hide);
    scene.addEventFilter(KeyEvent.KEY_PRESSED, this::step);
    Theme.follow(scene, main.workspace().model());
    open.put(title, stage);
    stage.show();
  }

  private void step(KeyEvent event) {
    boolean arrow = event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT;
    if (arrow && !event.isShiftDown() && !(event.getTarget() instanceof TextField)) {
      main.workspace().navigator().step(event.getCode() == KeyCode.LEFT ? -1 : 1);
      event.consume();
    }
  }
}
