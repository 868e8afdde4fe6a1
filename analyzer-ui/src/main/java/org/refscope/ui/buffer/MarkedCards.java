package org.refscope.ui.buffer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.explain.OpenGop;
import org.refscope.codec.study.statistics.BlockStatistics;

/** The cards of a buffer of marked pictures, grouped by their marking. */
final class MarkedCards {
  private final StreamIndex index;
  private final Picture picture;
  private final MarkingStep step;
  private final Optional<BlockStatistics> statistics;
  private final Optional<OpenGop> openGop;

  MarkedCards(
      StreamIndex index, Picture picture, MarkingStep step, Optional<BlockStatistics> statistics) {
    this.index = index;
    this.picture = picture;
    this.step = step;
    this.statistics = statistics;
    openGop = OpenGop.at(index, picture);
  }

  BufferContents contents(boolean after) {
    List<CardFacts> facts = CardFacts.of(picture, step, after);
    List<BufferContents.Group> groups =
        List.of(
            held(facts, Marking.LONG_TERM, "long-term", List.of("◆ Long-term", "◆ Long")),
            held(
                facts,
                Marking.SHORT_TERM,
                "short-term",
                List.of("● Short-term, newest first", "● Short-term", "● Short")),
            held(
                facts,
                Marking.UNUSED,
                "waiting",
                List.of("○ Waiting to be shown", "○ Waiting", "○ Waits")),
            new BufferContents.Group(
                "group-left",
                Held.Hold.WAITING,
                List.of("× Just left", "× Left"),
                facts.stream().filter(CardFacts::gone).map(this::cardOf).toList()));
    String count =
        (after ? step.after() : step.before()).referenceCount()
            + " of "
            + step.after().referenceSlots()
            + " references";
    // One more place is for the reference that has just left.
    int places = index.laneCount() + 1;
    return new BufferContents(
        groups,
        places,
        statistics.isEmpty()
            ? List.of(count)
            : List.of(count + " · % = area predicted from it", count + " · % = area used", count));
  }

  private BufferContents.Group held(
      List<CardFacts> facts, Marking marking, String id, List<String> titles) {
    return new BufferContents.Group(
        "group-" + id,
        marking.hold(),
        titles,
        facts.stream()
            .filter(fact -> !fact.gone() && fact.group() == marking)
            .map(this::cardOf)
            .toList());
  }

  private Card cardOf(CardFacts facts) {
    BufferEntry entry = facts.entry();
    Vocabulary words = index.vocabulary();
    Map<String, String> numbers = new LinkedHashMap<>();
    numbers.put(
        words.orderName(),
        facts.isGap() && !entry.isGenerated() ? "" : String.valueOf(entry.poc(facts.group())));
    if (!words.numberName().isEmpty()) {
      numbers.put(words.numberName(), String.valueOf(entry.number()));
    }
    if (facts.hasLongTermIndex()) {
      numbers.put("index", String.valueOf(entry.longTermIndex()));
    }
    String share =
        facts.share(
            statistics.stream().mapToDouble(known -> known.shareFrom(entry.picture())).findFirst());
    return new Card(
        facts.text(index, share, fateOf(entry)),
        facts.isGap() ? null : index.picture(entry.picture()).type(),
        share,
        numbers);
  }

  /** What a reference is waiting for, in two or three words; empty if nothing in particular. */
  private String fateOf(BufferEntry entry) {
    if (openGop.filter(gop -> gop.willDrop(entry.picture())).isPresent()) {
      return index.vocabulary().openGop().stayLabel();
    }
    boolean kept =
        picture.referenceSets().stream()
            .anyMatch(set -> !set.usedByPicture() && set.pocs().contains(entry.poc()));
    return kept ? "kept for later" : "";
  }
}
