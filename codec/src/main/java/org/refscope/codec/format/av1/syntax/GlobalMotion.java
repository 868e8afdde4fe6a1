package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.support.bits.BitReader;

/** Reads the global motion of each reference (5.9.24), as far as the header's length needs. */
final class GlobalMotion {
  /** The bits of a parameter's magnitude. */
  private static final int WARP_BITS = 12;

  private static final int TRANSLATION_ONLY_BITS = 9;
  private static final int FIRST_CLASS_BITS = 3;

  private GlobalMotion() {}

  /** Returns whether any reference has global motion. */
  static boolean read(BitReader bits, boolean highPrecision) {
    boolean any = false;
    for (String name : FrameHeader.REFERENCE_NAMES) {
      any |= bits.within(name, () -> readReference(bits, highPrecision));
    }
    return any;
  }

  private static boolean readReference(BitReader bits, boolean highPrecision) {
    if (!bits.flag("is_global")) {
      return false;
    }
    int warpParameters = bits.flag("is_rot_zoom") ? 2 : bits.flag("is_translation") ? 0 : 4;
    for (int i = 0; i < warpParameters; i++) {
      readParameter(bits, 2 + i, WARP_BITS);
    }
    int translationBits =
        warpParameters > 0 ? WARP_BITS : TRANSLATION_ONLY_BITS - (highPrecision ? 0 : 1);
    readParameter(bits, 0, translationBits);
    readParameter(bits, 1, translationBits);
    return true;
  }

  /** Its distance from the earlier value, in classes that double in size (5.9.28). */
  private static void readParameter(BitReader bits, int index, int magnitudeBits) {
    bits.structure(
        "gm_params[" + index + "]",
        () -> {
          int valuesLeft = (2 << magnitudeBits) + 1;
          for (int step = 0; ; step++) {
            int classBits = FIRST_CLASS_BITS + Math.max(0, step - 1);
            if (valuesLeft <= 3 << classBits) {
              Numbers.below(bits, "subexp_final_bits", valuesLeft);
              return;
            }
            if (!bits.flag("subexp_more_bits")) {
              bits.bits("subexp_bits", classBits);
              return;
            }
            valuesLeft -= 1 << classBits;
          }
        });
  }
}
