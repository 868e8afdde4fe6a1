package org.refscope.codec.format.vvc.syntax;

import java.util.function.IntUnaryOperator;
import org.refscope.codec.support.bits.BitReader;

/**
 * The list entry whose picture lends its vectors.
 *
 * @param list 0 or 1
 * @param index its place in that list
 */
public record Collocated(int list, int index) {
  /** {@code lengthOf} gives the number of entries to choose from in each list. */
  static Collocated read(BitReader bits, String prefix, IntUnaryOperator lengthOf) {
    int list = lengthOf.applyAsInt(1) == 0 || bits.flag(prefix + "collocated_from_l0_flag") ? 0 : 1;
    int length = lengthOf.applyAsInt(list);
    return new Collocated(
        list, length > 1 ? bits.ue(prefix + "collocated_ref_idx", length - 1) : 0);
  }
}
