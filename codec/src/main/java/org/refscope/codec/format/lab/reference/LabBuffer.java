package org.refscope.codec.format.lab.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Tools;
import org.refscope.codec.format.lab.ideas.DeferredRefresh;
import org.refscope.codec.format.lab.ideas.KeyPictures;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.Structure;

/** The buffer that the encoder and the scanner both run: {@link #begin}, then {@link #finish}. */
public final class LabBuffer {
  /**
   * A picture whose display number is known and whose refresh has been done.
   *
   * @param picture its place in decode order
   * @param display its display number
   * @param number its picture number
   * @param skippedNumbers how many picture numbers are missing before it
   * @param leading whether it is displayed before a refresh picture that is still waiting
   * @param endsWait whether it sets off a waiting refresh
   * @param before the buffer that it is decoded with
   * @param lists what its lists can hold
   * @param repeated the reference that it repeats, if it is skipped and there is one
   */
  public record Begun(
      int picture,
      int display,
      int number,
      int skippedNumbers,
      boolean leading,
      boolean endsWait,
      BufferState before,
      Lists lists,
      @Nullable BufferEntry repeated) {}

  /** What a picture did, the pictures that were output meanwhile, and its requests that failed. */
  public record Finished(MarkingStep step, List<Integer> output, List<Fault> faults) {}

  private final SequenceHeader sequence;
  private final DeferredRefresh refresh;
  private final KeyPictures keys;
  private final Slots slots;
  private final Marker marker;
  private final Map<Integer, Integer> levels = new HashMap<>();
  private final List<Integer> output = new ArrayList<>();
  private int nextNumber;
  private int highestDisplay = -1;

  /** The latest refresh picture's place in decode order. */
  private int latestRefresh;

  public LabBuffer(SequenceHeader sequence) {
    this.sequence = sequence;
    refresh = new DeferredRefresh(sequence.tools().orderCoding());
    keys = new KeyPictures(sequence.tools());
    slots = new Slots(sequence);
    marker = new Marker(slots, sequence.references());
  }

  /**
   * The place that an encoder writes for its next picture; only a key picture keeps {@code from}.
   */
  public PictureHeader.Place placeFor(
      Kind kind,
      boolean reference,
      boolean instant,
      int display,
      int level,
      Tools.KeyReference from) {
    boolean isRefresh = kind == Kind.REFRESH;
    return new PictureHeader.Place(
        kind,
        reference,
        instant,
        refresh.orderValue(display, isRefresh),
        nextNumber,
        level,
        sequence.statesKeyReference(kind, reference, level) ? from : null);
  }

  public DeferredRefresh refresh() {
    return refresh;
  }

  public Begun begin(int picture, PictureHeader.Place place) {
    slots.events.clear();
    slots.faults.clear();
    output.clear();
    boolean isRefresh = place.kind() == Kind.REFRESH;
    int display = refresh.displayNumber(place.orderValue(), isRefresh);
    boolean restartsOrder = isRefresh && display <= highestDisplay;
    OptionalInt fired = refresh.advance(display, isRefresh);
    fired.ifPresent(
        at -> slots.drop(entry -> entry.poc() < at, LabCause.DEFERRED_REFRESH, latestRefresh));
    int lowBits = (1 << PictureHeader.NUMBER_BITS) - 1;
    int number =
        isRefresh ? place.number() : nextNumber + ((place.number() - nextNumber) & lowBits);
    if (restartsOrder || place.instant()) {
      slots.drop(any -> true, LabCause.INSTANT_REFRESH, 0);
    }
    if (restartsOrder) {
      output.addAll(slots.outputAll());
    }
    if (isRefresh) {
      marker.forgetLimit();
      latestRefresh = picture;
    }
    highestDisplay = isRefresh ? display : Math.max(highestDisplay, display);
    BufferState before = slots.state();
    List<BufferEntry> eligible =
        Lists.eligible(
            before,
            keys.roleInLists(place),
            place.level(),
            stored -> levels.getOrDefault(stored, 0));
    return new Begun(
        picture,
        display,
        number,
        Math.abs(number - nextNumber),
        refresh.isWaiting() && !isRefresh,
        fired.isPresent(),
        before,
        new Lists(eligible, display, number),
        repeatedIn(before, place.kind(), display));
  }

  /** Marks and stores the picture; one that is not {@code shown} only keeps its place. */
  public Finished finish(Begun begun, PictureHeader header, boolean shown) {
    PictureHeader.Place place = header.place();
    List<BufferEntry> own =
        keys
            .representations(
                begun.picture,
                begun.display,
                begun.number,
                keys.keepsBase(place) || repeatsPair(begun, place))
            .stream()
            .map(entry -> shown ? entry : entry.output())
            .toList();
    nextNumber = begun.number;
    if (place.reference()) {
      marker.store(own, header.commands(), keys.commandsActOnPairs(place));
      nextNumber = own.get(own.size() - 1).number() + 1;
      levels.put(begun.picture, place.level());
      levels
          .keySet()
          .retainAll(slots.references(any -> true).stream().map(BufferEntry::picture).toList());
    } else if (shown) {
      slots.add(own.get(0), MarkingEvent.Change.STORED_WAITING, LabCause.NO_REFERENCE, 0);
    }
    output.addAll(slots.outputDue());
    SliceLists lists = new SliceLists(0, listOf(begun, header, 0), listOf(begun, header, 1));
    MarkingStep step =
        new MarkingStep(begun.display, begun.before, slots.state(), List.of(lists), slots.events);
    return new Finished(step, List.copyOf(output), List.copyOf(slots.faults));
  }

  /** How many pictures wait for one that is displayed before them. */
  public int waitingCount() {
    return slots.waitingCount();
  }

  /** The pictures still to be shown at the end of the stream. */
  public List<Integer> flush() {
    return slots.outputAll();
  }

  private static boolean repeatsPair(Begun begun, PictureHeader.Place place) {
    BufferEntry repeated = begun.repeated;
    return place.reference()
        && repeated != null
        && begun.before.entries().stream()
            .anyMatch(
                entry ->
                    entry.role() == BufferEntry.Role.BASE && entry.picture() == repeated.picture());
  }

  /** The reference that a skipped picture repeats: the nearest one displayed on its side. */
  public static @Nullable BufferEntry repeatedIn(BufferState buffer, Kind kind, int display) {
    int side = kind == Kind.B_SKIPPED_AFTER ? 1 : -1;
    return buffer.entries().stream()
        .filter(
            entry ->
                !kind.hasSamples()
                    && entry.isReference()
                    && entry.role() == BufferEntry.Role.PICTURE
                    && Integer.signum(entry.poc() - display) == side)
        .min(Comparator.comparingInt(entry -> Math.abs(entry.poc() - display)))
        .orElse(null);
  }

  private ReferenceList listOf(Begun begun, PictureHeader header, int list) {
    if (list >= header.lists().size()) {
      return ReferenceList.EMPTY;
    }
    List<@Nullable Reference> references = new ArrayList<>();
    for (BufferEntry entry : begun.lists.resolve(list, header.lists().get(list))) {
      if (entry == null) {
        slots.refuse(
            Rule.LIST_ABSENT_PICTURE,
            "the buffer holds no picture for place " + references.size() + " of list " + list);
      }
      references.add(entry == null ? null : new Reference(entry, Structure.FRAME));
    }
    return new ReferenceList(begun.before, references);
  }
}
