package org.refscope.ui.transport;

import java.util.function.DoubleConsumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.NoticeBar;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;

/**
 * The picture alone. The controls lie over it, and they and the pointer hide themselves when they
 * are not in use.
 */
public final class FullScreenView extends Region {
  private static final Duration LINGER = Duration.seconds(2);

  /** Time enough to read a message. */
  private static final Duration LINGER_WITH_NOTICE = Duration.seconds(6);

  private final Region picture;
  private final Region controls;

  private final DoubleConsumer covered;
  private final Label title = Controls.label("", "heading");
  private final VBox top;
  private final PauseTransition idle = new PauseTransition();
  private Point2D pointer = Point2D.ZERO;

  /**
   * It has {@code picture} and {@code controls} only between {@link #take} and {@link #giveBack}.
   * {@code covered} hears how much of the picture's foot the controls hide.
   */
  public FullScreenView(
      Region picture, Region controls, OpenVideo video, Notices notices, DoubleConsumer covered) {
    this.picture = picture;
    this.controls = controls;

    this.covered = covered;
    setId("full-screen");
    top =
        new VBox(
            Controls.row(
                "bar",
                title,
                Controls.spring(),
                Controls.fixed("Esc leaves full screen  ·  X analyses this picture", "muted")),
            new NoticeBar(notices));
    Listeners.whileShown(
        this,
        () ->
            video.stream()
                .ifPresent(open -> title.setText(String.valueOf(open.file().getFileName()))),
        video.indexRevision());
    Listeners.onChange(this::reveal, title.textProperty());
    Listeners.onChange(
        () -> {
          if (!notices.text().get().isEmpty()) {
            revealFor(LINGER_WITH_NOTICE);
          }
        },
        notices.text());
    idle.setOnFinished(event -> hideUnlessInUse());
    addEventFilter(MouseEvent.ANY, this::followPointer);
  }

  public void take() {
    getChildren().setAll(picture, top, controls);
    reveal();
  }

  public void giveBack() {
    idle.stop();
    setControlsShown(true);
    covered.accept(0);
    getChildren().clear();
  }

  /** Shows the controls for a moment, as after a key that changes what they say. */
  public void reveal() {
    revealFor(LINGER);
  }

  @Override
  protected void layoutChildren() {
    if (!getChildren().isEmpty()) {
      picture.resizeRelocate(0, 0, getWidth(), getHeight());
      top.resizeRelocate(0, 0, getWidth(), top.prefHeight(getWidth()));
      double height = controls.prefHeight(getWidth());
      controls.resizeRelocate(0, getHeight() - height, getWidth(), height);
      covered.accept(controls.isVisible() ? height : 0);
    }
  }

  /** JavaFX also reports a pointer that has not moved, when what lies under it changes. */
  private void followPointer(MouseEvent event) {
    Point2D now = new Point2D(event.getScreenX(), event.getScreenY());
    if (!now.equals(pointer) || event.getEventType() == MouseEvent.MOUSE_PRESSED) {
      pointer = now;
      reveal();
    }
  }

  private void revealFor(Duration time) {
    if (getChildren().isEmpty()) {
      return;
    }
    setControlsShown(true);
    boolean running = idle.getStatus() == Animation.Status.RUNNING;
    if (!running || idle.getDuration().subtract(idle.getCurrentTime()).lessThan(time)) {
      idle.stop();
      idle.setDuration(time);
      idle.play();
    }
  }

  private void hideUnlessInUse() {
    if (controls.isHover()
        || controls.isPressed()
        || top.isHover()
        || Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)) {
      reveal();
    } else {
      setControlsShown(false);
    }
  }

  private void setControlsShown(boolean shown) {
    if (shown != controls.isVisible()) {
      controls.setVisible(shown);
      top.setVisible(shown);
      setCursor(shown ? null : Cursor.NONE);
      requestLayout();
    }
  }
}
