package org.refscope.app.benchmark;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.refscope.app.window.Toolkits;
import org.refscope.app.window.WindowLauncher;

/** Prints when an empty window has been drawn, or Refscope's first picture and then its panels. */
final class StartProbe {
  private StartProbe() {}

  /** Starts the way a user does, but leaves the user's settings alone. */
  static void refscope(String file) {
    Window.getWindows()
        .addListener(
            (InvalidationListener)
                unused -> {
                  Scene scene = Window.getWindows().get(0).getScene();
                  BooleanSupplier hasPicture =
                      () ->
                          scene.lookup("#badge") instanceof Label badge
                              && !badge.getText().isEmpty();
                  Toolkits.onceDrawn(scene, hasPicture, () -> printTime("shownAtMs"));
                  Toolkits.onceDrawn(
                      scene,
                      () -> scene.lookup("#panel-buffer") != null && hasPicture.getAsBoolean(),
                      () -> exit("completeAtMs"));
                });
    System.setProperty(WindowLauncher.NO_SETTINGS_PROPERTY, "true");

    try {
      Class.forName(Probe.REFSCOPE)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {file});
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("Refscope did not start", failure);
    }
  }

  static void emptyWindow() {
    Toolkits.start();
    Platform.runLater(
        () -> {
          Rectangle2D screen = Screen.getPrimary().getVisualBounds();
          Stage stage = new Stage();
          double width = Math.min(1920, screen.getWidth());
          double height = Math.min(1080, screen.getHeight());
          Scene scene = new Scene(new StackPane(), width, height);
          stage.setScene(scene);
          stage.setMinWidth(width);
          stage.setMinHeight(height);
          stage.show();
          Toolkits.onceDrawn(scene, () -> true, () -> exit("shownAtMs"));
        });
    new CompletableFuture<Void>().join();
  }

  private static void printTime(String name) {
    ProbeMain.print(name, (double) System.currentTimeMillis());
  }

  private static void exit(String timeName) {
    printTime(timeName);
    Runtime.getRuntime().halt(0);
  }
}
