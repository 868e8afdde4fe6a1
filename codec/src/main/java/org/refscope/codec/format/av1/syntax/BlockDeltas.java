package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.support.bits.BitReader;

/**
 * Whether superblocks may change the quantiser index and the loop filter levels (5.9.17, 5.9.18).
 *
 * @param quantiser delta_q_present
 * @param quantiserShift delta_q_res
 * @param filter delta_lf_present
 * @param filterShift delta_lf_res
 * @param eachFilter delta_lf_multi: each of the four levels has its own change
 */
public record BlockDeltas(
    boolean quantiser, int quantiserShift, boolean filter, int filterShift, boolean eachFilter) {
  static BlockDeltas read(BitReader bits, int baseIndex, boolean blockCopy) {
    boolean quantiser = baseIndex > 0 && bits.flag("delta_q_present");
    int quantiserShift = quantiser ? bits.bits("delta_q_res", 2) : 0;
    boolean filter = quantiser && !blockCopy && bits.flag("delta_lf_present");
    int filterShift = filter ? bits.bits("delta_lf_res", 2) : 0;
    return new BlockDeltas(
        quantiser, quantiserShift, filter, filterShift, filter && bits.flag("delta_lf_multi"));
  }
}
