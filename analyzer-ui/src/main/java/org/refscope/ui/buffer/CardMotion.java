package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.Transition;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.util.Duration;
import org.refscope.ui.model.Hover;

/**
 * Lets the cards glide from where they stood to where they stand, so that a step's change is seen.
 */
final class CardMotion extends Transition {
  private static final Duration GLIDE = Duration.millis(260);
  private static final double ENTERING_SCALE = 0.2;

  /** A card that starts at an offset from its place, or smaller than it is. */
  private record Move(BufferCard card, Point2D offset, double scale) {}

  private final Parent area;

  /** A picture may fill several slots. */
  private final Map<Integer, List<Point2D>> placesByPicture = new HashMap<>();

  private final List<Move> moves = new ArrayList<>();

  CardMotion(Parent area) {
    this.area = area;
    setCycleDuration(GLIDE);
  }

  /** Notes where the cards stand; call it before they change. */
  void remember(List<BufferCard> cards) {
    placesByPicture.clear();
    cards.forEach(
        card ->
            placesByPicture
                .computeIfAbsent(card.picture(), unused -> new ArrayList<>())
                .add(placeOf(card)));
  }

  /** Puts every card at rest. */
  void settle() {
    stop();
    interpolate(1);
    moves.clear();
  }

  /** Moves the cards that were remembered, and lets the others grow into their place. */
  void glide(List<BufferCard> cards) {
    area.applyCss();
    area.layout();
    for (BufferCard card : cards) {
      Point2D now = placeOf(card);
      Point2D before =
          card.picture() == Hover.NONE
              ? now
              : placesByPicture.getOrDefault(card.picture(), List.of()).stream()
                  .min(Comparator.comparingDouble(now::distance))
                  .orElse(null);
      moves.add(
          before == null
              ? new Move(card, Point2D.ZERO, ENTERING_SCALE)
              : new Move(card, before.subtract(now), 1));
    }
    interpolate(0);
    playFromStart();
  }

  @Override
  protected void interpolate(double done) {
    for (Move move : moves) {
      move.card.setTranslateX(move.offset.getX() * (1 - done));
      move.card.setTranslateY(move.offset.getY() * (1 - done));
      move.card.setScaleX(1 - (1 - move.scale) * (1 - done));
      move.card.setScaleY(move.card.getScaleX());
    }
  }

  private Point2D placeOf(BufferCard card) {
    return area.sceneToLocal(card.getParent().localToScene(card.getLayoutX(), card.getLayoutY()));
  }
}
