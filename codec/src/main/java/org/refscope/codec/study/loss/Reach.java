package org.refscope.codec.study.loss;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.input.capture.Outage;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.CapturedPackets;
import org.refscope.codec.stream.StreamIndex;

/**
 * Follows each loss of a capture through the references that the headers name. There is no intact
 * stream to compare with, so a picture counts as damaged if it may predict from a damaged one.
 */
final class Reach {
  /** The source of a picture that refers to one that never came. */
  static final int LOST_PICTURE = -2;

  /** The source of a picture that has lost packets of its own. */
  static final int OWN_DATA = -3;

  private static final int NONE = CapturedPackets.NONE;

  private final StreamIndex index;
  private final CapturedPackets packets;

  /** By picture, the first pictures of the frames that it takes anything from. */
  private final int[][] sources;

  private final int[] frameStarts;
  private final int[] entries;

  /** By frame, the last picture that takes anything from it. */
  private final int[] lastUses;

  /** By outage, the pictures whose lists name a picture that was lost in it. */
  private final Map<Outage, List<Integer>> orphans = new HashMap<>();

  private final boolean namesAbsentPictures;

  /** Whether one frame may hold several pictures, as with hidden pictures or spatial layers. */
  private final boolean framesHoldSeveral;

  Reach(StreamIndex index, CapturedPackets packets) {
    this.index = index;
    this.packets = packets;
    int count = index.pictureCount();
    sources = new int[count][];
    frameStarts = new int[count];
    entries = new int[count];
    lastUses = new int[count];
    for (int number = 0; number < count; number++) {
      Picture picture = index.picture(number);
      sources[number] =
          sourcesOf(picture)
              .filter(source -> source >= 0 && source < picture.number())
              .distinct()
              .toArray();
      frameStarts[number] = picture.frameStart();
      entries[number] = picture.access().entryPicture();
      for (int source : sources[number]) {
        lastUses[source] = number;
      }
    }
    namesAbsentPictures = index.picture(0).buffer() instanceof MarkingStep;
    framesHoldSeveral =
        !namesAbsentPictures
            && IntStream.range(1, count)
                .anyMatch(
                    number ->
                        index.picture(number).location().firstPacket()
                            == index.picture(number - 1).location().lastPacket());
    if (namesAbsentPictures) {
      findOrphans();
    }
  }

  /** Whether later headers show that a reference picture is missing. Slots and anchors do not. */
  boolean namesAbsentPictures() {
    return namesAbsentPictures;
  }

  /** The pictures that came in part. */
  List<Integer> hitBy(Outage outage) {
    int before = outage.cutsEnd() ? packets.pictureOf(outage.rowBefore()) : NONE;
    int after = outage.cutsStart() ? packets.pictureOf(outage.rowAfter()) : NONE;
    return IntStream.of(before, after)
        .filter(picture -> picture != NONE)
        .distinct()
        .boxed()
        .toList();
  }

  /** Whether a picture came in part, but without the header that would put it in the index. */
  boolean losesHeader(Outage outage) {
    return outage.cutsStart() && packets.pictureOf(outage.rowAfter()) == NONE;
  }

  boolean mayLosePicture(Outage outage) {
    return outage.mayHideWholePictures()
        || losesHeader(outage)
        || (framesHoldSeveral && (outage.cutsEnd() || outage.cutsStart()));
  }

  /** The first picture that follows the loss and has no part in it. */
  int firstAfter(Outage outage) {
    return hitBy(outage).stream()
        .map(hit -> hit + 1)
        .reduce(packets.pictureFrom(outage.gap().endRow()), Math::max);
  }

  /** The first pictures of the frames that a picture takes anything from. */
  int[] sourcesOf(int picture) {
    return sources[picture];
  }

  /** Tells each damaged picture, in decode order, with a source through which it is damaged. */
  void follow(Outage outage, BiConsumer<Integer, Integer> damaged) {
    int after = firstAfter(outage);
    List<Integer> hit = hitBy(outage);
    Set<Integer> orphaned = new HashSet<>(orphans.getOrDefault(outage, List.of()));
    // A lost header may have refreshed any slot, so that what the index holds there is stale.
    int staleBefore = !namesAbsentPictures && mayLosePicture(outage) ? after : 0;
    int horizon = Math.max(after, orphaned.stream().reduce(0, Math::max));
    horizon =
        IntStream.range(0, staleBefore).map(frame -> lastUses[frame]).reduce(horizon, Math::max);
    BitSet spoiled = new BitSet();
    for (int number = hit.isEmpty() ? after : hit.get(0);
        number <= horizon && number < sources.length;
        number++) {
      int cause = NONE;
      if (number < after && hit.contains(number)) {
        cause = OWN_DATA;
      } else if (entries[number] < after) {
        cause =
            orphaned.contains(number)
                ? LOST_PICTURE
                : spoiledSource(number, spoiled, number < after ? 0 : staleBefore);
      }
      if (cause != NONE) {
        spoiled.set(frameStarts[number]);
        horizon = Math.max(horizon, lastUses[frameStarts[number]]);
        damaged.accept(number, cause);
      }
    }
  }

  private int spoiledSource(int number, BitSet spoiled, int staleBefore) {
    int cause = NONE;
    for (int source : sources[number]) {
      if (spoiled.get(source)) {
        return source;
      }
      cause = source < staleBefore ? LOST_PICTURE : cause;
    }
    return cause;
  }

  private static IntStream sourcesOf(Picture picture) {
    BufferStep step = picture.buffer();
    if (step == null) {
      return IntStream.of(picture.access().randomAccess() ? NONE : picture.number() - 1);
    }
    IntStream inherited =
        step instanceof SlotStep slots
            ? slots.inherited().stream().mapToInt(Inheritance::picture)
            : IntStream.empty();
    return Stream.of(
            step.links().stream().mapToInt(Link::picture),
            inherited,
            picture.showsPicture().stream(),
            IntStream.of(picture.access().repeats()))
        .flatMapToInt(numbers -> numbers);
  }

  /** An absent reference belongs to the last outage before the first header that misses it. */
  private void findOrphans() {
    Deque<Outage> coming =
        packets.outages().stream()
            .filter(this::mayLosePicture)
            .collect(Collectors.toCollection(ArrayDeque::new));
    Map<Integer, Outage> owners = new HashMap<>();
    Outage latest = null;
    for (int number = 0; number < sources.length; number++) {
      while (!coming.isEmpty() && packets.pictureFrom(coming.element().gap().endRow()) <= number) {
        latest = coming.remove();
      }
      Picture picture = index.picture(number);
      if (latest == null || !(picture.buffer() instanceof MarkingStep step)) {
        continue;
      }
      Set<Integer> absent = absentIn(picture, step, false);
      owners.keySet().retainAll(absent);
      for (int key : absent) {
        owners.putIfAbsent(key, latest);
      }
      Set<Outage> causes =
          absentIn(picture, step, true).stream()
              .map(owners::get)
              .collect(Collectors.toCollection(HashSet::new));
      if (causes.isEmpty() && step.listEntries().anyMatch(Optional::isEmpty)) {
        causes.add(latest);
      }
      for (Outage cause : causes) {
        orphans.computeIfAbsent(cause, unused -> new ArrayList<>()).add(number);
      }
    }
  }

  /** The order counts that its reference sets miss, or else the frame_num of each stand-in. */
  private static Set<Integer> absentIn(Picture picture, MarkingStep step, boolean usedOnly) {
    List<BufferEntry> held = step.before().entries();
    if (!picture.referenceSets().isEmpty()) {
      boolean anyUsed =
          step.listEntries().anyMatch(place -> place.filter(Reference::exists).isEmpty());
      return picture.referenceSets().stream()
          .filter(set -> !usedOnly || (anyUsed && set.usedByPicture()))
          .flatMap(set -> set.pocs().stream())
          .filter(
              poc ->
                  held.stream()
                      .noneMatch(
                          entry -> entry.role() != BufferEntry.Role.GAP && entry.poc() == poc))
          .collect(Collectors.toSet());
    }
    // A stand-in may have no order count. It is then left out of a B slice's lists, which come out
    // wrong.
    boolean all = !usedOnly || step.lists().stream().anyMatch(slice -> slice.list1().size() > 0);
    return (all
            ? held.stream()
            : step.listEntries().flatMap(Optional::stream).map(Reference::entry))
        .filter(entry -> entry.role() == BufferEntry.Role.GAP)
        .map(BufferEntry::number)
        .collect(Collectors.toSet());
  }
}
