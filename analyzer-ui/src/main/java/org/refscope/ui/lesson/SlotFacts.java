package org.refscope.ui.lesson;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotStep;
import org.refscope.ui.model.Showings;

/** The facts about a buffer of numbered slots. */
final class SlotFacts {
  private SlotFacts() {}

  static Value of(Fact fact, Specimen specimen, Picture picture, Line asker) {
    SlotStep step = specimen.slotsOf(picture, asker);
    Stream<Integer> held =
        step.heldAfter().stream().filter(Held::isReference).map(Held::picture).distinct();
    return switch (fact) {
      case HELD -> names(specimen, held);
      case HELD_COUNT -> Value.count(held.count());
      case SLOTS -> Value.count(step.after().count());
      case DROPPED -> names(specimen, Trait.dropped(picture));
      case IN_SLOTS ->
          slots(step, slot -> step.after().pictureIn(slot) == Showings.samplesOf(picture));
      case REFRESHED -> slots(step, step::refreshes);
      case NAMES -> Value.list(step.bindings().stream().map(SlotStep.Binding::name).toList());
      case INHERITED ->
          Value.list(
              step.inherited().stream().map(each -> each.state().label()).distinct().toList());
      case ORDER_HINT -> {
        if (step.orderHint() == SlotStep.NO_ORDER_HINT) {
          throw asker.mistake("picture " + picture.number() + " has no order hint");
        }
        yield Value.count(step.orderHint());
      }
      default -> throw new IllegalArgumentException(fact + " is no fact about slots");
    };
  }

  /**
   * The picture that a reference name points to; empty if it has no such name, or that slot is
   * empty.
   */
  static Optional<Integer> named(SlotStep step, String name) {
    return step.links().stream()
        .filter(link -> link.name().equalsIgnoreCase(name))
        .map(Link::picture)
        .findFirst();
  }

  static Optional<Integer> probabilitySource(SlotStep step) {
    return step.inherited().stream()
        .filter(each -> each.state() == Inheritance.State.PROBABILITIES)
        .map(Inheritance::picture)
        .findFirst();
  }

  /** Such as "slots 0 and 2"; claims take their count. */
  private static Value slots(SlotStep step, IntPredicate chosen) {
    int mask = IntStream.range(0, step.after().count()).filter(chosen).map(slot -> 1 << slot).sum();
    return new Value(Integer.bitCount(mask), mask == 0 ? "no slot" : step.after().describe(mask));
  }

  private static Value names(Specimen specimen, Stream<Integer> pictures) {
    return Value.list(pictures.map(specimen::nameOf).toList());
  }
}
