package org.refscope.app.window;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.refscope.app.settings.Settings;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.InputException;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.PictureView;

/** Draws the window, or its picture view alone, with no display. */
public final class Snapshot {
  /** Time for a repaint that waits for the next pulse. */
  private static final int SETTLING_MS = 60;

  private final VideoStream stream;
  private final int picture;
  private final Consumer<Workspace> choices;

  /** {@code choices} sets overlays and the like once the picture is selected. */
  public Snapshot(VideoStream stream, int picture, Consumer<Workspace> choices) {
    this.stream = stream;
    this.picture = picture;
    this.choices = choices;
  }

  /** {@code tab} is a panel to bring to the front; with null, the layout and the choices decide. */
  public Image ofWindow(int width, int height, ReadyLayout layout, @Nullable String tab) {
    Toolkits.startHeadless(width, height);
    MainWindow window =
        Toolkits.onFxThread(
            () -> {
              Settings settings = new Settings(null);
              new LayoutStore(settings).choose(layout);
              return new MainWindow(settings, SoundOutput.ofSystem(), width, height);
            });
    Runnable opened = () -> Optional.ofNullable(tab).ifPresent(window.docking()::show);
    return take(window.scene(), window.workspace(), opened, window::isIdle, window::close);
  }

  /** The picture alone, {@code zoom} pixels to a sample. */
  public Image ofPicture(int width, int height, int zoom) {
    Toolkits.startHeadless(width, height);
    Workspace workspace = Toolkits.onFxThread(() -> new Workspace(SoundOutput.ofSystem()));
    PictureView view =
        Toolkits.onFxThread(
            () ->
                new PictureView(
                    workspace.video(),
                    workspace.results(),
                    workspace.playState(),
                    workspace.pictureOptions(),
                    workspace.hover(),
                    workspace.blockCursor(),
                    workspace.subtitles(),
                    workspace.notices()));
    Scene scene =
        Toolkits.onFxThread(
            () -> {
              Scene bare = new Scene(view, width, height);
              view.hideBadge();
              Theme.follow(bare, workspace.looks());
              Listeners.onChange(() -> view.setZoom(zoom), workspace.results().loaded());
              return bare;
            });
    return take(
        scene,
        workspace,
        () -> {},
        () -> workspace.isIdle() && view.isIdle(),
        () -> {
          view.close();
          workspace.close();
        });
  }

  static Stage show(Scene scene) {
    Stage stage = new Stage();
    stage.setScene(scene);
    stage.show();
    return stage;
  }

  static void awaitCalm(BooleanSupplier idle) {
    for (int calm = 0; calm < 3; calm = Toolkits.onFxThread(idle::getAsBoolean) ? calm + 1 : 0) {
      LockSupport.parkNanos(SETTLING_MS * 1_000_000L);
    }
  }

  private Image take(
      Scene scene, Workspace workspace, Runnable opened, BooleanSupplier idle, Runnable close) {
    Stage stage =
        Toolkits.onFxThread(
            () -> {
              Stage shown = show(scene);
              workspace
                  .videoOpener()
                  .open(
                      () -> stream,
                      Optional.of(TypedPicture.numbered(picture)),
                      () -> {
                        choices.accept(workspace);
                        opened.run();
                      });
              return shown;
            });
    try {
      awaitCalm(idle);
      String notice = Toolkits.onFxThread(workspace.notices().text()::get);
      // Broken subtitles leave the picture as it should be.
      if (!notice.isEmpty() && !Toolkits.onFxThread(() -> workspace.subtitles().isOwn(notice))) {
        throw new InputException(stream.file(), notice);
      }
      return Toolkits.onFxThread(() -> scene.snapshot(null));
    } finally {
      Toolkits.onFxThread(
          () -> {
            stage.hide();
            close.run();
            return stage;
          });
    }
  }
}
