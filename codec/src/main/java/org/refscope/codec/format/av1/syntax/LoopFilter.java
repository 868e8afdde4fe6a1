package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.support.bits.BitReader;

/** A frame's deblocking settings (5.9.11). */
public final class LoopFilter {
  /** No filtering, and the deltas that a frame without a primary reference starts from. */
  static final LoopFilter OFF = new LoopFilter();

  private static final int REFERENCE_DELTAS = 8;
  private static final int DELTA_BITS = 7;

  /** For vertical luma edges, horizontal luma edges, U and V. */
  public final int[] levels = new int[4];

  public int sharpness;
  public boolean usesDeltas;

  /** Whether it uses a delta that it does not send. */
  public boolean keepsDeltas;

  /** For intra and the seven references, then for two classes of mode. */
  private byte[] deltas = {1, 0, 0, 0, -1, 0, -1, -1, 0, 0};

  private LoopFilter() {}

  static LoopFilter read(BitReader bits, ColourConfig colour, LoopFilter earlier) {
    LoopFilter filter = new LoopFilter();
    filter.deltas = earlier.deltas;
    filter.levels[0] = bits.bits("loop_filter_level[0]", 6);
    filter.levels[1] = bits.bits("loop_filter_level[1]", 6);
    if (colour.hasChroma() && filter.isOn()) {
      filter.levels[2] = bits.bits("loop_filter_level[2]", 6);
      filter.levels[3] = bits.bits("loop_filter_level[3]", 6);
    }
    filter.sharpness = bits.bits("loop_filter_sharpness", 3);
    filter.usesDeltas = bits.flag("loop_filter_delta_enabled");
    filter.keepsDeltas = filter.usesDeltas;
    if (filter.usesDeltas && bits.flag("loop_filter_delta_update")) {
      filter.readDeltas(bits);
    }
    return filter;
  }

  public boolean isOn() {
    return levels[0] != 0 || levels[1] != 0;
  }

  /** For intra (0), or LAST (1) to ALTREF (7). */
  public int referenceDelta(int reference) {
    return deltas[reference];
  }

  /** For the global modes (0), or the other inter modes (1). */
  public int modeDelta(int modeClass) {
    return deltas[REFERENCE_DELTAS + modeClass];
  }

  private void readDeltas(BitReader bits) {
    deltas = deltas.clone();
    keepsDeltas = false;
    for (int i = 0; i < deltas.length; i++) {
      boolean ofReference = i < REFERENCE_DELTAS;
      if (bits.flag(ofReference ? "update_ref_delta" : "update_mode_delta")) {
        String element = ofReference ? "loop_filter_ref_deltas" : "loop_filter_mode_deltas";
        deltas[i] = (byte) bits.signed(element, DELTA_BITS);
      } else {
        keepsDeltas = true;
      }
    }
  }
}
