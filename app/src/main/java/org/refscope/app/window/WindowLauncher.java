package org.refscope.app.window;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.refscope.app.settings.Settings;
import org.refscope.codec.ffmpeg.Ffmpeg;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.threads.Daemons;

/** Starts JavaFX, and shows the window until it is closed. */
public final class WindowLauncher {
  /** There is no screen to show a window on. */
  public static final class NoDisplayException extends RuntimeException {
    NoDisplayException(Throwable cause) {
      super(
          "the window cannot be opened: there is no display, or GTK 3 is missing. The commands work without one; see 'refscope --help'",
          cause);
    }
  }

  private WindowLauncher() {}

  /** Opens the window on a file, or with null on the sample. */
  public static void launch(@Nullable Path file, OptionalInt picture) {
    Daemons.start("load-ffmpeg", Ffmpeg::load);
    CompletableFuture<Void> closed = new CompletableFuture<>();
    try {
      Toolkits.start();
    } catch (RuntimeException unavailable) {
      // Bad input is the more useful thing to hear of.
      if (file != null) {
        VideoStream.open(file).close();
      }
      throw new NoDisplayException(unavailable);
    }
    Settings settings = new Settings(Settings.defaultFile());
    Platform.runLater(
        () -> {
          try {
            show(settings, file, picture, () -> closed.complete(null));
          } catch (RuntimeException failure) {
            closed.completeExceptionally(failure);
          }
        });
    closed.join();
  }

  private static void show(
      Settings settings, @Nullable Path file, OptionalInt picture, Runnable closed) {
    Placement placement = new Placement(settings);
    MainWindow window =
        new MainWindow(
            settings, SoundOutput.ofSystem(), placement.sceneWidth(), placement.sceneHeight());
    if (file == null) {
      window.open(Sample.LONG_TERM, picture);
      window.greet();
    } else {
      window.open(file, picture);
    }
    Stage stage = new Stage();
    stage.setTitle("Refscope");
    stage.setScene(window.scene());
    placement.follow(stage);
    stage.setOnHidden(
        event -> {
          window.close();
          closed.run();
        });
    stage.show();
  }
}
