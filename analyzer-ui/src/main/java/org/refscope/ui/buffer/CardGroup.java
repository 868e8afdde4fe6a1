package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.Marking;
import org.refscope.ui.controls.Controls;

/** The cards of one marking, under their heading. Cards are reused, so playback stays cheap. */
final class CardGroup extends VBox {
  private final Supplier<BufferCard> factory;
  private final Label none = Controls.label("none", "muted", "none");
  private final FlowPane flow = new FlowPane();
  private final List<BufferCard> cards = new ArrayList<>();

  CardGroup(String id, Marking marking, String heading, Supplier<BufferCard> factory) {
    this.factory = factory;
    setId("group-" + id);
    getStyleClass().add("card-group");
    flow.getStyleClass().add("cards");
    Label title = Controls.fixed(heading, "heading");
    Controls.setVariant(title, "hold-", marking.hold().name());
    getChildren().addAll(Controls.row("group-heading", title), none, flow);
  }

  void sayWhenEmpty(String text) {
    none.setText(text);
  }

  Stream<BufferCard> shownCards() {
    return cards.stream().filter(card -> isVisible() && card.isVisible());
  }

  /** Shows as many cards as there are facts, and lets {@code filler} fill each. */
  void show(List<CardFacts> facts, double width, BiConsumer<BufferCard, CardFacts> filler) {
    flow.setPrefWrapLength(width);
    while (cards.size() < facts.size()) {
      cards.add(factory.get());
      flow.getChildren().add(cards.get(cards.size() - 1));
    }
    for (int i = 0; i < cards.size(); i++) {
      Controls.show(cards.get(i), i < facts.size());
      if (i < facts.size()) {
        filler.accept(cards.get(i), facts.get(i));
      }
    }
    Controls.show(none, facts.isEmpty());
    Controls.show(flow, !facts.isEmpty());
  }
}
