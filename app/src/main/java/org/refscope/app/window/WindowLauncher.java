package org.refscope.app.window;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.refscope.app.settings.BuildInfo;
import org.refscope.app.settings.Settings;
import org.refscope.codec.ffmpeg.Ffmpeg;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.log.Log;
import org.refscope.codec.support.threads.Daemons;
import org.refscope.ui.drawing.BundledFonts;
import org.refscope.ui.lesson.Lessons;
import org.refscope.ui.model.Startup;
import org.refscope.ui.model.Workspace;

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

  /** If this system property is true, the user's settings are neither read nor written. */
  public static final String NO_SETTINGS_PROPERTY = "refscope.noSettings";

  private static final double ICON_PIXELS = 64;

  /** A picture that is slow to come, or never comes, keeps the panels away for only so long. */
  private static final Duration PATIENCE = Duration.seconds(1);

  private WindowLauncher() {}

  /**
   * Opens the window on the first of some files, or with none on the sample. With no layout it has
   * the last one used.
   */
  public static void launch(
      List<InputFile> files, Optional<TypedPicture> picture, @Nullable ReadyLayout layout) {
    // Help > Show Log is to hold what happened before the user thought of it.
    if (!Log.isRecording()) {
      Log.start();
      Log.write(BuildInfo::describe);
    }
    CompletableFuture<Void> closed = new CompletableFuture<>();
    Settings settings =
        new Settings(Boolean.getBoolean(NO_SETTINGS_PROPERTY) ? null : Settings.defaultFile());
    if (layout != null) {
      new LayoutStore(settings).choose(layout);
    }
    MainWindow window = open(settings, files, picture, () -> closed.complete(null));
    if (files.isEmpty() && layout == null) {
      Platform.runLater(window::greet);
    }
    closed.join();
    // Otherwise JavaFX's shutdown hook frees the renderer while its thread still handles events.
    Platform.exit();
  }

  /** Opens the window, and returns once it is on screen. */
  public static MainWindow open(
      Settings settings, List<InputFile> files, Optional<TypedPicture> picture, Runnable closed) {
    Ffmpeg.loadInBackground();
    // Opening takes as long as JavaFX's own start, so the two go side by side.
    boolean isOneVideo =
        files.size() == 1
            && !Lessons.isLesson(files.get(0).path())
            && !Files.isDirectory(files.get(0).path());
    CompletableFuture<VideoStream> video = isOneVideo ? begin(files.get(0)) : null;
    try {
      Toolkits.start();
    } catch (RuntimeException unavailable) {
      // Bad input is the more useful thing to hear of.
      if (video != null) {
        Daemons.await(video).close();
      }
      throw new NoDisplayException(unavailable);
    }
    Daemons.start("fonts", BundledFonts::load);
    return Toolkits.onFxThread(() -> show(settings, files, video, picture, closed));
  }

  /** Starts to open a video at once. The first frame needs no more of the index than that gives. */
  private static CompletableFuture<VideoStream> begin(InputFile file) {
    return CompletableFuture.supplyAsync(
        () -> {
          VideoStream stream = file.openToPlay();
          stream.index().pause();
          return stream;
        },
        work -> Daemons.start("first-open", work));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The window tells of a failure to open.
  private static void resumeIndexing(CompletableFuture<VideoStream> video) {
    video.thenAccept(stream -> stream.index().resume());
  }

  private static Image icon() {
    String url = requireNonNull(WindowLauncher.class.getResource("refscope.png")).toExternalForm();
    return new Image(url, ICON_PIXELS, ICON_PIXELS, true, true);
  }

  private static void endStartAfterPicture(MainWindow window) {
    Startup startup = window.workspace().startup();
    Toolkits.onceDrawn(window.scene(), window.pictureView().hasPicture()::get, startup::end);
    PauseTransition patience = new PauseTransition(PATIENCE);
    patience.setOnFinished(event -> startup.end());
    patience.play();
  }

  private static MainWindow show(
      Settings settings,
      List<InputFile> files,
      @Nullable CompletableFuture<VideoStream> video,
      Optional<TypedPicture> picture,
      Runnable closed) {
    Placement placement = new Placement(settings);
    Workspace workspace = new Workspace(SoundOutput.ofSystem());
    workspace.startup().begin();
    MainWindow window =
        new MainWindow(settings, workspace, placement.sceneWidth(), placement.sceneHeight());
    if (video != null) {
      window.opening().open(files.get(0), picture, () -> Daemons.await(video));
      workspace.startup().afterwards(() -> resumeIndexing(video));
    } else if (files.isEmpty()) {
      window.open(Sample.LONG_TERM, picture);
    } else {
      window.opening().open(files, picture);
    }
    // A presentation is enlarged as far as its bars allow, so it needs them first.
    if (workspace.looks().presenting().get()) {
      workspace.startup().end();
    }
    DesktopHooks.nameWindows("Refscope");
    Stage stage = new Stage();
    stage.setTitle("Refscope");
    workspace.startup().afterwards(() -> stage.getIcons().add(icon()));
    stage.setScene(window.scene());
    placement.follow(stage);
    stage.setOnHidden(
        event -> {
          window.close();
          closed.run();
        });
    stage.show();
    window.pictureView().requestFocus();
    endStartAfterPicture(window);
    // macOS repeats the file arguments as such a request.
    List<Path> arguments = files.stream().map(file -> file.path().toAbsolutePath()).toList();
    DesktopHooks.sendOpenRequestsTo(
        asked -> {
          if (!asked.stream().map(Path::toAbsolutePath).allMatch(arguments::contains)) {
            window.drop(asked);
          }
        });
    return window;
  }
}
