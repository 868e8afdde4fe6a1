package org.refscope.ui.buffer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.Animation;
import javafx.animation.ParallelTransition;
import javafx.animation.ScaleTransition;
import javafx.animation.TranslateTransition;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.util.Duration;
import org.refscope.ui.model.AnalyzerModel;

/**
 * Lets the cards glide from where they stood to where they stand, so that a step's change is seen.
 */
final class CardMotion {
  private static final Duration GLIDE = Duration.millis(260);

  private final Parent area;
  private final ParallelTransition running = new ParallelTransition();
  private Map<Integer, Point2D> placesByPicture = Map.of();

  CardMotion(Parent area) {
    this.area = area;
  }

  /** Notes where the cards stand; call it before they change. */
  void remember(List<BufferCard> cards) {
    placesByPicture = new HashMap<>();
    cards.forEach(card -> placesByPicture.put(card.picture(), placeOf(card)));
  }

  /** Puts every card at rest. */
  void settle() {
    if (running.getStatus() == Animation.Status.RUNNING) {
      running.jumpTo(GLIDE);
      running.stop();
    }
    running.getChildren().clear();
  }

  /** Moves the cards that were remembered, and lets the others grow into their place. */
  void play(List<BufferCard> cards) {
    area.applyCss();
    area.layout();
    for (BufferCard card : cards) {
      Point2D before =
          card.picture() == AnalyzerModel.NONE
              ? placeOf(card)
              : placesByPicture.get(card.picture());
      Point2D offset = before == null ? Point2D.ZERO : before.subtract(placeOf(card));
      if (before == null) {
        ScaleTransition enter = new ScaleTransition(GLIDE, card);
        card.setScaleX(0.2);
        card.setScaleY(0.2);
        enter.setToX(1);
        enter.setToY(1);
        running.getChildren().add(enter);
      } else if (offset.magnitude() > 1) {
        TranslateTransition move = new TranslateTransition(GLIDE, card);
        card.setTranslateX(offset.getX());
        card.setTranslateY(offset.getY());
        move.setToX(0);
        move.setToY(0);
        running.getChildren().add(move);
      }
    }
    running.playFromStart();
  }

  private Point2D placeOf(BufferCard card) {
    return area.sceneToLocal(card.getParent().localToScene(card.getLayoutX(), card.getLayoutY()));
  }
}
