package org.refscope.app.window;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.refscope.app.settings.Settings;

/** Where the window lies on the screen: as it was left, if that still fits a screen. */
final class Placement {
  private static final double TITLE_BAR_HEIGHT = 28;
  private static final int FAR = 100_000;

  private final Settings settings;
  private final Rectangle2D bounds;

  Placement(Settings settings) {
    this.settings = settings;
    int x = settings.number("window.x", -FAR, FAR, FAR);
    int y = settings.number("window.y", -FAR, FAR, FAR);
    Rectangle2D screen =
        Screen.getScreensForRectangle(x, y, MainWindow.MIN_WIDTH, MainWindow.MIN_HEIGHT).stream()
            .findFirst()
            .orElse(Screen.getPrimary())
            .getVisualBounds();
    double width =
        Math.min(
            screen.getWidth(),
            settings.number("window.width", (int) MainWindow.MIN_WIDTH, FAR, 1920));
    double height =
        Math.min(
            screen.getHeight(),
            TITLE_BAR_HEIGHT
                + settings.number("window.height", (int) MainWindow.MIN_HEIGHT, FAR, 1080));
    bounds =
        screen.contains(x, y, width, height)
            ? new Rectangle2D(x, y, width, height)
            : new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height);
  }

  double sceneWidth() {
    return bounds.getWidth();
  }

  double sceneHeight() {
    return bounds.getHeight() - TITLE_BAR_HEIGHT;
  }

  /** Places a stage that is not yet shown, and notes its place when it closes. */
  void follow(Stage stage) {
    // Some window managers open a window at its minimum size, so that is lowered only afterwards.
    stage.setMinWidth(bounds.getWidth());
    stage.setMinHeight(bounds.getHeight());
    PauseTransition settled = new PauseTransition(Duration.seconds(1));
    settled.setOnFinished(
        event -> {
          stage.setMinWidth(MainWindow.MIN_WIDTH);
          stage.setMinHeight(MainWindow.MIN_HEIGHT);
        });
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> settled.play());
    stage.setX(bounds.getMinX());
    stage.setY(bounds.getMinY());
    stage.setMaximized(settings.flag("window.maximized", false));
    stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> note(stage));
  }

  private void note(Stage stage) {
    settings.set("window.maximized", stage.isMaximized());
    if (!stage.isMaximized() && !stage.isFullScreen() && !stage.isIconified()) {
      settings.set("window.x", Math.round(stage.getX()));
      settings.set("window.y", Math.round(stage.getY()));
      settings.set("window.width", Math.round(stage.getScene().getWidth()));
      settings.set("window.height", Math.round(stage.getScene().getHeight()));
    }
  }
}
