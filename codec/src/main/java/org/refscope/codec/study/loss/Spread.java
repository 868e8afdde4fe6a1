package org.refscope.codec.study.loss;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Structure;
import org.refscope.codec.stream.StreamIndex;

/**
 * Follows a loss from picture to picture. It sets what each one takes from others in the edited
 * stream against the original, since a loss can change that where the lost picture had no part.
 */
final class Spread {
  static final int ABSENT = -1;

  private final StreamIndex original;
  private final StreamIndex edited;
  private final Loss loss;
  private final int[] originals;
  private final int[] editedNumbers;
  private final BitSet spoiled = new BitSet();

  /** The pictures whose base representation is spoiled too. */
  private final BitSet spoiledBase = new BitSet();

  /** {@code originals} has the number in the original of each edited picture. */
  Spread(StreamIndex original, StreamIndex edited, Loss loss, int[] originals) {
    this.original = original;
    this.edited = edited;
    this.loss = loss;
    this.originals = originals;
    editedNumbers = new int[original.pictureCount()];
    Arrays.fill(editedNumbers, ABSENT);
    IntStream.range(0, originals.length)
        .forEach(number -> editedNumbers[originals[number]] = number);
    int latestLoss = ABSENT;
    for (int number = 0; number < editedNumbers.length; number++) {
      Picture picture = original.picture(number);
      boolean absent = editedNumbers[number] == ABSENT;
      spoiledBase.set(
          number,
          absent
              || losesBaseRepresentation(picture)
              || (picture.access().entryPicture() <= latestLoss && inheritsDamage(picture)));
      spoiled.set(number, spoiledBase.get(number) || loss.dropsEnhancement(number));
      latestLoss = absent || loss.dropsEnhancement(number) ? number : latestLoss;
    }
  }

  /** The frame of the edited stream that shows a frame of the original, or {@link #ABSENT}. */
  int editedFrame(int frame) {
    return IntStream.concat(picturesOf(frame), lowerLayersOf(frame))
        .map(number -> editedNumbers[number])
        .filter(number -> number != ABSENT)
        .map(edited::frameOf)
        .filter(shown -> shown != StreamIndex.NOT_SHOWN)
        .findFirst()
        .orElse(ABSENT);
  }

  /** The pictures that its packet asks to show before it. With it lost, one of them is shown. */
  private IntStream lowerLayersOf(int frame) {
    Picture top = original.pictureOfFrame(frame);
    return IntStream.iterate(top.number() - 1, number -> number >= 0, number -> number - 1)
        .mapToObj(original::picture)
        .takeWhile(
            lower ->
                lower.buffer() instanceof SlotStep
                    && lower.location().firstPacket() == top.location().firstPacket())
        .filter(
            lower -> !lower.isHidden() && original.frameOf(lower.number()) == StreamIndex.NOT_SHOWN)
        .mapToInt(Picture::number);
  }

  Fate fateOf(int frame) {
    if (editedFrame(frame) != ABSENT) {
      return picturesOf(frame).anyMatch(spoiled::get) ? Fate.AT_RISK : Fate.INTACT;
    }
    if (picturesOf(frame).allMatch(number -> number < loss.startPicture())) {
      return Fate.BEFORE_START;
    }
    return picturesOf(frame).allMatch(loss::dropsPicture) ? Fate.LOST : Fate.DISCARDED;
  }

  Fate fateOfPicture(int number) {
    if (loss.dropsPicture(number)) {
      return number < loss.startPicture() ? Fate.BEFORE_START : Fate.LOST;
    }
    if (editedNumbers[number] == ABSENT) {
      return Fate.DISCARDED;
    }
    return spoiled.get(number) ? Fate.AT_RISK : Fate.INTACT;
  }

  /** In SVC, the base representation is that of the highest dependency_id, and may be lost too. */
  private boolean losesBaseRepresentation(Picture picture) {
    Layering.Layer decoded = picture.layering().decoded();
    return loss.dropsEnhancement(picture.number()) && decoded != null && decoded.dependency() > 0;
  }

  private IntStream picturesOf(int frame) {
    return original.withOtherField(original.pictureOfFrame(frame)).mapToInt(Picture::number);
  }

  private boolean inheritsDamage(Picture picture) {
    Picture twin = edited.picture(editedNumbers[picture.number()]);
    if (picture.access().isRepeat()) {
      int source = picture.access().repeats();
      return spoiled.get(source) || twin.access().repeats() != editedNumbers[source];
    }
    if (picture.buffer() instanceof MarkingStep step) {
      return listsDiffer(step, requireNonNull(twin.marking()));
    }
    List<Link> sources = sourcesOf(picture, number -> number);
    return !twin.access().decodable()
        || !sources.equals(sourcesOf(twin, number -> originals[number]))
        || sources.stream().anyMatch(link -> isSpoiled(link.picture(), link.part()));
  }

  /** What a picture predicts from, and what else it takes from earlier ones. */
  private static List<Link> sourcesOf(Picture picture, IntUnaryOperator toOriginal) {
    List<Link> sources = new ArrayList<>(requireNonNull(picture.buffer()).links());
    picture
        .showsPicture()
        .ifPresent(shown -> sources.add(new Link("shown", shown, Structure.FRAME)));
    if (picture.buffer() instanceof SlotStep step) {
      step.inherited()
          .forEach(
              each -> sources.add(new Link(each.state().label(), each.picture(), Structure.FRAME)));
    }
    return sources.stream()
        .map(link -> new Link(link.name(), toOriginal.applyAsInt(link.picture()), link.part()))
        .toList();
  }

  private boolean isSpoiled(int frameStart, Structure part) {
    return original
        .withOtherField(original.picture(frameStart))
        .filter(
            field -> !part.isField() || !field.structure().isField() || field.structure() == part)
        .anyMatch(field -> spoiled.get(field.number()));
  }

  private boolean listsDiffer(MarkingStep step, MarkingStep twinStep) {
    return step.references().stream().anyMatch(this::isSpoiled)
        || !places(step, number -> number).equals(places(twinStep, number -> originals[number]));
  }

  private boolean isSpoiled(Reference reference) {
    BitSet marks = reference.entry().role() == BufferEntry.Role.BASE ? spoiledBase : spoiled;
    if (!reference.exists()) {
      return false;
    }
    Picture first = original.picture(reference.picture());
    Stream<Picture> parts =
        reference.structure().isField() ? Stream.of(first) : original.withOtherField(first);
    return parts.anyMatch(part -> marks.get(part.number()));
  }

  /** All that prediction takes from a place in a list. */
  private record Place(int picture, Structure structure, Marking marking, int pocDistance) {}

  private static List<Optional<Place>> places(MarkingStep step, IntUnaryOperator toOriginal) {
    return step.listEntries()
        .map(
            place ->
                place
                    .filter(Reference::exists)
                    .map(
                        reference ->
                            new Place(
                                toOriginal.applyAsInt(reference.picture()),
                                reference.structure(),
                                reference.marking(),
                                step.poc() - reference.poc())))
        .toList();
  }
}
