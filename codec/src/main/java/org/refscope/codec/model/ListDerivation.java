package org.refscope.codec.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one reference list of one slice came to be.
 *
 * @param order the rule that orders the initial list
 * @param initial the list before it is modified, and before it is cut to its length
 * @param modifications what the slice header asks, in order
 * @param length what sets its length, as in "num_ref_idx_l0_active_minus1 = 2"
 * @param result the list that blocks index
 * @param spelledOut whether the stream codes every entry, and the result is the active ones among
 *     them
 */
public record ListDerivation(
    Remark order,
    List<Entry> initial,
    List<Modification> modifications,
    String length,
    List<Entry> result,
    boolean spelledOut) {
  /** For a list that starts from a default order. */
  public ListDerivation(
      Remark order,
      List<Entry> initial,
      List<Modification> modifications,
      String length,
      List<Entry> result) {
    this(order, initial, modifications, length, result, false);
  }

  /**
   * One entry of a list.
   *
   * @param reference the stored frame or field, or null if the buffer lacks it
   * @param address the number that the codec knows it by, such as "PicNum 3"; may be empty
   */
  public record Entry(@Nullable Reference reference, String address) {
    public static final Entry ABSENT = new Entry(null, "");
  }

  /**
   * One step from the initial list to the result.
   *
   * @param syntax its syntax elements, with their values
   * @param meaning which picture those name, and how
   * @param entry that picture
   * @param index where the step puts it
   * @param source the standard's term for the step, and its clause
   */
  public record Modification(
      String syntax, String meaning, Entry entry, int index, String source) {}
}
