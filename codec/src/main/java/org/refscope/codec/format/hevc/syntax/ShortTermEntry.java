package org.refscope.codec.format.hevc.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * One picture of a short-term reference picture set.
 *
 * @param deltaPoc its order count minus the current picture's
 * @param used whether the current picture may predict from it
 */
public record ShortTermEntry(int deltaPoc, boolean used) {
  /** The most pictures that a buffer, and so all sets together, can hold. */
  static final int MAX_PICTURES = 16;

  private static final int MAX_STEP = 32_767;

  /** Earlier pictures, nearest first; then later ones, nearest first. */
  private static final Comparator<ShortTermEntry> SET_ORDER =
      Comparator.<ShortTermEntry, Boolean>comparing(entry -> entry.deltaPoc > 0)
          .thenComparingInt(entry -> Math.abs(entry.deltaPoc));

  /** Reads a set, which may be predicted from one of the {@code earlier} sets. */
  static List<ShortTermEntry> readSet(
      BitReader bits, List<List<ShortTermEntry>> earlier, boolean inSliceHeader) {
    if (!earlier.isEmpty() && bits.flag("inter_ref_pic_set_prediction_flag")) {
      int back = inSliceHeader ? bits.ue("delta_idx_minus1", earlier.size() - 1) + 1 : 1;
      return readPredicted(bits, earlier.get(earlier.size() - back));
    }
    int negative = bits.ue("num_negative_pics", MAX_PICTURES);
    int positive = bits.ue("num_positive_pics", MAX_PICTURES - negative);
    List<ShortTermEntry> set = new ArrayList<>();
    for (int i = 0, delta = 0; i < negative; i++) {
      delta -= bits.ue("delta_poc_s0_minus1", MAX_STEP) + 1;
      set.add(new ShortTermEntry(delta, bits.flag("used_by_curr_pic_s0_flag")));
    }
    for (int i = 0, delta = 0; i < positive; i++) {
      delta += bits.ue("delta_poc_s1_minus1", MAX_STEP) + 1;
      set.add(new ShortTermEntry(delta, bits.flag("used_by_curr_pic_s1_flag")));
    }
    return List.copyOf(set);
  }

  /** The candidates are the members of another picture's set, and then that picture itself. */
  private static List<ShortTermEntry> readPredicted(BitReader bits, List<ShortTermEntry> source) {
    int sign = bits.flag("delta_rps_sign") ? -1 : 1;
    int shift = sign * (bits.ue("abs_delta_rps_minus1", MAX_STEP) + 1);
    List<ShortTermEntry> set = new ArrayList<>();
    for (int i = 0; i <= source.size(); i++) {
      int delta = shift + (i < source.size() ? source.get(i).deltaPoc : 0);
      boolean used = bits.flag("used_by_curr_pic_flag");
      if ((used || bits.flag("use_delta_flag")) && delta != 0) {
        set.add(new ShortTermEntry(delta, used));
      }
    }
    if (set.size() > MAX_PICTURES) {
      throw StreamException.outOfRange("the size of a predicted set", set.size(), 0, MAX_PICTURES);
    }
    return set.stream().sorted(SET_ORDER).toList();
  }
}
