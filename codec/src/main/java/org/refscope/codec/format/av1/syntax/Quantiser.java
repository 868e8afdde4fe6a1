package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.support.bits.BitReader;

/** A frame's quantiser settings (5.9.12). */
public final class Quantiser {
  private static final int DELTA_BITS = 7;

  public final int baseIndex;
  public final boolean usesMatrices;

  /** By plane. */
  public final int[] dcDeltas = new int[3];

  public final int[] acDeltas = new int[3];
  public final int[] matrixLevels = new int[3];

  Quantiser(BitReader bits, ColourConfig colour) {
    baseIndex = bits.bits("base_q_idx", 8);
    dcDeltas[0] = readDelta(bits, "delta_q_y_dc");
    if (colour.hasChroma()) {
      boolean separate = colour.separateChromaQuantisers() && bits.flag("diff_uv_delta");
      dcDeltas[1] = readDelta(bits, "delta_q_u_dc");
      acDeltas[1] = readDelta(bits, "delta_q_u_ac");
      dcDeltas[2] = separate ? readDelta(bits, "delta_q_v_dc") : dcDeltas[1];
      acDeltas[2] = separate ? readDelta(bits, "delta_q_v_ac") : acDeltas[1];
    }
    usesMatrices = bits.flag("using_qmatrix");
    if (usesMatrices) {
      matrixLevels[0] = bits.bits("qm_y", 4);
      matrixLevels[1] = bits.bits("qm_u", 4);
      matrixLevels[2] = colour.separateChromaQuantisers() ? bits.bits("qm_v", 4) : matrixLevels[1];
    }
  }

  boolean hasDeltas() {
    return (dcDeltas[0] | dcDeltas[1] | dcDeltas[2] | acDeltas[1] | acDeltas[2]) != 0;
  }

  private static int readDelta(BitReader bits, String element) {
    return bits.flag("delta_coded") ? bits.signed(element, DELTA_BITS) : 0;
  }
}
