package org.refscope.codec.format.hevc.scan;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.reference.CurrentPicture;
import org.refscope.codec.format.hevc.reference.ListBuilder;
import org.refscope.codec.format.hevc.reference.ReferenceSets;
import org.refscope.codec.format.hevc.reference.SequenceStart;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.MarkingStep;

/**
 * Works out what each picture needs if all else is left out. Our decoder takes order counts from
 * the index, but FFmpeg counts on from the last anchor that it saw.
 */
final class NeedsTracker {
  private static final int MAX_ANCHORS = 64;

  private record Anchor(int picture, int poc, int entryPicture) {}

  /** The latest first. */
  private final Deque<Anchor> anchors = new ArrayDeque<>();

  private final Map<Integer, Integer> entryByStoredPicture = new HashMap<>();

  /** The anchor before the latest CRA picture, while leading pictures may reach across that one. */
  private @Nullable Anchor beforeCra;

  private int sequenceStart;

  Needs next(CurrentPicture picture, ReferenceSets sets, MarkingStep step, int collocated) {
    int type = picture.first().nal.type();
    Anchor previous = anchors.peekFirst();
    if (picture.start() != SequenceStart.NONE) {
      anchors.clear();
      sequenceStart = picture.number();
    }
    boolean independent = NalType.isIrap(type) || picture.start() != SequenceStart.NONE;
    if (independent) {
      beforeCra = anchors.peekFirst();
    }
    int standIn = independent ? Needs.NONE : standIn(picture, sets, step.before());
    Anchor anchor = independent ? null : neededAnchor(picture, sets);
    int entry =
        IntStream.concat(sets.used().map(sets::picture), IntStream.of(standIn))
            .filter(needed -> needed != Needs.NONE && !independent)
            .map(needed -> entryByStoredPicture.getOrDefault(needed, sequenceStart))
            .reduce(anchor == null ? picture.number() : anchor.entryPicture, Math::min);
    // Leading pictures compare counts across the CRA picture, so that one's must be right too.
    Anchor across = NalType.isRasl(type) ? beforeCra : null;
    entry = across == null ? entry : Math.min(entry, across.entryPicture);
    remember(picture, entry, step.after());
    return new Needs(
        entry, numberOf(previous), numberOf(anchor), numberOf(across), standIn, collocated);
  }

  /**
   * None if the picture uses an anchor, and its count comes out right from that or any later one.
   */
  private @Nullable Anchor neededAnchor(CurrentPicture picture, ReferenceSets sets) {
    int reach = 1 << (picture.sps().pocLsbBits - 1);
    // A long-term picture named by its low bits is unambiguous only once the anchor has been seen.
    boolean canDoWithout =
        picture.first().slice.references.longTerm().isEmpty()
            && !NalType.isRasl(picture.first().nal.type());
    for (Anchor anchor : anchors) {
      if (!canDoWithout || Math.abs(anchor.poc - picture.poc()) >= reach) {
        break;
      }
      if (sets.used().anyMatch(member -> sets.picture(member) == anchor.picture)) {
        return null;
      }
    }
    return anchors.peekFirst();
  }

  /** The nearest picture that it uses; if all of those are missing, the nearest reference. */
  private static int standIn(CurrentPicture picture, ReferenceSets sets, BufferState before) {
    Set<Integer> used = sets.used().mapToObj(sets::picture).collect(Collectors.toSet());
    return before.entries().stream()
        .filter(entry -> entry.isReference() && !used.isEmpty())
        .min(
            Comparator.<BufferEntry, Boolean>comparing(entry -> !used.contains(entry.picture()))
                .thenComparingInt(entry -> Math.abs(entry.poc() - picture.poc())))
        .map(BufferEntry::picture)
        .orElse(Needs.NONE);
  }

  private void remember(CurrentPicture picture, int entry, BufferState after) {
    entryByStoredPicture.put(picture.number(), entry);
    entryByStoredPicture.keySet().removeIf(stored -> ListBuilder.find(after, stored) == null);
    if (picture.first().nal.anchorsOrderCount() || picture.start() != SequenceStart.NONE) {
      anchors.addFirst(new Anchor(picture.number(), picture.poc(), entry));
    }
    if (anchors.size() > MAX_ANCHORS) {
      anchors.removeLast();
    }
  }

  private static int numberOf(@Nullable Anchor anchor) {
    return anchor == null ? Needs.NONE : anchor.picture;
  }
}
