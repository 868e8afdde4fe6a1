package org.refscope.codec.format.vp9.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;

/** A frame's loop filter settings. */
public final class LoopFilterParams {
  /** For intra blocks and the three references; then for ZEROMV and the other inter modes. */
  public static final List<Integer> DEFAULT_DELTAS = List.of(1, 0, -1, -1, 0, 0);

  static final int MAX_LEVEL = 63;
  private static final int REFERENCE_DELTAS = 4;

  /** At 0 the whole frame stays unfiltered. */
  public int level;

  public int sharpness;
  public boolean usesDeltas;

  /** Bit n is set if delta n is sent. */
  public int sentDeltas;

  List<Integer> deltas = DEFAULT_DELTAS;

  void read(BitReader bits) {
    level = bits.bits("loop_filter_level", 6);
    sharpness = bits.bits("loop_filter_sharpness", 3);
    usesDeltas = bits.flag("loop_filter_delta_enabled");
    if (usesDeltas && bits.flag("loop_filter_delta_update")) {
      List<Integer> changed = new ArrayList<>(deltas);
      for (int i = 0; i < changed.size(); i++) {
        boolean ofReference = i < REFERENCE_DELTAS;
        if (bits.flag(ofReference ? "update_ref_delta" : "update_mode_delta")) {
          changed.set(
              i,
              SignedNumber.read(
                  bits, ofReference ? "loop_filter_ref_deltas" : "loop_filter_mode_deltas", 6));
          sentDeltas |= 1 << i;
        }
      }
      deltas = List.copyOf(changed);
    }
  }

  /** The level of a block, from that of its segment. An intra block has reference 0. */
  public int levelOf(int segmentLevel, int reference, boolean zeroMode) {
    if (!usesDeltas) {
      return segmentLevel;
    }
    int delta =
        deltas.get(reference)
            + (reference == 0 ? 0 : deltas.get(REFERENCE_DELTAS + (zeroMode ? 0 : 1)));
    // The deltas count double in the upper half of the levels.
    return Math.max(0, Math.min(MAX_LEVEL, segmentLevel + (delta << (level >> 5))));
  }
}
