package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * A whole reference picture list as a header gives it, with its active and inactive entries.
 *
 * @param entries in list order
 * @param spsIndex which structure of the sequence parameter set it is, or {@link #IN_HEADER}
 */
public record CodedList(List<ListEntry> entries, int spsIndex) {
  public static final int IN_HEADER = -1;

  private static final CodedList EMPTY = new CodedList(List.of(), IN_HEADER);

  /** The two lists of a header that has none. */
  static final List<CodedList> NONE = List.of(EMPTY, EMPTY);

  static List<CodedList> readBoth(BitReader bits, Pps pps) {
    return bits.within(
        "ref_pic_lists",
        () -> {
          CodedList first = read(bits, pps.sps, 0, null);
          return List.of(
              first, read(bits, pps.sps, 1, pps.has(PpsFlag.RPL1_IDX_PRESENT) ? null : first));
        });
  }

  public int size() {
    return entries.size();
  }

  /** {@code model} is list 0, if list 1 makes the same choice among the structures. */
  private static CodedList read(BitReader bits, Sps sps, int list, @Nullable CodedList model) {
    List<ListStructure> choices = sps.listStructures.get(list);
    boolean fromSps =
        !choices.isEmpty()
            && (model == null ? bits.flag("rpl_sps_flag") : model.spsIndex != IN_HEADER);
    int index = fromSps ? 0 : IN_HEADER;
    if (fromSps && choices.size() > 1) {
      index = model == null ? Elements.index(bits, "rpl_idx", choices.size()) : model.spsIndex;
    }
    if (index >= choices.size()) {
      throw StreamException.outOfRange("rpl_idx", index, 0, choices.size() - 1);
    }
    ListStructure structure = fromSps ? choices.get(index) : ListStructure.read(bits, sps, false);
    List<ListEntry> entries = new ArrayList<>();
    int cycles = 0;
    for (ListEntry entry : structure.entries()) {
      if (entry.kind() == ListEntry.Kind.LONG_TERM) {
        int lowBits =
            structure.lowBitsInHeader() ? bits.bits("poc_lsb_lt", sps.pocLsbBits) : entry.value();
        boolean whole = bits.flag("delta_poc_msb_cycle_present_flag");
        cycles += whole ? bits.ue("delta_poc_msb_cycle_lt", 1 << (30 - sps.pocLsbBits)) : 0;
        entries.add(new ListEntry(entry.kind(), lowBits, whole ? cycles : ListEntry.LOW_BITS_ONLY));
      } else {
        entries.add(entry);
      }
    }
    return new CodedList(entries, index);
  }
}
