package org.refscope.codec.format.vp9.syntax;

import org.refscope.codec.support.bits.BitReader;

/** A frame's quantiser, and the steps that a qindex stands for. */
public final class Quantisation {
  static final int MAX_INDEX = 255;

  public int baseIndex;
  private int lumaDcDelta;
  private int chromaDcDelta;
  private int chromaAcDelta;

  void read(BitReader bits) {
    baseIndex = bits.bits("base_q_idx", 8);
    lumaDcDelta = readDelta(bits, "delta_q_y_dc");
    chromaDcDelta = readDelta(bits, "delta_q_uv_dc");
    chromaAcDelta = readDelta(bits, "delta_q_uv_ac");
  }

  public boolean isLossless() {
    return baseIndex == 0 && lumaDcDelta == 0 && chromaDcDelta == 0 && chromaAcDelta == 0;
  }

  public int dcStep(int index, boolean chroma, int bitDepth) {
    return step("dc_steps_" + bitDepth, index + (chroma ? chromaDcDelta : lumaDcDelta));
  }

  public int acStep(int index, boolean chroma, int bitDepth) {
    return step("ac_steps_" + bitDepth, index + (chroma ? chromaAcDelta : 0));
  }

  private static int step(String table, int index) {
    return Vp9Tables.named(table)[Math.max(0, Math.min(MAX_INDEX, index))];
  }

  private static int readDelta(BitReader bits, String element) {
    return bits.flag("delta_coded") ? SignedNumber.read(bits, element, 4) : 0;
  }
}
