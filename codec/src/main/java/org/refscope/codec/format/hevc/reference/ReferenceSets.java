package org.refscope.codec.format.hevc.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.hevc.syntax.DeclaredReferences;
import org.refscope.codec.format.hevc.syntax.LongTermEntry;
import org.refscope.codec.format.hevc.syntax.ShortTermEntry;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.ReferenceSet;

/**
 * A picture's five reference picture sets (8.3.2). Their members are numbered through all sets,
 * those that the picture may use first.
 */
public final class ReferenceSets {
  /** Stands for a member that the buffer lacks. */
  public static final int MISSING = Needs.NONE;

  private enum Kind {
    BEFORE("Earlier, used", "RefPicSetStCurrBefore", true, Marking.SHORT_TERM),
    AFTER("Later, used", "RefPicSetStCurrAfter", true, Marking.SHORT_TERM),
    LONG_TERM("Long-term, used", "RefPicSetLtCurr", true, Marking.LONG_TERM),
    KEPT("Short-term, kept for later", "RefPicSetStFoll", false, Marking.SHORT_TERM),
    LONG_TERM_KEPT("Long-term, kept for later", "RefPicSetLtFoll", false, Marking.LONG_TERM);

    private final String words;
    private final String term;
    private final boolean used;
    private final Marking marking;

    Kind(String words, String term, boolean used, Marking marking) {
      this.words = words;
      this.term = term;
      this.used = used;
      this.marking = marking;
    }
  }

  private record Member(Kind kind, int poc, int picture) {}

  private static final List<Kind> KINDS = List.of(Kind.values());

  /** For each member its kind, order count and picture number; one array keeps the index small. */
  private final int[] members;

  /** Looks the declared pictures up among the references in {@code buffer}. */
  ReferenceSets(DeclaredReferences declared, int poc, int pocLsbBits, List<BufferEntry> buffer) {
    List<BufferEntry> unclaimed =
        new ArrayList<>(buffer.stream().filter(BufferEntry::isReference).toList());
    List<Member> found = new ArrayList<>();
    for (LongTermEntry entry : declared.longTerm()) {
      boolean whole = entry.msbCycles() != LongTermEntry.LOW_BITS_ONLY;
      int mask = whole ? -1 : (1 << pocLsbBits) - 1;
      int wanted =
          entry.pocLsb()
              + (whole ? poc - declared.pocLsb() - (entry.msbCycles() << pocLsbBits) : 0);
      found.add(
          claim(unclaimed, entry.used() ? Kind.LONG_TERM : Kind.LONG_TERM_KEPT, wanted, mask));
    }
    unclaimed.removeIf(entry -> entry.has(Marking.LONG_TERM));
    for (ShortTermEntry entry : declared.shortTerm()) {
      Kind side = entry.deltaPoc() < 0 ? Kind.BEFORE : Kind.AFTER;
      found.add(claim(unclaimed, entry.used() ? side : Kind.KEPT, poc + entry.deltaPoc(), -1));
    }
    members =
        found.stream()
            .sorted(Comparator.comparing(Member::kind))
            .flatMapToInt(
                member -> IntStream.of(KINDS.indexOf(member.kind), member.poc, member.picture))
            .toArray();
  }

  /** The members that the picture may predict from. */
  public IntStream used() {
    return all().filter(member -> kind(member).used);
  }

  /** A member's order count; only its low bits, if it is missing and was named by those. */
  public int poc(int member) {
    return members[3 * member + 1];
  }

  /** A member's picture number, or {@link #MISSING}. */
  public int picture(int member) {
    return members[3 * member + 2];
  }

  public Marking marking(int member) {
    return kind(member).marking;
  }

  public List<ReferenceSet> describe() {
    return KINDS.stream()
        .map(
            kind ->
                new ReferenceSet(
                    kind.words,
                    kind.term,
                    kind.used,
                    kind.marking,
                    membersOf(kind).mapToObj(this::poc).toList()))
        .toList();
  }

  /** How the sets mark a stored picture. */
  Marking markingOf(BufferEntry entry) {
    return all()
        .filter(member -> picture(member) == entry.picture())
        .mapToObj(this::marking)
        .findFirst()
        .orElse(Marking.UNUSED);
  }

  /** The order that a list has unless it is modified: its own side first, long-term last. */
  int[] defaultOrder(int list) {
    return Stream.of(
            list == 0 ? Kind.BEFORE : Kind.AFTER,
            list == 0 ? Kind.AFTER : Kind.BEFORE,
            Kind.LONG_TERM)
        .flatMapToInt(this::membersOf)
        .toArray();
  }

  private IntStream all() {
    return IntStream.range(0, members.length / 3);
  }

  private IntStream membersOf(Kind kind) {
    return all().filter(member -> kind(member) == kind);
  }

  private Kind kind(int member) {
    return KINDS.get(members[3 * member]);
  }

  private static Member claim(List<BufferEntry> unclaimed, Kind kind, int poc, int mask) {
    for (int i = 0; i < unclaimed.size(); i++) {
      if ((unclaimed.get(i).poc() & mask) == poc) {
        BufferEntry entry = unclaimed.remove(i);
        return new Member(kind, entry.poc(), entry.picture());
      }
    }
    return new Member(kind, poc, MISSING);
  }
}
