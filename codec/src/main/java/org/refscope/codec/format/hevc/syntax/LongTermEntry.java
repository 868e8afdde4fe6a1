package org.refscope.codec.format.hevc.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.support.bits.BitReader;

/**
 * One picture of a long-term reference picture set.
 *
 * @param pocLsb the low bits of its order count
 * @param used whether the current picture may predict from it
 * @param msbCycles how often the low bits have wrapped since it, or {@link #LOW_BITS_ONLY}
 */
public record LongTermEntry(int pocLsb, boolean used, int msbCycles) {
  public static final int LOW_BITS_ONLY = -1;

  /** The entries that a sequence offers its slices. */
  static List<LongTermEntry> readCandidates(BitReader bits, int pocLsbBits) {
    List<LongTermEntry> candidates = new ArrayList<>();
    for (int left = bits.ue("num_long_term_ref_pics_sps", 32); left > 0; left--) {
      candidates.add(
          new LongTermEntry(
              bits.bits("lt_ref_pic_poc_lsb_sps", pocLsbBits),
              bits.flag("used_by_curr_pic_lt_sps_flag"),
              LOW_BITS_ONLY));
    }
    return List.copyOf(candidates);
  }

  /** A slice's set, of at most {@code room} pictures. */
  static List<LongTermEntry> readSet(
      BitReader bits, List<LongTermEntry> candidates, int pocLsbBits, int room) {
    int chosen =
        candidates.isEmpty() ? 0 : bits.ue("num_long_term_sps", Math.min(room, candidates.size()));
    int count = chosen + bits.ue("num_long_term_pics", room - chosen);
    List<LongTermEntry> set = new ArrayList<>();
    int cycles = 0;
    for (int i = 0; i < count; i++) {
      LongTermEntry named =
          i < chosen
              ? candidates.get(Elements.index(bits, "lt_idx_sps", candidates.size()))
              : new LongTermEntry(
                  bits.bits("poc_lsb_lt", pocLsbBits),
                  bits.flag("used_by_curr_pic_lt_flag"),
                  LOW_BITS_ONLY);
      // The cycles add up within each of the two groups.
      cycles = i == chosen ? 0 : cycles;
      if (bits.flag("delta_poc_msb_present_flag")) {
        cycles += bits.ue("delta_poc_msb_cycle_lt", (1 << (32 - pocLsbBits)) - cycles);
        named = new LongTermEntry(named.pocLsb, named.used, cycles);
      }
      set.add(named);
    }
    return List.copyOf(set);
  }
}
