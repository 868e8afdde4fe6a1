package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.layout.GridPane;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Session;

/**
 * Cards that each stand for a fixed place: slots or anchors. They are reused, so playback stays
 * cheap.
 */
final class CardRow extends GridPane {
  static final double GAP = 5;
  static final double MAX_CARD_WIDTH = 160;
  private static final int MAX_COLUMNS = 4;
  private static final int MIN_COLUMNS = 3;

  private final Supplier<BufferCard> factory;
  private final List<BufferCard> cards = new ArrayList<>();

  CardRow(String id, Supplier<BufferCard> factory) {
    this.factory = factory;
    setId(id);
    getStyleClass().add("cards");
  }

  Stream<BufferCard> shownCards() {
    return cards.stream().filter(BufferCard::isVisible);
  }

  /**
   * {@code places} is how many cards there always are; others that come and go do not change the
   * layout.
   */
  void show(List<CardText> texts, int places, Session session, double roomWidth) {
    int columns = Math.max(MIN_COLUMNS, Math.min(MAX_COLUMNS, places));
    double width = Math.min(MAX_CARD_WIDTH, Math.floor((roomWidth + GAP) / columns - GAP));
    while (cards.size() < texts.size()) {
      cards.add(factory.get());
      getChildren().add(cards.get(cards.size() - 1));
    }
    for (int i = 0; i < cards.size(); i++) {
      Controls.show(cards.get(i), i < texts.size());
      if (i < texts.size()) {
        setConstraints(cards.get(i), i % columns, i / columns);
        cards.get(i).show(texts.get(i), session, width);
      }
    }
  }
}
