package org.refscope.codec.format.vvc.scan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.vvc.syntax.ListEntry;
import org.refscope.codec.format.vvc.syntax.SliceHeader;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceSet;

/**
 * The pictures that a picture's lists name, once each: those it may use, and those it only keeps.
 */
final class NamedPictures {
  /**
   * One of them.
   *
   * @param poc its order count
   * @param marking how its entries mark it
   * @param active whether some slice may predict from it
   * @param picture its number, or {@link Needs#NONE} if it is missing or generated
   */
  record Member(int poc, Marking marking, boolean active, int picture) {}

  /** Half as many again as any level allows. It bounds the buffer of a stream that names more. */
  private static final int MAX_MEMBERS = 24;

  private static final int LONG_TERM = 1;
  private static final int ACTIVE = 2;

  /** For each member its order count, flags and picture number; one array keeps the index small. */
  private final int[] packed;

  NamedPictures(List<SliceHeader> slices, References references) {
    Map<Integer, Member> byPoc = new LinkedHashMap<>();
    for (SliceHeader slice : slices) {
      for (int list = 0; list < 2; list++) {
        List<ListEntry> entries = slice.lists.get(list).entries();
        for (int i = 0; i < entries.size(); i++) {
          if (entries.get(i).kind() != ListEntry.Kind.INTER_LAYER) {
            Member member = memberOf(entries.get(i), i < slice.activeCount(list), references);
            byPoc.merge(
                member.poc,
                member,
                (known, again) -> again.active && !known.active ? again : known);
          }
        }
      }
    }
    packed = byPoc.values().stream().limit(MAX_MEMBERS).flatMapToInt(NamedPictures::pack).toArray();
  }

  List<Member> all() {
    List<Member> members = new ArrayList<>();
    for (int at = 0; at < packed.length; at += 3) {
      Marking marking = (packed[at + 1] & LONG_TERM) == 0 ? Marking.SHORT_TERM : Marking.LONG_TERM;
      members.add(new Member(packed[at], marking, (packed[at + 1] & ACTIVE) != 0, packed[at + 2]));
    }
    return members;
  }

  Stream<Member> active() {
    return all().stream().filter(Member::active);
  }

  /** How the lists mark a stored picture. */
  Marking markingOf(BufferEntry entry) {
    return all().stream()
        .filter(member -> member.poc == entry.poc() && member.picture == entry.picture())
        .map(Member::marking)
        .findFirst()
        .orElse(Marking.UNUSED);
  }

  List<ReferenceSet> describe() {
    return List.of(
        set("Short-term, used", "active STRP entries", true, Marking.SHORT_TERM),
        set("Long-term, used", "active LTRP entries", true, Marking.LONG_TERM),
        set("Short-term, kept for later", "inactive STRP entries", false, Marking.SHORT_TERM),
        set("Long-term, kept for later", "inactive LTRP entries", false, Marking.LONG_TERM));
  }

  private ReferenceSet set(String name, String term, boolean active, Marking marking) {
    return new ReferenceSet(
        name,
        term,
        active,
        marking,
        all().stream()
            .filter(member -> member.active == active && member.marking == marking)
            .map(Member::poc)
            .toList());
  }

  private static Member memberOf(ListEntry entry, boolean active, References references) {
    Reference found = references.find(entry);
    return new Member(
        references.pocOf(entry),
        entry.kind() == ListEntry.Kind.LONG_TERM ? Marking.LONG_TERM : Marking.SHORT_TERM,
        active,
        found == null || !found.exists() ? Needs.NONE : found.picture());
  }

  private static IntStream pack(Member member) {
    int flags =
        (member.marking == Marking.LONG_TERM ? LONG_TERM : 0) | (member.active ? ACTIVE : 0);
    return IntStream.of(member.poc, flags, member.picture);
  }
}
