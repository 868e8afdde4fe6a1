package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.support.bits.BitReader;

/**
 * A slice header's statement of its picture's order count, and of all that is to stay in the
 * buffer.
 *
 * @param pocLsb the low bits of the order count
 * @param shortTerm the short-term set
 * @param longTerm the long-term set
 */
public record DeclaredReferences(
    int pocLsb, List<ShortTermEntry> shortTerm, List<LongTermEntry> longTerm) {
  static final DeclaredReferences OF_IDR = new DeclaredReferences(0, List.of(), List.of());

  static DeclaredReferences read(BitReader bits, Sps sps) {
    int pocLsb = bits.bits("slice_pic_order_cnt_lsb", sps.pocLsbBits);
    List<ShortTermEntry> shortTerm =
        bits.flag("short_term_ref_pic_set_sps_flag")
            ? sps.shortTermSets.get(
                Elements.index(bits, "short_term_ref_pic_set_idx", sps.shortTermSets.size()))
            : bits.within(
                "st_ref_pic_set", () -> ShortTermEntry.readSet(bits, sps.shortTermSets, true));
    List<LongTermEntry> longTerm =
        sps.longTermCandidates == null
            ? List.of()
            : LongTermEntry.readSet(
                bits,
                sps.longTermCandidates,
                sps.pocLsbBits,
                ShortTermEntry.MAX_PICTURES - shortTerm.size());
    return new DeclaredReferences(pocLsb, shortTerm, longTerm);
  }

  /** How many of them the picture may predict from. */
  int usedCount() {
    return (int)
        (shortTerm.stream().filter(ShortTermEntry::used).count()
            + longTerm.stream().filter(LongTermEntry::used).count());
  }
}
