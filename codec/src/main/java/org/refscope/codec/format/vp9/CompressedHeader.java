package org.refscope.codec.format.vp9;

import java.util.function.IntSupplier;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BoolDecoder;
import org.refscope.codec.support.bits.StreamException;

/**
 * Reads VP9's compressed header, for the syntax view. Of the many flags that say whether a
 * probability is updated, only those that are set are listed, as the coded update.
 */
final class CompressedHeader {
  /** How likely it is, in 256ths, that a probability stays. */
  private static final int STAYS = 252;

  private static final int LARGEST_TRANSFORM = 3;

  /** Two planes, intra and inter, a band of three contexts and five of six, and three nodes. */
  private static final int TOKEN_PROBABILITIES = 2 * 2 * (3 + 5 * 6) * 3;

  private static final int SINGLE = 0;
  private static final int COMPOUND = 1;
  private static final int EITHER = 2;
  private static final int REFERENCE_CONTEXTS = 5;

  private final BitReader bits;
  private final BoolDecoder bools;
  private final Vp9Header header;

  CompressedHeader(BitReader bits, Vp9Header header) {
    this.bits = bits;
    this.header = header;
    bools = new BoolDecoder(bits, Math.min(header.compressedBytes, bits.bitsLeft() / 8));
  }

  void read() {
    if (bools.flag("marker_bit")) {
      throw new StreamException("marker_bit is 1");
    }
    int largest = header.tools.lossless ? 0 : bools.literal("tx_mode", 2);
    if (largest == LARGEST_TRANSFORM && bools.flag("tx_mode_select")) {
      updates("tx_probs_8x8", 2);
      updates("tx_probs_16x16", 4);
      updates("tx_probs_32x32", 6);
    }
    for (int size = 0; size <= largest; size++) {
      bits.structure(
          "coef_probs " + (4 << size) + "x" + (4 << size),
          () -> updates("coef_probs", bools.flag("update_probs") ? TOKEN_PROBABILITIES : 0));
    }
    updates("skip_prob", 3);
    if (header.kind == FrameKind.INTER) {
      readModes();
      bits.structure("mv_probs", this::readVectors);
    }
    if (bools.hasRunOver()) {
      throw new StreamException("the compressed header is longer than header_size_in_bytes");
    }
    bools.skipRest("padding");
  }

  private void readModes() {
    updates("inter_mode_probs", 7 * 3);
    updates("interp_filter_probs", header.switchableFilter ? 4 * 2 : 0);
    updates("is_inter_prob", 4);
    // Two references at once need one from the past and one from the future.
    boolean mayCombine =
        header.signBias[0] != header.signBias[1] || header.signBias[0] != header.signBias[2];
    int mode =
        mayCombine
            ? bools.named(
                "reference_mode",
                () -> bools.literal(1) == 0 ? SINGLE : COMPOUND + bools.literal(1))
            : SINGLE;
    updates("comp_mode_prob", mode == EITHER ? REFERENCE_CONTEXTS : 0);
    updates("single_ref_prob", mode != COMPOUND ? 2 * REFERENCE_CONTEXTS : 0);
    updates("comp_ref_prob", mode != SINGLE ? REFERENCE_CONTEXTS : 0);
    updates("y_mode_probs", 4 * 9);
    updates("partition_probs", 16 * 3);
  }

  private void readVectors() {
    vectorUpdates("mv_joint_probs", 3);
    for (int component = 0; component < 2; component++) {
      vectorUpdates("mv_sign_prob[" + component + "]", 1);
      vectorUpdates("mv_class_probs[" + component + "]", 10);
      vectorUpdates("mv_class0_bit_prob[" + component + "]", 1);
      vectorUpdates("mv_bits_prob[" + component + "]", 10);
    }
    for (int component = 0; component < 2; component++) {
      vectorUpdates("mv_class0_fr_probs[" + component + "]", 2 * 3);
      vectorUpdates("mv_fr_probs[" + component + "]", 3);
    }
    for (int component = 0; header.highPrecision && component < 2; component++) {
      vectorUpdates("mv_class0_hp_prob[" + component + "]", 1);
      vectorUpdates("mv_hp_prob[" + component + "]", 1);
    }
  }

  private void updates(String table, int count) {
    updates(table, count, this::readDifference);
  }

  private void vectorUpdates(String table, int count) {
    updates(table, count, () -> bools.literal(7));
  }

  private void updates(String table, int count, IntSupplier value) {
    for (int i = 0; i < count; i++) {
      if (bools.bool(STAYS)) {
        bools.named(table + "[" + i + "]", value);
      }
    }
  }

  /** Classes of 16, 16, 32 and 191 values; the last takes seven bits or eight. */
  private int readDifference() {
    int base = 0;
    for (int count : new int[] {4, 4, 5}) {
      if (bools.literal(1) == 0) {
        return base + bools.literal(count);
      }
      base += 1 << count;
    }
    int shortCodes = 256 - 191;
    int code = bools.literal(7);
    return base + (code < shortCodes ? code : 2 * code - shortCodes + bools.literal(1));
  }
}
