package org.refscope.app.window;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.PictureView;
import org.refscope.ui.transport.FullScreenView;

/** Goes between watching, which is the Player layout or full screen, and analysis. */
final class Watching {
  private final Scene scene;
  private final Parent windowRoot;
  private final Workspace workspace;
  private final Panels panels;
  private final Layouts layouts;
  private final PictureView picture;
  private final FullScreenView view;
  private final BooleanProperty pictureAlone = new SimpleBooleanProperty();
  private ReadyLayout analysis = ReadyLayout.BUFFER;

  /** How the video was watched when its analysis began. */
  private boolean wasAlone;

  private boolean wasInPlayer = true;
  private boolean wasPlaying = true;

  Watching(Scene scene, Workspace workspace, Panels panels, PictureView picture) {
    this.scene = scene;
    this.workspace = workspace;
    this.panels = panels;
    this.picture = picture;
    windowRoot = scene.getRoot();
    layouts = panels.layouts();
    view =
        new FullScreenView(
            picture,
            panels.controls(),
            workspace.video(),
            workspace.notices(),
            picture::setCoveredHeight);
    Listeners.onChange(this::leaveFullScreen, layouts.current());
    layouts
        .current()
        .addListener(
            (unused, before, after) -> {
              analysis =
                  before == ReadyLayout.PLAYER || before == ReadyLayout.LEARN ? analysis : before;
            });
    BooleanProperty watching = workspace.pictureOptions().watching();
    watching.bind(pictureAlone.or(Bindings.equal(ReadyLayout.PLAYER, layouts.current())));
    Listeners.onChange(
        () -> {
          if (watching.get()) {
            workspace.blockCursor().select(Optional.empty());
          }
        },
        watching);
    // The window manager can end full screen too.
    ObservableValue<Boolean> fillsScreen =
        scene
            .windowProperty()
            .flatMap(window -> window instanceof Stage stage ? stage.fullScreenProperty() : null)
            .orElse(false);
    fillsScreen.addListener(
        (unused, before, fills) -> {
          if (!fills) {
            showPanels();
          }
        });
    Listeners.onChange(
        view::reveal,
        workspace.playState().playing(),
        workspace.playState().speed(),
        workspace.playState().seeks(),
        workspace.playState().loopStart(),
        workspace.playState().loopEnd(),
        workspace.loudness().volume(),
        workspace.loudness().muted());
    view.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            leaveFullScreen();
          }
        });
    picture.addEventHandler(
        MouseEvent.MOUSE_CLICKED,
        event -> {
          if (event.getButton() == MouseButton.PRIMARY
              && event.getClickCount() % 2 == 0
              && event.isStillSincePress()) {
            toggleFullScreen();
          }
        });
  }

  boolean isOn() {
    return workspace.pictureOptions().watching().get();
  }

  /** The scene's root during full screen. */
  Region fullScreenView() {
    return view;
  }

  void toggleFullScreen() {
    if (pictureAlone.get()) {
      leaveFullScreen();
    } else {
      pictureAlone.set(true);
      view.take();
      scene.setRoot(view);
      picture.requestFocus();
      fillScreen(true);
    }
  }

  /** The whole window fills the screen, as for a presentation. */
  void toggleFullScreenWithPanels() {
    boolean fills =
        pictureAlone.get() || !(scene.getWindow() instanceof Stage stage && stage.isFullScreen());
    showPanels();
    fillScreen(fills);
  }

  /** Does nothing unless the picture is alone. */
  void leaveFullScreen() {
    if (pictureAlone.get()) {
      showPanels();
      fillScreen(false);
    }
  }

  /** Pauses on this picture in the last layout for analysis, or goes back to watching as before. */
  void toggleAnalysis() {
    if (isOn()) {
      wasAlone = pictureAlone.get();
      wasInPlayer = layouts.current().get() == ReadyLayout.PLAYER;
      wasPlaying = workspace.playState().playing().get();
      workspace.playControl().pause();
      leaveFullScreen();
      if (wasInPlayer) {
        layouts.choose(analysis);
      }
      return;
    }
    if (wasInPlayer) {
      layouts.choose(ReadyLayout.PLAYER);
    }
    if (wasAlone) {
      toggleFullScreen();
    }
    if (wasPlaying) {
      workspace.playControl().play();
    }
  }

  private void showPanels() {
    if (pictureAlone.get()) {
      view.giveBack();
      panels.takeBack();
      scene.setRoot(windowRoot);
      pictureAlone.set(false);
      picture.requestFocus();
    }
  }

  private void fillScreen(boolean fills) {
    if (scene.getWindow() instanceof Stage stage) {
      // The picture alone has a hint of its own, which hides with the controls.
      stage.setFullScreenExitHint(pictureAlone.get() ? "" : null);
      // JavaFX would also take the Escape that is meant to close a menu.
      stage.setFullScreenExitKeyCombination(pictureAlone.get() ? KeyCombination.NO_MATCH : null);
      stage.setFullScreen(fills);
    }
  }
}
