package org.refscope.codec.format.h264.parse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.reference.OrderCounts;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.WeightTable;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.Structure;

/** A slice's header, with its reference lists as each kind of macroblock sees them. */
public final class Slice {
  /** Half of 64: the weight of each prediction in a plain average. */
  public static final int EQUAL_WEIGHT = 32;

  public final SliceHeader header;

  /** Its place among the picture's slices. */
  public final int number;

  public final OrderCounts counts;
  public final SliceLists lists;

  /** Its explicit weights, which an SVC slice may take from a layer below. */
  public final @Nullable WeightTable weights;

  /** By view, list and index. */
  private final @Nullable Reference[][][] references;

  private final int[][][] referenceIds;

  public Slice(SliceHeader header, int number, SliceLists lists, OrderCounts counts) {
    this(header, number, lists, counts, header.weights);
  }

  public Slice(
      SliceHeader header,
      int number,
      SliceLists lists,
      OrderCounts counts,
      @Nullable WeightTable weights) {
    this.header = header;
    this.lists = lists;
    this.weights = weights;
    this.number = number;
    this.counts = counts;
    int views = header.isMbaff() ? 3 : 1;
    references = new Reference[views][2][];
    referenceIds = new int[views][2][];
    for (int view = 0; view < views; view++) {
      for (int list = 0; list < 2; list++) {
        references[view][list] = expand(lists.list(list), view);
        referenceIds[view][list] = identify(references[view][list]);
      }
    }
  }

  /** How many views of the lists there are: the picture's, then a top and a bottom macroblock's. */
  public int viewCount() {
    return references.length;
  }

  /** The view of a macroblock of that type in that row. */
  public int view(int type, int mbY) {
    return references.length > 1 && MbType.is(type, MbType.FIELD) ? 1 + (mbY & 1) : 0;
  }

  /** The frame or field that the macroblocks of a view belong to. */
  public Structure structure(int view) {
    if (view == 0) {
      return header.structure;
    }
    return view == 1 ? Structure.TOP : Structure.BOTTOM;
  }

  /** The order count of the frame or field that the macroblocks of a view belong to. */
  public int poc(int view) {
    return counts.of(structure(view));
  }

  public int listLength(int view, int list) {
    return references[view][list].length;
  }

  /** The reference at a place in a list; null if no picture is there. */
  public @Nullable Reference reference(int view, int list, int index) {
    @Nullable Reference[] entries = references[view][list];
    return index < entries.length ? entries[index] : null;
  }

  /** A number that is equal for the same frame or field in any slice, and -1 for index -1. */
  public int referenceId(int view, int list, int index) {
    return referenceIds[view][list][index + 1];
  }

  /** The implicit weight of list 1, out of 64, for a pair of indices (8.4.3). */
  public int implicitWeight(int view, int index0, int index1) {
    Reference first = reference(view, 0, index0);
    Reference second = reference(view, 1, index1);
    if (first == null
        || second == null
        || first.isLongTerm()
        || second.isLongTerm()
        || first.poc() == second.poc()) {
      return EQUAL_WEIGHT;
    }
    int weight =
        TemporalDirect.scaleFactor(poc(view) - first.poc(), second.poc() - first.poc()) >> 2;
    return weight < -64 || weight > 128 ? EQUAL_WEIGHT : weight;
  }

  /** The field of a stored frame that is nearer in order count; the bottom one in a tie. */
  public Structure nearerField(BufferEntry frame) {
    return Math.abs(frame.poc(Structure.TOP) - poc(0))
            < Math.abs(frame.poc(Structure.BOTTOM) - poc(0))
        ? Structure.TOP
        : Structure.BOTTOM;
  }

  // 8.4.2.1: a field macroblock sees each frame as two fields, its own parity first.
  private @Nullable Reference[] expand(ReferenceList list, int view) {
    @Nullable Reference[] expanded = new Reference[view == 0 ? list.size() : 2 * list.size()];
    for (int i = 0; i < expanded.length; i++) {
      Reference listed = list.get(view == 0 ? i : i / 2);
      Structure parity = i % 2 == 0 ? structure(view) : structure(view).opposite();
      expanded[i] = view == 0 || listed == null ? listed : new Reference(listed.entry(), parity);
    }
    return expanded;
  }

  private static int[] identify(@Nullable Reference[] list) {
    int[] ids = new int[list.length + 2];
    Arrays.fill(ids, -2);
    ids[0] = -1;
    for (int i = 0; i < list.length; i++) {
      Reference reference = list[i];
      if (reference != null && reference.exists()) {
        ids[i + 1] =
            4 * reference.entry().picture()
                + (reference.structure().isField() ? 1 : 0)
                + (reference.structure() == Structure.BOTTOM ? 1 : 0);
      }
    }
    return ids;
  }
}
