package org.refscope.codec.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one slice predicts from, and how its header says so. It is worked out on demand, and is not
 * kept in the index.
 *
 * @param slice its place among the picture's slices, as blocks report it
 * @param type its type, such as "B"
 * @param lists none for an intra slice, one for a P slice, two for a B slice
 * @param fieldLists the lists that field macroblocks see, if the slice may have such
 * @param weights how predictions are weighted; null if there are none, or that cannot be read
 * @param colocated the picture that lends it vectors; null for an intra slice
 * @param notes what else bears on its lists
 */
public record SliceDerivation(
    int slice,
    String type,
    List<ListDerivation> lists,
    List<FieldList> fieldLists,
    @Nullable Weights weights,
    @Nullable Colocated colocated,
    List<Remark> notes) {
  /** List number {@code list} of the field macroblocks of one parity. */
  public record FieldList(int list, Structure parity, List<ListDerivation.Entry> entries) {}

  /**
   * The co-located picture.
   *
   * @param entry that picture, or null if the slice has none
   * @param why what chooses it and what it serves, or why there is none
   */
  public record Colocated(ListDerivation.@Nullable Entry entry, Remark why) {}

  public static SliceDerivation intra(int slice, String type) {
    return new SliceDerivation(slice, type, List.of(), List.of(), null, null, List.of());
  }
}
