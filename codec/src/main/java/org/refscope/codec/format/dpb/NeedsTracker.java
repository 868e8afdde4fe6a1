package org.refscope.codec.format.dpb;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.MarkingStep;

/**
 * Works out what each picture needs if all else is left out. The index holds every order count, but
 * FFmpeg counts on from the last anchor that it saw.
 */
public final class NeedsTracker {
  /** How a picture's type bears on what it needs. */
  public enum Role {
    RANDOM_ACCESS_POINT,
    RASL,
    OTHER;

    public static Role of(boolean irap, boolean rasl) {
      if (irap) {
        return RANDOM_ACCESS_POINT;
      }
      return rasl ? RASL : OTHER;
    }
  }

  /**
   * What matters here of one picture.
   *
   * @param number its place in decode order
   * @param poc its order count
   * @param pocLsbBits how many bits of that are coded
   * @param role its type
   * @param start whether it starts a sequence
   * @param anchorsOrderCount whether later order counts are coded relative to its own
   * @param namesLongTerm whether it declares a long-term reference
   * @param used the pictures that it may predict from, with {@link Needs#NONE} for a missing one
   */
  public record Facts(
      int number,
      int poc,
      int pocLsbBits,
      Role role,
      SequenceStart start,
      boolean anchorsOrderCount,
      boolean namesLongTerm,
      List<Integer> used) {}

  private static final int MAX_ANCHORS = 64;

  private record Anchor(int picture, int poc, int entryPicture) {}

  /** The latest first. */
  private final Deque<Anchor> anchors = new ArrayDeque<>();

  private final Map<Integer, Integer> entryByStoredPicture = new HashMap<>();

  /** The anchor before the latest CRA picture, while leading pictures may reach across that one. */
  private @Nullable Anchor beforeCra;

  private int sequenceStart;

  public Needs next(Facts picture, MarkingStep step, int collocated) {
    Anchor previous = anchors.peekFirst();
    if (picture.start() != SequenceStart.NONE) {
      anchors.clear();
      sequenceStart = picture.number();
    }
    boolean independent =
        picture.role == Role.RANDOM_ACCESS_POINT || picture.start() != SequenceStart.NONE;
    if (independent) {
      beforeCra = anchors.peekFirst();
    }
    int standIn = independent ? Needs.NONE : standIn(picture, step.before());
    Anchor anchor = independent ? null : neededAnchor(picture);
    int entry =
        IntStream.concat(picture.used.stream().mapToInt(Integer::intValue), IntStream.of(standIn))
            .filter(needed -> needed != Needs.NONE && !independent)
            .map(needed -> entryByStoredPicture.getOrDefault(needed, sequenceStart))
            .reduce(anchor == null ? picture.number() : anchor.entryPicture, Math::min);
    // Leading pictures compare counts across the CRA picture, so that one's must be right too.
    Anchor across = picture.role == Role.RASL ? beforeCra : null;
    entry = across == null ? entry : Math.min(entry, across.entryPicture);
    remember(picture, entry, step.after());
    return new Needs(
        entry, numberOf(previous), numberOf(anchor), numberOf(across), standIn, collocated);
  }

  /**
   * None if the picture uses an anchor, and its count comes out right from that or any later one.
   */
  private @Nullable Anchor neededAnchor(Facts picture) {
    int reach = 1 << (picture.pocLsbBits - 1);
    // A long-term picture named by its low bits is unambiguous only once the anchor has been seen.
    boolean canDoWithout = !picture.namesLongTerm && picture.role != Role.RASL;
    for (Anchor anchor : anchors) {
      if (!canDoWithout || Math.abs(anchor.poc - picture.poc()) >= reach) {
        break;
      }
      if (picture.used.contains(anchor.picture)) {
        return null;
      }
    }
    return anchors.peekFirst();
  }

  /** The nearest picture that it uses; if all of those are missing, the nearest reference. */
  private static int standIn(Facts picture, BufferState before) {
    List<Integer> used = picture.used;
    return before.entries().stream()
        .filter(entry -> entry.isReference() && !entry.isGenerated() && !used.isEmpty())
        .min(
            Comparator.<BufferEntry, Boolean>comparing(entry -> !used.contains(entry.picture()))
                .thenComparingInt(entry -> Math.abs(entry.poc() - picture.poc())))
        .map(BufferEntry::picture)
        .orElse(Needs.NONE);
  }

  private void remember(Facts picture, int entry, BufferState after) {
    entryByStoredPicture.put(picture.number(), entry);
    entryByStoredPicture
        .keySet()
        .removeIf(stored -> after.entries().stream().noneMatch(held -> held.picture() == stored));
    if (picture.anchorsOrderCount || picture.start() != SequenceStart.NONE) {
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
