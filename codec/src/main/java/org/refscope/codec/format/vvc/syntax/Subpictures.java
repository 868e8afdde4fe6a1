package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.model.Area;
import org.refscope.codec.support.bits.BitReader;

/**
 * How a sequence divides its pictures into subpictures.
 *
 * @param areas where each lies, in coding tree units
 * @param idBits the length of a subpicture's id
 * @param ids the id of each, unless a picture parameter set gives others
 */
record Subpictures(List<Area> areas, int idBits, List<Integer> ids) {
  /** The most slices that any level allows, and so the most subpictures. */
  static final int MAX_SLICES = 1000;

  static Subpictures whole(int columns, int rows) {
    return new Subpictures(List.of(new Area(0, 0, columns, rows)), 0, List.of(0));
  }

  /** The picture's size is in coding tree units. */
  static Subpictures read(BitReader bits, int columns, int rows) {
    int count = bits.ue("sps_num_subpics_minus1", MAX_SLICES - 1) + 1;
    List<Area> areas =
        count == 1 ? whole(columns, rows).areas : readAreas(bits, count, columns, rows);
    int idBits = bits.ue("sps_subpic_id_len_minus1", 15) + 1;
    boolean listed =
        bits.flag("sps_subpic_id_mapping_explicitly_signalled_flag")
            && bits.flag("sps_subpic_id_mapping_present_flag");
    List<Integer> ids = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ids.add(listed ? bits.bits("sps_subpic_id", idBits) : i);
    }
    return new Subpictures(areas, idBits, ids);
  }

  private static List<Area> readAreas(BitReader bits, int count, int columns, int rows) {
    boolean independent = bits.flag("sps_independent_subpics_flag");
    boolean sameSize = bits.flag("sps_subpic_same_size_flag");
    List<Area> areas = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (sameSize && i > 0) {
        Area first = areas.get(0);
        int across = columns / first.width();
        areas.add(
            new Area(
                i % across * first.width(),
                i / across * first.height(),
                first.width(),
                first.height()));
      } else {
        int x = i == 0 ? 0 : index(bits, "sps_subpic_ctu_top_left_x", columns);
        int y = i == 0 ? 0 : index(bits, "sps_subpic_ctu_top_left_y", rows);
        boolean last = i == count - 1;
        int width = last ? columns - x : index(bits, "sps_subpic_width_minus1", columns) + 1;
        int height = last ? rows - y : index(bits, "sps_subpic_height_minus1", rows) + 1;
        areas.add(new Area(x, y, width, height));
      }
      if (!independent) {
        bits.fields("sps_subpic_treated_as_pic_flag sps_loop_filter_across_subpic_enabled_flag");
      }
    }
    return areas;
  }

  private static int index(BitReader bits, String element, int count) {
    return count == 1 ? 0 : Elements.index(bits, element, count);
  }
}
