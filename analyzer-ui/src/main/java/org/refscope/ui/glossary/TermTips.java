package org.refscope.ui.glossary;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Explains the word that the pointer rests on, in any text of a scene. Panels need do nothing for
 * it, so no label can be forgotten, and it costs nothing until the pointer stops.
 */
public final class TermTips {
  private static final Duration REST = Duration.millis(400);
  private static final double MAX_WIDTH = 380;

  private final Scene scene;
  private final PauseTransition rest = new PauseTransition(REST);
  private @Nullable Tooltip shown;
  private Point2D pointer = Point2D.ZERO;

  private TermTips(Scene scene) {
    this.scene = scene;
  }

  public static void install(Scene scene) {
    TermTips tips = new TermTips(scene);
    tips.rest.setOnFinished(event -> tips.show());
    scene.addEventFilter(
        InputEvent.ANY,
        event -> {
          // Nodes also come and go under a pointer that rests; that is no reason to hide.
          if (event.getEventType() == MouseEvent.MOUSE_ENTERED_TARGET
              || event.getEventType() == MouseEvent.MOUSE_EXITED_TARGET) {
            return;
          }
          tips.hide();
          if (event instanceof MouseEvent mouse && mouse.getEventType() == MouseEvent.MOUSE_MOVED) {
            tips.pointer = new Point2D(mouse.getSceneX(), mouse.getSceneY());
            tips.rest.playFromStart();
          }
        });
  }

  private void show() {
    Window window = scene.getWindow();
    if (window == null || !window.isShowing()) {
      return;
    }
    termUnder(scene.getRoot())
        .ifPresent(
            term -> {
              Tooltip tip = new Tooltip(term.describe());
              tip.setId("term-tip");
              tip.setWrapText(true);
              tip.setMaxWidth(MAX_WIDTH);
              tip.setConsumeAutoHidingEvents(false);
              Point2D at = pointer.add(window.getX() + scene.getX(), window.getY() + scene.getY());
              tip.show(window, at.getX() + 8, at.getY() + 14);
              // Pushed up by the screen's edge, it would cover the pointer.
              if (tip.getY() < at.getY() - 8) {
                tip.setY(at.getY() - tip.getHeight());
              }
              shown = tip;
            });
  }

  private void hide() {
    rest.stop();
    if (shown != null) {
      shown.hide();
      shown = null;
    }
  }

  /** Unlike picking, this also finds what lets the mouse through, such as a legend. */
  private Optional<Term> termUnder(Node node) {
    Point2D at = node.sceneToLocal(pointer);
    if (!node.isVisible()
        || at == null
        || !node.getBoundsInLocal().contains(at)
        || node instanceof TextInputControl
        || (node instanceof Control control && control.getTooltip() != null)) {
      return Optional.empty();
    }
    if (node instanceof Text text && text.getParent() instanceof TextFlow flow) {
      return termIn(flow);
    }
    if (node instanceof Text text) {
      return Terms.at(text.getText(), text.hitTest(at).getCharIndex());
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .flatMap(child -> termUnder(child).stream())
            .reduce((below, above) -> above)
        : Optional.empty();
  }

  private Optional<Term> termIn(TextFlow flow) {
    String whole =
        flow.getChildren().stream()
            .map(child -> child instanceof Text text ? text.getText() : " ")
            .collect(Collectors.joining());
    return Terms.at(whole, flow.hitTest(flow.sceneToLocal(pointer)).getCharIndex());
  }
}
