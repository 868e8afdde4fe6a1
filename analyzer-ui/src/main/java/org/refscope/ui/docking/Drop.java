package org.refscope.ui.docking;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** What letting go of a tab over a group would do, and the area that says so. */
record Drop(Rectangle2D hint, String words, UnaryOperator<Arrangement> move) {
  /** Nearer to an edge than this share of the group, a tab goes beside the group. */
  private static final double EDGE_SHARE = 0.27;

  private static final double CARET_WIDTH = 4;

  /** Empty over the middle of the picture, which takes no tabs. */
  static Optional<Drop> of(String id, GroupView view, Point2D at) {
    String anchor = view.group().front();
    Rectangle2D whole = new Rectangle2D(0, 0, view.getWidth(), view.getHeight());
    if (view.group().ids().equals(List.of(id))) {
      return Optional.of(new Drop(whole, "stays here", UnaryOperator.identity()));
    }
    Optional<Bounds> header = view.headerOf(anchor).filter(tab -> at.getY() <= tab.getMaxY());
    if (header.isPresent()) {
      return Optional.of(amongTabs(id, view, at.getX(), header.get().getMaxY()));
    }
    Side side =
        Stream.of(Side.values())
            .min(Comparator.comparingDouble(each -> shareFrom(each, at, whole)))
            .orElseThrow();
    if (shareFrom(side, at, whole) < EDGE_SHARE) {
      return Optional.of(
          new Drop(
              half(side, whole),
              side.label().toLowerCase(Locale.ROOT)
                  + (view.group().isPicture() ? " the picture" : " this panel"),
              now -> now.beside(id, side, anchor)));
    }
    return view.group().isPicture()
        ? Optional.empty()
        : Optional.of(
            new Drop(
                whole,
                "as the last tab here",
                now -> now.tabbed(id, anchor, Arrangement.LAST_TAB)));
  }

  private static Drop amongTabs(String id, GroupView view, double x, double height) {
    List<Bounds> before =
        view.group().ids().stream()
            .filter(other -> !other.equals(id))
            .flatMap(other -> view.headerOf(other).stream())
            .filter(tab -> tab.getCenterX() < x)
            .toList();
    double caretX = before.isEmpty() ? 0 : before.get(before.size() - 1).getMaxX();
    String anchor = view.group().front();
    return new Drop(
        new Rectangle2D(caretX, 0, CARET_WIDTH, height),
        "as a tab here",
        now -> now.tabbed(id, anchor, before.size()));
  }

  private static double shareFrom(Side side, Point2D at, Rectangle2D whole) {
    double share = side.isInRow() ? at.getX() / whole.getWidth() : at.getY() / whole.getHeight();
    return side.comesFirst() ? share : 1 - share;
  }

  private static Rectangle2D half(Side side, Rectangle2D whole) {
    double width = whole.getWidth() / (side.isInRow() ? 2 : 1);
    double height = whole.getHeight() / (side.isInRow() ? 1 : 2);
    return new Rectangle2D(
        side == Side.RIGHT ? width : 0, side == Side.BELOW ? height : 0, width, height);
  }
}
