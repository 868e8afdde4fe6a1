package org.refscope.ui.buffer;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.ui.model.Hover;

/**
 * What the buffer holds before or after a picture, in the words of its family. References come
 * first, so that nothing else pushes them out of view.
 *
 * @param groups the cards, under their headings
 * @param places how many cards to keep room for, so that their size holds from picture to picture
 * @param summary wordings of how full it is, the longest first
 */
record BufferContents(List<Group> groups, int places, List<String> summary) {
  /** Cards that are held alike; {@code titles} are wordings of their heading, and may be none. */
  record Group(String id, Held.Hold hold, List<String> titles, List<Card> cards) {}

  static BufferContents of(
      StreamIndex index, Picture picture, boolean after, Optional<BlockStatistics> statistics) {
    BufferStep step = requireNonNull(picture.buffer());
    if (step instanceof MarkingStep marked) {
      return new MarkedCards(index, picture, marked, statistics).contents(after);
    }
    if (step instanceof SlotStep slots) {
      List<Card> cards =
          SlotTexts.of(index, picture, slots, after).stream()
              .map(text -> cardOf(index, text, shareOf(text.picture(), slots, statistics)))
              .toList();
      return new BufferContents(
          List.of(new Group("slots", Held.Hold.IN_SLOT, List.of(), cards)),
          cards.size(),
          summaryOf(slots, after));
    }
    AnchorStep anchors = (AnchorStep) step;
    String count =
        (after ? anchors.after() : anchors.before()).size()
            + " of "
            + AnchorStep.ANCHORS
            + " anchors";
    return new BufferContents(
        List.of(
            new Group(
                "anchors",
                Held.Hold.ANCHOR,
                List.of(),
                cardsOf(index, AnchorTexts.of(index, picture, anchors, after)))),
        anchors.fullness().capacity(),
        List.of(count + " · the latest I and P frames", count));
  }

  List<Card> cards() {
    return groups.stream().flatMap(group -> group.cards.stream()).toList();
  }

  /** How many cards to make room for now. */
  int room() {
    return Math.max(1, Math.max(places, cards().size()));
  }

  /** Whether each card stands for a named place, such as a slot. */
  boolean namesPlaces() {
    return groups.stream().anyMatch(group -> group.titles.isEmpty());
  }

  private static List<Card> cardsOf(StreamIndex index, List<CardText> texts) {
    return texts.stream().map(text -> cardOf(index, text, "")).toList();
  }

  /** Empty unless a reference name points to the picture, and the blocks are known. */
  private static String shareOf(int held, SlotStep step, Optional<BlockStatistics> statistics) {
    boolean named = step.links().stream().anyMatch(link -> link.picture() == held);
    return statistics
        .filter(unused -> named)
        .map(known -> Words.percent(known.shareFrom(held)))
        .orElse("");
  }

  private static Card cardOf(StreamIndex index, CardText text, String share) {
    if (text.picture() == Hover.NONE) {
      return new Card(text, null, "", Map.of());
    }
    Picture held = index.picture(text.picture());
    Map<String, String> numbers = new LinkedHashMap<>();
    if (held.buffer() instanceof SlotStep step && step.orderHint() != SlotStep.NO_ORDER_HINT) {
      numbers.put(index.vocabulary().orderName(), String.valueOf(step.orderHint()));
    }
    return new Card(text, held.type(), share, numbers);
  }

  private static List<String> summaryOf(SlotStep step, boolean after) {
    List<Held> held = after ? step.heldAfter() : step.heldBefore();
    long pictures = held.stream().map(Held::picture).distinct().count();
    String count =
        Words.counted(pictures, "picture")
            + " in "
            + (held.size() < step.after().count() ? held.size() + " of " : "")
            + step.after().count()
            + " slots";
    boolean biased = step.bindings().stream().anyMatch(SlotStep.Binding::signBias);
    String words = held.isEmpty() ? "every slot is empty" : count;
    return List.of(
        words + (biased ? " ·" + SlotTexts.FUTURE + " = future (sign bias)" : ""), words);
  }
}
