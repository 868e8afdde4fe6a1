package org.refscope.app.window;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Starts the JavaFX toolkit, on a screen or with none. */
public final class Toolkits {
  /** Held here, or the level would be collected with the logger. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private Toolkits() {}

  public static void start() {
    // JavaFX warns that it is on the class path, which is meant.
    JAVAFX_LOG.setLevel(Level.SEVERE);
    try {
      Platform.startup(() -> {});
    } catch (IllegalStateException alreadyStarted) {
      // This throws in turn if the toolkit did not come up the first time.
      Platform.runLater(() -> {});
    }
    Platform.setImplicitExit(false);
  }

  /** Does some work on the JavaFX thread, and waits for its result. */
  public static <T> T onFxThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  /** Runs {@code action} once, when the first pulse in which {@code ready} holds has been drawn. */
  public static void onceDrawn(Scene scene, BooleanSupplier ready, Runnable action) {
    scene.addPostLayoutPulseListener(
        new Runnable() {
          @Override
          public void run() {
            if (ready.getAsBoolean()) {
              scene.removePostLayoutPulseListener(this);
              Platform.runLater(() -> afterDrawing(action));
            }
          }
        });
  }

  /** JavaFX has no public way to wait for its drawing thread, which does its jobs in turn. */
  @SuppressWarnings("FutureReturnValueIgnored") // The job cannot fail.
  private static void afterDrawing(Runnable action) {
    Toolkit.getToolkit().addRenderJob(new RenderJob(() -> Platform.runLater(action)));
  }

  /** Starts a toolkit that draws in memory, on a screen of at least that size. */
  public static void startHeadless(int width, int height) {
    Map.of(
            "glass.platform",
            "Monocle",
            "monocle.platform",
            "Headless",
            "prism.order",
            "sw",
            "java.awt.headless",
            "true",
            "headless.geometry",
            width + "x" + height + "-32")
        .forEach(System.getProperties()::putIfAbsent);
    start();
  }
}
