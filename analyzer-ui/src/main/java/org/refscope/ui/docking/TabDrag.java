package org.refscope.ui.docking;

import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * Drags a tab. It follows plain mouse events in screen coordinates, which unlike the system's drag
 * and drop also tell where a tab is let go outside every window. Escape cancels.
 */
final class TabDrag {
  private static final double START_PIXELS = 8;

  /** The label lies this far after the pointer, and a new window's corner this far before it. */
  private static final double OFFSET_PIXELS = 16;

  private final Docking docking;
  private final Node tabs;
  private final Tooltip label = new Tooltip();
  private Point2D start = Point2D.ZERO;
  private @Nullable String dragged;

  private TabDrag(Docking docking, Node tabs) {
    this.docking = docking;
    this.tabs = tabs;
    label.setOnHidden(event -> end());
  }

  /** {@code tabAt} names the panel whose tab a press is on. */
  static void install(Docking docking, Node tabs, Function<MouseEvent, Optional<String>> tabAt) {
    TabDrag drag = new TabDrag(docking, tabs);
    tabs.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          drag.dragged = tabAt.apply(event).orElse(null);
          drag.start = onScreen(event);
        });
    tabs.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> drag.moveTo(onScreen(event)));
    tabs.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> drag.dropAt(onScreen(event)));
  }

  private static Point2D onScreen(MouseEvent event) {
    return new Point2D(event.getScreenX(), event.getScreenY());
  }

  private void moveTo(Point2D point) {
    String id = dragged;
    if (id == null
        || tabs.getScene() == null
        || (!label.isShowing() && point.distance(start) < START_PIXELS)) {
      return;
    }
    docking.groupViews().forEach(GroupView::hideHint);
    Optional<Drop> drop = dropOf(id, point);
    drop.ifPresent(found -> groupAt(point).orElseThrow().showHint(found.hint()));
    label.setText(
        docking.panels().titleOf(id).getValue()
            + ": "
            + drop.map(Drop::words).orElse("in a window of its own"));
    label.show(tabs, point.getX() + OFFSET_PIXELS, point.getY() + OFFSET_PIXELS);
  }

  private void dropAt(Point2D point) {
    String id = dragged;
    boolean moved = label.isShowing();
    label.hide();
    end();
    if (id != null && moved) {
      dropOf(id, point)
          .ifPresentOrElse(
              drop -> docking.move(id, drop.move()),
              () -> docking.tearOff(id, point.subtract(OFFSET_PIXELS, OFFSET_PIXELS)));
    }
  }

  private void end() {
    dragged = null;
    docking.groupViews().forEach(GroupView::hideHint);
  }

  private Optional<Drop> dropOf(String id, Point2D point) {
    return groupAt(point).flatMap(view -> Drop.of(id, view, view.screenToLocal(point)));
  }

  private Optional<GroupView> groupAt(Point2D point) {
    return docking
        .groupViews()
        .filter(view -> view.getLayoutBounds().contains(view.screenToLocal(point)))
        .findFirst();
  }
}
