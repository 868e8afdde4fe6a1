package org.refscope.app.benchmark;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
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

/** Prints the time at which a window, or Refscope's first picture, has been drawn. */
final class StartProbe {
  private StartProbe() {}

  /** Starts the way a user does, but leaves the user's settings alone. */
  static void refscope(String file) {
    Window.getWindows()
        .addListener(
            (InvalidationListener)
                unused -> {
                  Scene scene = Window.getWindows().get(0).getScene();
                  exitOnceDrawn(
                      () ->
                          scene.lookup("#badge") instanceof Label badge
                              && !badge.getText().isEmpty());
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
          stage.setScene(new Scene(new StackPane()));
          stage.setMinWidth(Math.min(1920, screen.getWidth()));
          stage.setMinHeight(Math.min(1080, screen.getHeight()));
          stage.show();
          exitOnceDrawn(() -> true);
        });
    new CompletableFuture<Void>().join();
  }

  /** A pulse waits for the drawing of the one before it, so the third has seen the first drawn. */
  private static void exitOnceDrawn(BooleanSupplier ready) {
    new AnimationTimer() {
      private int pulses;

      @Override
      public void handle(long pulseNanos) {
        if (ready.getAsBoolean() && ++pulses == 3) {
          ProbeMain.print("shownAtMs", (double) System.currentTimeMillis());
          Runtime.getRuntime().halt(0);
        }
      }
    }.start();
  }
}
