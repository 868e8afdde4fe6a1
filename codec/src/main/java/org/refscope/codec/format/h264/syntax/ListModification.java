package org.refscope.codec.format.h264.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * One step of ref_pic_list_modification (7.3.3.1).
 *
 * @param idc whether it counts down or up to a short-term picture, or names a long-term one
 * @param value abs_diff_pic_num_minus1 or long_term_pic_num
 */
public record ListModification(int idc, int value) {
  // The values of modification_of_pic_nums_idc.
  public static final int DOWN = 0;
  public static final int UP = 1;
  public static final int LONG_TERM = 2;
  public static final int END = 3;

  public boolean namesLongTerm() {
    return idc == LONG_TERM;
  }

  /** What a short-term step adds to the predicted picture number. */
  public int picNumDifference() {
    return idc == DOWN ? -(value + 1) : value + 1;
  }

  static List<ListModification> readAll(BitReader bits, int listLength, int maxPicNum) {
    if (!bits.flag("ref_pic_list_modification_flag")) {
      return List.of();
    }
    List<ListModification> steps = new ArrayList<>();
    while (true) {
      int idc = bits.ue("modification_of_pic_nums_idc", END);
      if (idc == END) {
        return steps;
      }
      if (steps.size() == listLength) {
        throw new StreamException(
            "ref_pic_list_modification has more steps than the list has places");
      }
      steps.add(
          new ListModification(
              idc,
              idc == LONG_TERM
                  ? bits.ue("long_term_pic_num", 31)
                  : bits.ue("abs_diff_pic_num_minus1", maxPicNum - 1)));
    }
  }
}
