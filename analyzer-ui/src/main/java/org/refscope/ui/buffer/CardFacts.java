package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.model.Hover;

/**
 * What one card shows.
 *
 * @param entry the frame buffer
 * @param group the group that it stands in
 * @param gone whether the current picture has just removed it from the buffer
 * @param hasBase whether it is held as a base representation too, or only
 * @param places its places in the first slice's lists, or "this" for the current picture
 */
record CardFacts(BufferEntry entry, Marking group, boolean gone, boolean hasBase, String places) {

  /** The cards for the buffer before or after a picture, each group in its own order. */
  static List<CardFacts> of(Picture picture, MarkingStep step, boolean after) {
    BufferState state = after ? step.after() : step.before();
    List<CardFacts> cards = new ArrayList<>();
    // A refresh drops pictures before the buffer that the picture is decoded with is taken.
    Stream<BufferEntry> dropped =
        step.events().stream()
            .filter(event -> event.change() == MarkingEvent.Change.DROPPED)
            .flatMap(event -> Stream.ofNullable(event.entry()));
    for (BufferEntry entry : Stream.concat(step.before().entries().stream(), dropped).toList()) {
      if (after
          && entry.isReference()
          && state.entries().stream().noneMatch(held -> isSameCard(held, entry))
          && cards.stream().noneMatch(card -> isSameCard(card.entry, entry))) {
        cards.add(new CardFacts(entry, entry.marking(), true, false, placesOf(entry, step)));
      }
    }
    for (BufferEntry entry : state.entries()) {
      List<BufferEntry> pair =
          state.entries().stream().filter(other -> isSameCard(other, entry)).toList();
      // A key picture's two representations share one card.
      if (entry.equals(Collections.min(pair, Comparator.comparing(BufferEntry::role)))) {
        Marking group =
            pair.stream().map(BufferEntry::marking).max(Comparator.naturalOrder()).orElseThrow();
        boolean hasBase = pair.stream().anyMatch(other -> other.role() == BufferEntry.Role.BASE);
        cards.add(
            new CardFacts(
                entry,
                group,
                false,
                hasBase,
                after && entry.picture() == picture.frameStart() ? "this" : placesOf(entry, step)));
      }
    }
    Collections.reverse(cards);
    cards.sort(Comparator.comparing(CardFacts::gone).thenComparingInt(CardFacts::rank));
    return cards;
  }

  boolean isGap() {
    return entry.role() == BufferEntry.Role.GAP;
  }

  boolean hasLongTermIndex() {
    return group == Marking.LONG_TERM && entry.longTermIndex() >= 0;
  }

  /** The share of the current picture that comes from it; empty if none can, or it is not known. */
  String share(OptionalDouble predicted) {
    boolean usable = predicted.isPresent() && !places.isEmpty() && !places.equals("this");
    return !isGap() && (usable || predicted.orElse(0) > 0)
        ? Words.percent(predicted.orElse(0))
        : "";
  }

  /** {@code fate} is what it is kept for. */
  CardText text(StreamIndex index, String share, String fate) {
    if (entry.isGenerated()) {
      return generatedText();
    }
    String own = isGap() && !gone ? "no picture" : remark();
    String tag = fate.isEmpty() || gone ? own : fate;
    String name = isGap() ? "gap" : index.names().ofFrame(entry.picture());
    String order = isGap() ? "" : index.vocabulary().orderName() + " " + entry.poc(group);
    String address = address(index.vocabulary().numberName());
    String details =
        isGap()
            ? "A stand-in for " + address + ", which the numbering skips"
            : name
                + ": "
                + (group == Marking.UNUSED ? "no reference" : group.label())
                + ", "
                + order
                + ", "
                + address
                + (entry.waiting() ? ", not yet output" : ", already output")
                + (places.isEmpty() || places.equals("this")
                    ? ""
                    : "\nIn the first slice's lists: " + places.replace("\n", ", "))
                + (tag.isEmpty() ? "" : "\n" + Words.capitalised(tag))
                + (share.isEmpty()
                    ? ""
                    : "\n" + share + " of the current picture is predicted from it")
                + "\nClick to go to it";
    return new CardText(
        isGap() ? Hover.NONE : entry.picture(),
        group.hold(),
        gone,
        CardText.Heading.NONE,
        new CardText.Face(places.lines().toList(), tag.lines().toList(), ""),
        new CardText.Captions(
            name, List.of(), isGap() ? List.of(address) : List.of(order + ", " + address, order)),
        details);
  }

  private CardText generatedText() {
    String order = "POC " + entry.poc();
    return new CardText(
        Hover.NONE,
        group.hold(),
        gone,
        CardText.Heading.NONE,
        new CardText.Face(places.lines().toList(), List.of(gone ? remark() : "generated"), ""),
        new CardText.Captions("grey", List.of(), List.of(order)),
        "A grey reference that the decoder generates for "
            + order
            + ", which lies before the point where decoding started");
  }

  /** Such as "frame_num 7" or "index 0". */
  String address(String numberName) {
    if (hasLongTermIndex()) {
      return "index " + entry.longTermIndex();
    }
    return numberName.isEmpty() ? "decode #" + entry.picture() : numberName + " " + entry.number();
  }

  /** What sets it apart from a whole, plain reference frame; empty if nothing does. */
  String remark() {
    if (gone) {
      return "dropped";
    }
    if (hasBase) {
      return entry.role() == BufferEntry.Role.BASE ? "base only" : "key + base";
    }
    Structure part = entry.partMarked(group);
    if (part.isField()) {
      return part.label() + " field";
    }
    return entry.waiting() && group != Marking.UNUSED ? "○ waiting" : "";
  }

  /** Long-term by index, waiting by display order; short-term stay newest first. */
  private int rank() {
    return switch (group) {
      case LONG_TERM -> entry.longTermIndex();
      case UNUSED -> entry.poc();
      case SHORT_TERM -> 0;
    };
  }

  private static boolean isSameCard(BufferEntry one, BufferEntry other) {
    return one.role() == BufferEntry.Role.GAP
        ? one.isSameBuffer(other)
        : one.picture() == other.picture();
  }

  private static String placesOf(BufferEntry entry, MarkingStep step) {
    List<String> places = new ArrayList<>();
    for (int list = 0; list < 2; list++) {
      ReferenceList references = step.firstLists().list(list);
      List<String> indices = new ArrayList<>();
      for (int i = 0; i < references.size(); i++) {
        Reference reference = references.get(i);
        if (reference != null && isSameCard(reference.entry(), entry)) {
          indices.add(String.valueOf(i));
        }
      }
      if (!indices.isEmpty()) {
        places.add("L" + list + "[" + String.join(",", indices) + "]");
      }
    }
    return String.join("\n", places);
  }
}
