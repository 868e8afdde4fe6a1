package org.refscope.codec.format.vvc.scan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.vvc.syntax.ListEntry;
import org.refscope.codec.format.vvc.syntax.SliceHeader;
import org.refscope.codec.format.vvc.syntax.Sps;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Structure;

/** Looks the entries of one picture's lists up among the references in a buffer. */
public final class References {
  private final int poc;
  private final int pocLsbBits;
  private final List<BufferEntry> held;

  /** {@code buffer} may hold the picture itself, which is no reference of its own. */
  public References(int picture, int poc, Sps sps, List<BufferEntry> buffer) {
    this.poc = poc;
    pocLsbBits = sps.pocLsbBits;
    held =
        buffer.stream().filter(entry -> entry.isReference() && entry.picture() != picture).toList();
  }

  /** Null if the buffer lacks it, or it is of another layer. */
  public @Nullable Reference find(ListEntry entry) {
    int wanted = entry.poc(poc, pocLsbBits);
    int mask = entry.namesLowBitsOnly() ? (1 << pocLsbBits) - 1 : -1;
    for (BufferEntry candidate : held) {
      boolean fits =
          entry.kind() == ListEntry.Kind.LONG_TERM
              || (entry.kind() == ListEntry.Kind.SHORT_TERM && candidate.has(Marking.SHORT_TERM));
      if (fits && (candidate.poc() & mask) == wanted) {
        return new Reference(candidate, Structure.FRAME);
      }
    }
    return null;
  }

  /** The entry's order count; only its low bits, if it is missing and was named by those. */
  public int pocOf(ListEntry entry) {
    Reference found = find(entry);
    return found == null ? entry.poc(poc, pocLsbBits) : found.poc();
  }

  /** The active entries of one list. */
  List<@Nullable Reference> active(SliceHeader slice, int list) {
    List<@Nullable Reference> references = new ArrayList<>();
    for (ListEntry entry : slice.lists.get(list).entries().subList(0, slice.activeCount(list))) {
      references.add(find(entry));
    }
    return references;
  }
}
