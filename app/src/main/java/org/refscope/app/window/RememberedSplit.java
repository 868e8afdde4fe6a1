package org.refscope.app.window;

import java.util.function.DoubleUnaryOperator;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.refscope.app.settings.Settings;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Listeners;

/**
 * Two panes, one above the other, whose divider stays where the user put it: one that a minimum
 * size has pushed aside comes back.
 */
final class RememberedSplit extends SplitPane {
  private static final int MIN_THOUSANDTHS = 100;
  private static final int MAX_THOUSANDTHS = 900;
  private static final double STEP_SHARE = 0.04;

  private final Settings settings;
  private final String key;
  private final Runnable restore;

  /** {@code usualShare} gives the upper pane's share of a height, until the user has chosen. */
  RememberedSplit(Settings settings, String key, DoubleUnaryOperator usualShare) {
    this.settings = settings;
    this.key = key;
    setOrientation(Orientation.VERTICAL);
    restore =
        () -> {
          int usual = (int) (1000 * usualShare.applyAsDouble(getHeight()));
          setDividerPositions(
              settings.number(key, MIN_THOUSANDTHS, MAX_THOUSANDTHS, usual) / 1000.0);
        };
    // The pane's own layout moves the divider as it is resized, so it is set again afterwards.
    Listeners.onChange(
        () -> {
          restore.run();
          Platform.runLater(restore);
        },
        heightProperty(),
        getItems());
    addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (event.getTarget() instanceof Node target && isOwnDivider(target)) {
            remember();
          }
        });
  }

  /** Moves the divider a step, as a key does: 1 is down. */
  void nudge(int direction) {
    if (getDividers().isEmpty()) {
      return;
    }
    setDividerPositions(getDividerPositions()[0] + direction * STEP_SHARE);
    layout();
    remember();
  }

  /** Puts the divider back where it is until the user has chosen. */
  void forget() {
    settings.set(key, "");
    restore.run();
  }

  private void remember() {
    settings.set(key, Math.round(1000 * getDividerPositions()[0]));
  }

  private boolean isOwnDivider(Node target) {
    return Controls.withParents(target)
        .limit(2)
        .anyMatch(
            node ->
                node.getStyleClass().contains("split-pane-divider") && equals(node.getParent()));
  }
}
