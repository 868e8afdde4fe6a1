package org.refscope.codec.format.hevc.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * What a slice says of one reference list.
 *
 * @param length its number of places
 * @param entries for each place, an index into the default order; empty if that order holds
 */
public record ListSyntax(int length, List<Integer> entries) {
  /** Reads both lists; {@code choices} is the number of pictures that they can draw on. */
  static List<ListSyntax> readBoth(BitReader bits, Pps pps, PictureType type, int choices) {
    int[] lengths = {
      type == PictureType.I ? 0 : pps.defaultLength0, type == PictureType.B ? pps.defaultLength1 : 0
    };
    if (type != PictureType.I && choices == 0) {
      throw new StreamException("a " + type + " slice has no reference in its sets");
    }
    if (type != PictureType.I && bits.flag("num_ref_idx_active_override_flag")) {
      for (int list = 0; list < 2 && lengths[list] > 0; list++) {
        lengths[list] = bits.ue("num_ref_idx_l" + list + "_active_minus1", 14) + 1;
      }
    }
    List<ListSyntax> lists = new ArrayList<>();
    for (int list = 0; list < 2; list++) {
      List<Integer> entries = new ArrayList<>();
      boolean modified =
          lengths[list] > 0
              && pps.listsModificationPresent
              && choices > 1
              && bits.flag("ref_pic_list_modification_flag_l" + list);
      while (modified && entries.size() < lengths[list]) {
        entries.add(Elements.index(bits, "list_entry_l" + list, choices));
      }
      lists.add(new ListSyntax(lengths[list], entries));
    }
    return lists;
  }
}
