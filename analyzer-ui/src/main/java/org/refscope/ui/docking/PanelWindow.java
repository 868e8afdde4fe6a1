package org.refscope.ui.docking;

import java.util.List;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.refscope.codec.support.OperatingSystem;
import org.refscope.ui.docking.Arrangement.TornOff;
import org.refscope.ui.model.Listeners;

/** A torn-off window. Closing it closes its panels. */
final class PanelWindow {
  private final Docking docking;
  private final TileView view;
  private final Stage stage = new Stage();

  private TornOff shown;

  PanelWindow(Docking docking, TornOff first, Window main) {
    this.docking = docking;
    shown = first;
    view = new TileView(docking);
    Rectangle2D place =
        ScreenFit.of(
            first.place(), Screen.getScreens().stream().map(Screen::getVisualBounds).toList());
    Scene scene = new Scene(view, place.getWidth(), place.getHeight());
    docking.panels().equip(scene);
    // An owned window stays over its owner, but on macOS it is also tied to the owner's screen.
    if (!OperatingSystem.MACOS.isCurrent()) {
      stage.initOwner(main);
    }
    if (main instanceof Stage titled) {
      stage.getIcons().setAll(titled.getIcons());
    }
    stage.setScene(scene);
    stage.setX(place.getMinX());
    stage.setY(place.getMinY());
    stage.setOnCloseRequest(
        event -> {
          // The request also comes when the main window closes, and then the panels are to be
          // remembered.
          if (main.isShowing()) {
            event.consume();
            ids().forEach(docking::closePanel);
          }
        });
    // The window that a panel has left hands its focus to another panel, which must not keep the
    // keys.
    Listeners.onChange(this::claimKeys, stage.focusedProperty());
    stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> claimKeys());
    Listeners.onChange(
        () -> Platform.runLater(this::notePlace),
        stage.xProperty(),
        stage.yProperty(),
        scene.widthProperty(),
        scene.heightProperty());
  }

  TileView view() {
    return view;
  }

  boolean isFocused() {
    return stage.isFocused();
  }

  /**
   * Whether {@code next} is this window after a change: in the same place, with one of the same
   * panels.
   */
  boolean continuesAs(TornOff next) {
    return next.place().equals(shown.place()) && ids().stream().anyMatch(next.tile()::holds);
  }

  void show(TornOff next) {
    shown = next;
    view.show(next.tile());
    stage.setTitle(
        ids().stream()
            .map(id -> docking.panels().titleOf(id).getValue())
            .collect(Collectors.joining(", ", "", " – Refscope")));
  }

  void open() {
    if (!stage.isShowing()) {
      // Some window managers open a window at its minimum size, so that is lowered only afterwards.
      stage.setMinWidth(stage.getScene().getWidth());
      stage.setMinHeight(stage.getScene().getHeight());
      PauseTransition settled = new PauseTransition(Duration.seconds(1));
      settled.setOnFinished(
          event -> {
            stage.setMinWidth(ScreenFit.MIN_WIDTH);
            stage.setMinHeight(ScreenFit.MIN_HEIGHT);
          });
      stage.show();
      settled.play();
    }
  }

  void close() {
    view.groups().forEach(GroupView::release);
    stage.hide();
  }

  private void claimKeys() {
    if (stage.isFocused() && !ids().contains(docking.active().get())) {
      shown.tile().groups().findFirst().ifPresent(group -> docking.activate(group.front()));
    }
  }

  private List<String> ids() {
    return shown.tile().groups().flatMap(group -> group.ids().stream()).toList();
  }

  private void notePlace() {
    if (stage.isShowing() && !stage.isIconified()) {
      Rectangle2D place =
          new Rectangle2D(
              stage.getX(),
              stage.getY(),
              stage.getScene().getWidth(),
              stage.getScene().getHeight());
      shown = new TornOff(shown.tile(), place);
      docking.change(now -> now.placed(ids().get(0), place));
    }
  }
}
