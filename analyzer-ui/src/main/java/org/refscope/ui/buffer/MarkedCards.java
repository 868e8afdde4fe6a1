package org.refscope.ui.buffer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.study.explain.OpenGop;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Focus;

/** The cards of a buffer of marked pictures, grouped by their marking. */
final class MarkedCards extends VBox {
  private static final double MIN_CARD_WIDTH = 94;

  private final CardGroup longTerm;
  private final CardGroup shortTerm;
  private final CardGroup waiting;
  private final CardGroup left;
  private final SetTable sets = new SetTable();
  private final FlowPane cards = new FlowPane(CardRow.GAP, 3);

  MarkedCards(Supplier<BufferCard> factory) {
    longTerm = new CardGroup("long-term", Marking.LONG_TERM, "◆ Long-term", factory);
    shortTerm =
        new CardGroup("short-term", Marking.SHORT_TERM, "● Short-term, newest first", factory);
    waiting = new CardGroup("waiting", Marking.UNUSED, "○ Waiting", factory);
    left = new CardGroup("left", Marking.UNUSED, "× Just left", factory);
    cards.setRowValignment(VPos.TOP);
    cards.getStyleClass().add("panel");
    getChildren().addAll(sets, cards);
  }

  Stream<BufferCard> shownCards() {
    return Stream.of(longTerm, shortTerm, waiting, left).flatMap(CardGroup::shownCards);
  }

  void show(
      Focus focus,
      MarkingStep step,
      boolean after,
      Optional<BlockStatistics> statistics,
      double roomWidth) {
    BufferState state = after ? step.after() : step.before();
    double room = Math.max(MIN_CARD_WIDTH, roomWidth) + CardRow.GAP;
    int columns =
        (int)
            Math.max(
                1,
                Math.min(
                    room / (MIN_CARD_WIDTH + CardRow.GAP),
                    Math.max(4, room / CardRow.MAX_CARD_WIDTH)));
    double width = Math.floor(room / columns - CardRow.GAP);
    sets.show(focus.index().names(), focus.picture());
    waiting.sayWhenEmpty(
        state.entries().stream().anyMatch(BufferEntry::waiting) ? "no others" : "none");
    Optional<OpenGop> openGop = OpenGop.at(focus.index(), focus.picture());
    Map<CardGroup, List<CardFacts>> grouped =
        CardFacts.of(focus.picture(), step, after).stream()
            .collect(Collectors.groupingBy(this::groupOf));
    // Long-term cards seldom fill their row, so the small groups go beside them.
    List<CardGroup> order =
        grouped.containsKey(longTerm)
            ? List.of(longTerm, left, waiting, shortTerm)
            : List.of(shortTerm, left, waiting, longTerm);
    if (!cards.getChildren().equals(order)) {
      cards.getChildren().setAll(order);
    }
    for (CardGroup group : order) {
      List<CardFacts> own = grouped.getOrDefault(group, List.of());
      int span = group.equals(shortTerm) ? columns : Math.min(columns, own.size());
      group.show(
          own,
          span * (width + CardRow.GAP) - CardRow.GAP,
          (card, fact) ->
              card.show(
                  fact.text(
                      focus.index().vocabulary().numberName(),
                      statistics.stream()
                          .mapToDouble(known -> known.shareFrom(fact.entry().picture()))
                          .findFirst(),
                      fateOf(fact.entry(), focus, openGop)),
                  focus.session(),
                  width));
    }
    // In a narrow panel an empty group would take a row from the cards.
    order.forEach(
        group ->
            Controls.show(
                group, grouped.containsKey(group) || (columns > 3 && !group.equals(left))));
  }

  /** What a reference is waiting for, in two or three words; empty if nothing in particular. */
  private static String fateOf(BufferEntry entry, Focus focus, Optional<OpenGop> openGop) {
    if (openGop.filter(gop -> gop.willDrop(entry.picture())).isPresent()) {
      return focus.index().vocabulary().openGop().stayLabel();
    }
    boolean kept =
        focus.picture().referenceSets().stream()
            .anyMatch(set -> !set.usedByPicture() && set.pocs().contains(entry.poc()));
    return kept ? "kept for later" : "";
  }

  private CardGroup groupOf(CardFacts card) {
    if (card.gone()) {
      return left;
    }
    return switch (card.group()) {
      case LONG_TERM -> longTerm;
      case SHORT_TERM -> shortTerm;
      case UNUSED -> waiting;
    };
  }
}
