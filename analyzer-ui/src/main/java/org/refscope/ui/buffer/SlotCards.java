package org.refscope.ui.buffer;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.SlotStep;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Hover;

/** A buffer of numbered slots: their cards, the names that point to them, and what is inherited. */
final class SlotCards extends VBox {
  private static final double TWO_LINES_HEIGHT = 26;

  private final CardRow cards;
  private final NameRow names;
  private final Label inherited = Controls.paragraph("", "small", "inherited");

  SlotCards(Supplier<BufferCard> factory, Hover.Control hover, IntConsumer clicked) {
    cards = new CardRow("slots", factory);
    names = new NameRow(hover, clicked);
    inherited.setId("inherited");
    getStyleClass().addAll("panel", "slot-cards");
    // Two lines are kept free, so that the sentences below seldom move.
    Region reserve = new Region();
    reserve.setMinHeight(TWO_LINES_HEIGHT);
    StackPane lines = new StackPane(reserve, inherited);
    lines.setAlignment(Pos.TOP_LEFT);
    getChildren().addAll(cards, names, lines);
  }

  Stream<BufferCard> shownCards() {
    return cards.shownCards();
  }

  void show(Focus focus, SlotStep step, boolean after, double roomWidth) {
    cards.show(
        SlotTexts.of(
            focus.index(), focus.picture(), step, after, focus.session().frames()::hasSamplesOf),
        step.after().count(),
        focus.session(),
        roomWidth);
    names.show(focus.index(), focus.picture(), step);
    inherited.setText(SlotTexts.inheritance(focus.index(), step));
  }
}
