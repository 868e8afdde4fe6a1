package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotEvent;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.explain.Explanations;

/** The cards of a buffer of numbered slots, one for each slot. */
public final class SlotTexts {
  /** Marks a reference name whose sign bias is set. */
  static final String FUTURE = " →";

  private final StreamIndex index;
  private final Picture selected;
  private final SlotStep step;
  private final boolean after;

  private final Slots slots;

  private SlotTexts(StreamIndex index, Picture selected, SlotStep step, boolean after) {
    this.index = index;
    this.selected = selected;
    this.step = step;
    this.after = after;

    slots = after ? step.after() : step.before();
  }

  public static List<CardText> of(
      StreamIndex index, Picture selected, SlotStep step, boolean after) {
    return IntStream.range(0, step.after().count())
        .mapToObj(new SlotTexts(index, selected, step, after)::cardOf)
        .toList();
  }

  /**
   * Such as "Inherits probabilities from B8; segment map from P4."; empty if it inherits nothing.
   */
  static String inheritance(StreamIndex index, SlotStep step) {
    Map<String, Set<String>> sourcesByState = new LinkedHashMap<>();
    for (Inheritance each : step.inherited()) {
      sourcesByState
          .computeIfAbsent(each.state().label(), unused -> new LinkedHashSet<>())
          .add(index.names().of(each.picture()));
    }
    Map<Set<String>, List<String>> statesBySources = new LinkedHashMap<>();
    sourcesByState.forEach(
        (state, sources) ->
            statesBySources.computeIfAbsent(sources, unused -> new ArrayList<>()).add(state));
    return statesBySources.isEmpty()
        ? ""
        : statesBySources.entrySet().stream()
            .map(
                same ->
                    Words.listed(same.getValue())
                        + " from "
                        + Words.listed(List.copyOf(same.getKey())))
            .collect(Collectors.joining("; ", "Inherits ", "."));
  }

  static String nameOf(SlotStep.Binding binding) {
    return binding.name() + (binding.signBias() ? FUTURE : "");
  }

  /** Such as "0, 2, 4–7". */
  static String ranges(List<Integer> ascending) {
    List<String> parts = new ArrayList<>();
    int first = 0;
    while (first < ascending.size()) {
      int last = first;
      while (last + 1 < ascending.size() && ascending.get(last + 1) == ascending.get(last) + 1) {
        last++;
      }
      last = last - first < 2 ? first : last;
      parts.add(ascending.get(first) + (last == first ? "" : "–" + ascending.get(last)));
      first = last + 1;
    }
    return String.join(", ", parts);
  }

  private CardText cardOf(int slot) {
    CardText.Heading heading = new CardText.Heading(slots.names().get(slot), actionOn(slot));
    Slots.Content content = slots.contents().get(slot);
    if (content.isEmpty()) {
      return CardText.empty(heading, namesOf(slot));
    }
    Picture held = index.picture(content.picture());

    return new CardText(
        held.number(),
        content.expired() ? Held.Hold.EXPIRED : Held.Hold.IN_SLOT,
        content.expired(),
        heading,
        new CardText.Face(namesOf(slot), remarksOn(held, content), ""),
        CardText.Captions.naming(index, held.number(), companyOf(slot, held)),
        detailsOf(slot, held));
  }

  private List<String> actionOn(int slot) {
    if (step.events().stream()
        .anyMatch(
            event ->
                event.change() == SlotEvent.Change.SHOWN && event.slotNumbers().contains(slot))) {
      return List.of(after ? "shown" : "to show");
    }
    if (step.refreshes(slot)) {
      return after ? List.of("refreshed", "new") : List.of("to refresh", "next");
    }
    return List.of();
  }

  /** The names meant what the slot held before, so they leave its card with that picture. */
  private List<String> namesOf(int slot) {
    int earlier = step.before().pictureIn(slot);
    if (slots.pictureIn(slot) != earlier) {
      return earlier == Slots.NO_PICTURE ? List.of() : List.of("was " + index.names().of(earlier));
    }
    return step.bindings().stream()
        .filter(binding -> binding.slot() == slot)
        .map(SlotTexts::nameOf)
        .toList();
  }

  private List<String> remarksOn(Picture held, Slots.Content content) {
    List<String> remarks = new ArrayList<>();
    if (hasOtherSize(held)) {
      remarks.add(sizeOf(held));
    }
    if (content.expired()) {
      remarks.add("expired");
    } else if (isStillHidden(held)) {
      remarks.add("hidden");
    }
    return remarks;
  }

  private boolean isStillHidden(Picture held) {
    int frame = index.frameOf(held.number());
    int lastDone = after ? selected.number() : selected.number() - 1;
    return held.isHidden()
        && (frame == StreamIndex.NOT_SHOWN || index.pictureOfFrame(frame).number() > lastDone);
  }

  private boolean hasOtherSize(Picture held) {
    return held.format() != null
        && selected.format() != null
        && !sizeOf(held).equals(sizeOf(selected));
  }

  private static String sizeOf(Picture picture) {
    FrameFormat format = picture.format();
    return format == null
        ? "of unknown size"
        : format.crop().width() + "×" + format.crop().height();
  }

  /** The other slots that hold the same picture; with none, its order hint. */
  private List<String> companyOf(int slot, Picture held) {
    List<Integer> others = othersHolding(slot);
    if (others.isEmpty()) {
      return Explanations.orderOf(index, held).stream().toList();
    }
    boolean numbered = slots.names().get(slot).endsWith(String.valueOf(slot));
    String where =
        numbered
            ? ranges(others)
            : others.stream().map(slots.names()::get).collect(Collectors.joining(", "));
    return List.of(
        "also in " + where,
        "also " + where.replace(" ", ""),
        "in " + (others.size() + 1) + " slots");
  }

  private List<Integer> othersHolding(int slot) {
    return slots.slotsOf(slots.pictureIn(slot)).stream().filter(other -> other != slot).toList();
  }

  private String detailsOf(int slot, Picture held) {
    List<String> lines = new ArrayList<>();
    lines.add(
        Words.capitalised(slots.names().get(slot))
            + " holds "
            + index.names().of(held.number())
            + ", "
            + sizeOf(held)
            + ".");
    lines.add(Explanations.headline(index, held));
    int others = othersHolding(slot).stream().mapToInt(other -> 1 << other).sum();
    if (others != 0) {
      lines.add("The same picture is in " + slots.describe(others) + ".");
    }
    if (slots.pictureIn(slot) == step.before().pictureIn(slot) && !step.namesOf(slot).isEmpty()) {
      lines.add("The selected picture calls it " + Words.listed(step.namesOf(slot)) + ".");
    }
    if (slots.contents().get(slot).expired()) {
      lines.add("It has expired: no picture may refer to it.");
    }

    lines.add("Click to go to it");
    return String.join("\n", lines);
  }
}
