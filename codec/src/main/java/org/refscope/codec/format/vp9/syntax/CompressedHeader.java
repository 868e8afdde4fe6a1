package org.refscope.codec.format.vp9.syntax;

import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BoolDecoder;
import org.refscope.codec.support.bits.StreamException;

/**
 * A frame's compressed header: its transform and reference modes, and its changes to the
 * probabilities. Of the many flags that say whether one changes, the syntax view lists only those
 * that are set, as the coded update.
 */
public final class CompressedHeader {
  /** How many references the frame's inter blocks have. */
  public enum ReferenceMode {
    SINGLE,
    COMPOUND,
    EITHER
  }

  /** How likely it is, in 256ths, that a probability stays. */
  private static final int STAYS = 252;

  private static final int TRANSFORM_SIZES = 4;

  /** The shortest codes stand for every thirteenth distance, from 7 on. */
  private static final int COARSE_CODES = 20;

  private static final int COARSE_STEP = 13;
  private static final int FIRST_COARSE = 7;

  /** From 0 for 4x4 to 3 for 32x32. */
  public int largestTransform;

  public boolean blocksChooseTransform;
  public ReferenceMode referenceMode = ReferenceMode.SINGLE;

  private final BitReader bits;
  private final BoolDecoder bools;
  private final Vp9Header header;
  private final int[] probabilities;

  /** Reading it changes {@code probabilities}. */
  public CompressedHeader(BitReader bits, Vp9Header header, Probabilities probabilities) {
    this.bits = bits;
    this.header = header;
    this.probabilities = probabilities.values;
    bools = new BoolDecoder(bits, Math.min(header.compressedBytes, bits.bitsLeft() / 8));
  }

  public void read() {
    if (bools.flag("marker_bit")) {
      throw new StreamException("marker_bit is 1");
    }
    largestTransform = header.quantisation.isLossless() ? 0 : bools.literal("tx_mode", 2);
    blocksChooseTransform = largestTransform == TRANSFORM_SIZES - 1 && bools.flag("tx_mode_select");
    if (blocksChooseTransform) {
      Symbol.TRANSFORM_SIZE.forEach(this::update);
    }
    for (int size = 0; size <= largestTransform; size++) {
      int count = Symbol.TOKEN.size() / TRANSFORM_SIZES;
      int first = size * count;
      bits.structure(
          "coef_probs " + (4 << size) + "x" + (4 << size),
          () -> update(Symbol.TOKEN, first, bools.flag("update_probs") ? count : 0));
    }
    update(Symbol.SKIP);
    if (!header.isIntra()) {
      readModes();
      bits.structure("mv_probs", this::readVectors);
    }
    if (bools.hasRunOver()) {
      throw new StreamException("the compressed header is longer than header_size_in_bytes");
    }
    bools.skipRest("padding");
  }

  private void readModes() {
    update(Symbol.INTER_MODE);
    if (header.filter == Vp9Header.SWITCHABLE_FILTER) {
      update(Symbol.FILTER);
    }
    update(Symbol.IS_INTER);
    // Two references at once need one from the past and one from the future.
    if (header.signBias[0] != header.signBias[1] || header.signBias[0] != header.signBias[2]) {
      int coded =
          bools.named("reference_mode", () -> bools.literal(1) == 0 ? 0 : 1 + bools.literal(1));
      referenceMode = ReferenceMode.values()[coded];
    }
    if (referenceMode == ReferenceMode.EITHER) {
      update(Symbol.COMPOUND);
    }
    if (referenceMode != ReferenceMode.COMPOUND) {
      update(Symbol.SINGLE_REFERENCE);
    }
    if (referenceMode != ReferenceMode.SINGLE) {
      update(Symbol.COMPOUND_REFERENCE);
    }
    update(Symbol.LUMA_MODE);
    update(Symbol.PARTITION);
  }

  private void readVectors() {
    replace(Symbol.VECTOR_JOINT.table, Symbol.VECTOR_JOINT.offset, Symbol.VECTOR_JOINT.size());
    replaceByComponent(
        Symbol.VECTOR_SIGN, Symbol.VECTOR_CLASS, Symbol.SHORT_VECTOR_BIT, Symbol.VECTOR_BIT);
    replaceByComponent(Symbol.SHORT_VECTOR_QUARTERS, Symbol.VECTOR_QUARTERS);
    if (header.highPrecision) {
      replaceByComponent(Symbol.SHORT_VECTOR_EIGHTH, Symbol.VECTOR_EIGHTH);
    }
  }

  private void replaceByComponent(Symbol... symbols) {
    for (int component = 0; component < 2; component++) {
      for (Symbol symbol : symbols) {
        int count = symbol.size() / 2;
        replace(symbol.table + "[" + component + "]", symbol.offset + component * count, count);
      }
    }
  }

  /** A vector's probabilities are sent whole, as odd numbers. */
  private void replace(String name, int offset, int count) {
    for (int i = 0; i < count; i++) {
      if (bools.bool(STAYS)) {
        probabilities[offset + i] =
            2 * bools.named(name + "[" + i + "]", () -> bools.literal(7)) + 1;
      }
    }
  }

  private void update(Symbol symbol) {
    update(symbol, 0, symbol.size());
  }

  private void update(Symbol symbol, int first, int count) {
    for (int i = 0; i < count; i++) {
      if (bools.bool(STAYS)) {
        int code = bools.named(symbol.table + "[" + i + "]", this::readDifference);
        int at = symbol.offset + first + i;
        probabilities[at] = moved(probabilities[at], distanceOf(code));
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

  /** The codes after the coarse ones count through the distances that are left. */
  private static int distanceOf(int code) {
    if (code < COARSE_CODES) {
      return FIRST_COARSE + COARSE_STEP * code;
    }
    int fine = Math.min(code, 253) - COARSE_CODES;
    return 1 + fine + (fine + COARSE_STEP - FIRST_COARSE) / (COARSE_STEP - 1);
  }

  /** Distances alternate around the old value, until the nearer end of the range is used up. */
  private static int moved(int probability, int distance) {
    return probability <= 128
        ? 1 + around(probability - 1, distance)
        : 255 - around(255 - probability, distance);
  }

  private static int around(int centre, int distance) {
    if (distance > 2 * centre) {
      return distance;
    }
    return distance % 2 == 1 ? centre - (distance + 1) / 2 : centre + distance / 2;
  }
}
