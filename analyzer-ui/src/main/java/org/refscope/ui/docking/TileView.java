package org.refscope.ui.docking;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.docking.Tile.Group;
import org.refscope.ui.docking.Tile.Split;

/**
 * The tiles of one window. Groups and dividers are all its direct children, so a group that is only
 * resized stays in the scene, and keeps the focus.
 */
final class TileView extends Region {
  private static final double DIVIDER_PIXELS = 5;
  private static final double MIN_GROUP_WIDTH = 200;
  private static final double MIN_GROUP_HEIGHT = 120;

  private final Docking docking;
  private final List<GroupView> groups = new ArrayList<>();
  private final List<Divider> dividers = new ArrayList<>();
  private @Nullable Tile tile;

  TileView(Docking docking) {
    this.docking = docking;
    getStyleClass().add("tiles");
    Theme.addStylesheet(this, "docking.css");
    setMinSize(MIN_GROUP_WIDTH, MIN_GROUP_HEIGHT);
    // The window decides the size; asking each panel for its own would only cost time.
    setPrefSize(MIN_GROUP_WIDTH, MIN_GROUP_HEIGHT);
  }

  Stream<GroupView> groups() {
    return List.copyOf(groups).stream();
  }

  void show(Tile next) {
    tile = next;
    List<GroupView> spare = new ArrayList<>(groups);
    groups.clear();
    for (Group group : next.groups().toList()) {
      GroupView view =
          spare.stream()
              .filter(old -> old.group().ids().equals(group.ids()))
              .findFirst()
              .orElseGet(() -> new GroupView(docking, group));
      spare.remove(view);
      groups.add(view);
    }
    spare.forEach(GroupView::release);
    getChildren().removeAll(spare);
    // A tree has one split fewer than it has groups.
    while (dividers.size() >= groups.size()) {
      getChildren().remove(dividers.remove(dividers.size() - 1));
    }
    while (dividers.size() < groups.size() - 1) {
      dividers.add(new Divider());
    }
    Stream.concat(groups.stream(), dividers.stream())
        .filter(child -> child.getParent() == null)
        .forEach(getChildren()::add);
    Iterator<GroupView> views = groups().iterator();
    next.groups().forEach(group -> views.next().show(group));
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    if (tile != null) {
      place(
          tile,
          new Rectangle2D(0, 0, getWidth(), getHeight()),
          groups.iterator(),
          dividers.iterator());
    }
  }

  private void place(
      Tile part, Rectangle2D area, Iterator<GroupView> views, Iterator<Divider> lines) {
    if (!(part instanceof Split split)) {
      views
          .next()
          .resizeRelocate(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
      return;
    }
    boolean inRow = split.inRow();
    double room = Math.max(0, (inRow ? area.getWidth() : area.getHeight()) - DIVIDER_PIXELS);
    double minFirst = minLength(split.first(), inRow);
    double minSecond = minLength(split.second(), inRow);
    double first =
        Math.floor(
            minFirst + minSecond > room
                ? room * minFirst / (minFirst + minSecond)
                : Math.max(
                    minFirst, Math.min(room - minSecond, room * split.thousandths() / 1000)));
    place(split.first(), slice(area, inRow, 0, first), views, lines);
    lines.next().place(split, area, slice(area, inRow, first, DIVIDER_PIXELS));
    place(split.second(), slice(area, inRow, first + DIVIDER_PIXELS, room - first), views, lines);
  }

  private static Rectangle2D slice(Rectangle2D area, boolean inRow, double offset, double length) {
    return inRow
        ? new Rectangle2D(area.getMinX() + offset, area.getMinY(), length, area.getHeight())
        : new Rectangle2D(area.getMinX(), area.getMinY() + offset, area.getWidth(), length);
  }

  private static double minLength(Tile part, boolean across) {
    if (!(part instanceof Split split)) {
      return across ? MIN_GROUP_WIDTH : MIN_GROUP_HEIGHT;
    }
    double first = minLength(split.first(), across);
    double second = minLength(split.second(), across);
    return split.inRow() == across ? first + DIVIDER_PIXELS + second : Math.max(first, second);
  }

  private final class Divider extends Region {
    Divider() {
      getStyleClass().add("tile-divider");
    }

    void place(Split split, Rectangle2D whole, Rectangle2D own) {
      resizeRelocate(own.getMinX(), own.getMinY(), own.getWidth(), own.getHeight());
      setCursor(split.inRow() ? Cursor.H_RESIZE : Cursor.V_RESIZE);
      setOnMouseDragged(event -> drag(split, whole, event));
    }

    private void drag(Split split, Rectangle2D whole, MouseEvent event) {
      Point2D at = localToParent(event.getX(), event.getY());
      double offset = split.inRow() ? at.getX() - whole.getMinX() : at.getY() - whole.getMinY();
      double room = (split.inRow() ? whole.getWidth() : whole.getHeight()) - DIVIDER_PIXELS;
      docking.change(
          now -> now.divided(split, (int) Math.round(1000 * (offset - DIVIDER_PIXELS / 2) / room)));
    }
  }
}
