package org.refscope.codec.format.h264.scan;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.Structure;

/**
 * An intra picture that the stream does not name as a place to start, and the evidence that it is
 * one all the same.
 *
 * <p>A reference is <i>lost</i> to a decoder that starts here if it is decoded or shown earlier.
 * The start is proved once the buffer holds no lost reference, and no later frame has listed one.
 *
 * <p>Our decoder takes its lists from the index. FFmpeg builds its own, and makes up frames for the
 * frame_num values before the start. Until real references have pushed those out, a list that they
 * could shift also ends the start's use.
 */
final class IntraStart {
  private final int number;

  /** The frames that are decoded after it, and shown before. */
  private final Set<Integer> leading = new HashSet<>();

  private long poc;
  private boolean proved;
  private boolean holdsMadeUpFrames = true;

  IntraStart(Picture intra) {
    number = intra.number();
    poc = requireNonNull(intra.marking()).poc();
  }

  int number() {
    return number;
  }

  boolean isProved() {
    return proved;
  }

  /** No picture follows that could refer past it. */
  void endOfStream() {
    proved = true;
  }

  /** Whether decoding from here gives a picture that {@link #follow} has accepted. */
  boolean gives(Picture picture) {
    return !leading.contains(picture.frameStart());
  }

  /**
   * Takes each picture in decode order, from this one on. False once the start is of no more use.
   */
  boolean follow(Picture picture, boolean restartsOrder) {
    MarkingStep step = requireNonNull(picture.marking());
    if (restartsOrder) {
      poc = Long.MIN_VALUE;
    }
    if (!picture.isSecondField() && step.poc() < poc) {
      leading.add(picture.number());
    }
    if (gives(picture) && !step.lists().stream().allMatch(lists -> areSafe(lists, picture))) {
      return false;
    }
    BufferState after = step.after();
    List<BufferEntry> lost = lostIn(after);
    // What follows takes a lost reference to stand in the lists where a made-up frame would.
    if (lost.stream().anyMatch(entry -> entry.has(Marking.LONG_TERM) || entry.poc() > poc)) {
      return false;
    }
    if (lost.isEmpty()) {
      proved |= !picture.structure().isField() || picture.isSecondField();
      holdsMadeUpFrames &= after.referenceCount() < after.referenceSlots();
    }
    return true;
  }

  private boolean areSafe(SliceLists lists, Picture picture) {
    // Counts of this type follow a cycle whose phase only an IDR picture tells (8.2.1.2).
    if (lists.list1().size() > 0 && H264State.of(picture).sps().picOrderCntType == 1) {
      return false;
    }
    List<Reference> listed =
        Stream.concat(entriesOf(lists.list0()), entriesOf(lists.list1())).toList();
    if (listed.stream().anyMatch(reference -> isLost(reference.entry()))) {
      return false;
    }
    return !holdsMadeUpFrames || listed.isEmpty() || ignoreMadeUpFrames(lists, picture);
  }

  /**
   * Whether the lists are the same with made-up frames as without; see the initial lists (8.2.4.2).
   */
  private boolean ignoreMadeUpFrames(SliceLists lists, Picture picture) {
    MarkingStep step = requireNonNull(picture.marking());
    boolean bipredicted = lists.list1().size() > 0;
    if (lostIn(step.before()).stream()
        .anyMatch(lost -> lost.is(Structure.FRAME, Marking.SHORT_TERM))) {
      // The lists pass over a frame in their very place, so what lies behind it is named outright.
      // But list 1 swaps its first entries if no earlier frame is left to tell it from list 0.
      return !bipredicted
          || step.before().entries().stream()
              .anyMatch(
                  entry ->
                      entry.has(Marking.SHORT_TERM) && !isLost(entry) && entry.poc() <= step.poc());
    }
    // They would stand among the fields, and before long-term references and list 0's later frames.
    return !picture.structure().isField()
        && entriesOf(lists.list0()).noneMatch(Reference::isLongTerm)
        && entriesOf(lists.list1()).noneMatch(Reference::isLongTerm)
        && (!bipredicted
            || (entriesOf(lists.list0()).allMatch(past -> past.poc() <= step.poc())
                && entriesOf(lists.list1()).limit(1).allMatch(next -> next.poc() > step.poc())));
  }

  private List<BufferEntry> lostIn(BufferState buffer) {
    return buffer.entries().stream().filter(entry -> entry.isReference() && isLost(entry)).toList();
  }

  /** A decoder fills a gap in frame_num with a copy of another reference, which may be lost. */
  private boolean isLost(BufferEntry entry) {
    return entry.role() == BufferEntry.Role.GAP
        ? !proved
        : entry.picture() < number || leading.contains(entry.picture());
  }

  private static Stream<Reference> entriesOf(ReferenceList list) {
    return IntStream.range(0, list.size()).mapToObj(list::get).filter(Objects::nonNull);
  }
}
