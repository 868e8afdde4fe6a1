package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;

/**
 * A ref_pic_list_struct, in a sequence parameter set or in a header.
 *
 * @param entries its entries; the header completes the long-term ones
 * @param lowBitsInHeader whether the header gives the low bits of those too
 */
record ListStructure(List<ListEntry> entries, boolean lowBitsInHeader) {
  /** The largest buffer, and 13 more. */
  private static final int MAX_ENTRIES = 29;

  private static final int MAX_DELTA = (1 << 15) - 1;

  static ListStructure read(BitReader bits, Sps sps, boolean inSps) {
    return bits.within("ref_pic_list_struct", () -> readEntries(bits, sps, inSps));
  }

  private static ListStructure readEntries(BitReader bits, Sps sps, boolean inSps) {
    int count = bits.ue("num_ref_entries", MAX_ENTRIES);
    boolean longTerm = sps.has(SpsFlag.LONG_TERM_REF_PICS);
    boolean inHeader = !inSps || (longTerm && count > 0 && bits.flag("ltrp_in_header_flag"));
    // Only with weights is there a reason to name a picture twice in a row.
    boolean mayRepeat = sps.has(SpsFlag.WEIGHTED_PRED) || sps.has(SpsFlag.WEIGHTED_BIPRED);
    List<ListEntry> entries = new ArrayList<>();
    int distance = 0;
    for (int i = 0; i < count; i++) {
      if (sps.has(SpsFlag.INTER_LAYER_PREDICTION_ENABLED)
          && bits.flag("inter_layer_ref_pic_flag")) {
        bits.expGolomb("ilrp_idx");
        entries.add(new ListEntry(ListEntry.Kind.INTER_LAYER, 0, 0));
      } else if (!longTerm || bits.flag("st_ref_pic_flag")) {
        int step = bits.ue("abs_delta_poc_st", MAX_DELTA) + (mayRepeat && i > 0 ? 0 : 1);
        distance += step > 0 && bits.flag("strp_entry_sign_flag") ? -step : step;
        entries.add(new ListEntry(ListEntry.Kind.SHORT_TERM, distance, 0));
      } else {
        int lowBits = inHeader ? 0 : bits.bits("rpls_poc_lsb_lt", sps.pocLsbBits);
        entries.add(new ListEntry(ListEntry.Kind.LONG_TERM, lowBits, ListEntry.LOW_BITS_ONLY));
      }
    }
    return new ListStructure(entries, inHeader);
  }
}
