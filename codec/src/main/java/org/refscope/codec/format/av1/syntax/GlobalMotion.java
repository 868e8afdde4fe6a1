package org.refscope.codec.format.av1.syntax;

import java.util.Arrays;
import org.refscope.codec.support.bits.BitReader;

/** The global motion of each reference (5.9.24). References count from LAST as 0. */
public final class GlobalMotion {
  /** The kinds, each of which includes those before it. */
  public static final int IDENTITY = 0;

  public static final int TRANSLATION = 1;
  public static final int ROTATION_AND_ZOOM = 2;
  public static final int AFFINE = 3;

  /** The fraction bits of a parameter. */
  public static final int PRECISION_BITS = 16;

  /** A parameter of 1.0. */
  public static final int ONE = 1 << PRECISION_BITS;

  private static final int[] NO_MOTION = {0, 0, ONE, 0, 0, ONE};

  static final GlobalMotion NONE = new GlobalMotion();

  /** The bits of a parameter's magnitude. */
  private static final int WARP_BITS = 12;

  private static final int FIRST_CLASS_BITS = 3;

  private final int[] kinds = new int[FrameHeader.REFERENCE_NAMES.size()];
  private final int[][] parameters = new int[kinds.length][];

  private GlobalMotion() {
    Arrays.fill(parameters, NO_MOTION);
  }

  static GlobalMotion read(BitReader bits, boolean highPrecision, GlobalMotion earlier) {
    GlobalMotion motion = new GlobalMotion();
    for (int i = 0; i < motion.kinds.length; i++) {
      int name = i;
      bits.structure(
          FrameHeader.REFERENCE_NAMES.get(name),
          () -> motion.readReference(bits, name, highPrecision, earlier.parameters[name]));
    }
    return motion.isUsed() ? motion : NONE;
  }

  public boolean isUsed() {
    return Arrays.stream(kinds).anyMatch(kind -> kind != IDENTITY);
  }

  public int kind(int name) {
    return kinds[name];
  }

  /** The translation in x and y, then the 2×2 matrix row by row. Nobody changes the array. */
  public int[] parameters(int name) {
    return parameters[name];
  }

  private void readReference(BitReader bits, int name, boolean highPrecision, int[] earlier) {
    if (!bits.flag("is_global")) {
      return;
    }
    int kind =
        bits.flag("is_rot_zoom")
            ? ROTATION_AND_ZOOM
            : bits.flag("is_translation") ? TRANSLATION : AFFINE;
    int[] own = NO_MOTION.clone();
    for (int i = 2; i < 2 * kind; i++) {
      own[i] = readParameter(bits, i, WARP_BITS, 15, earlier[i]);
    }
    if (kind == ROTATION_AND_ZOOM) {
      own[4] = -own[3];
      own[5] = own[2];
    }
    int fractionBits = kind > TRANSLATION ? 6 : highPrecision ? 3 : 2;
    for (int i = 0; i < 2; i++) {
      own[i] = readParameter(bits, i, 6 + fractionBits, fractionBits, earlier[i]);
    }
    kinds[name] = kind;
    parameters[name] = own;
  }

  /** 5.9.25. */
  private static int readParameter(
      BitReader bits, int index, int magnitudeBits, int fractionBits, int earlier) {
    int shift = PRECISION_BITS - fractionBits;
    int limit = 1 << magnitudeBits;
    int count = 2 * limit + 1;
    int distance = bits.within("gm_params[" + index + "]", () -> readDistance(bits, count));
    int predicted = (earlier - NO_MOTION[index]) >> shift;
    int value = Recentring.valueAt(distance, predicted + limit, count) - limit;
    return (value << shift) + NO_MOTION[index];
  }

  /** Its distance from the earlier value, in classes that double in size (5.9.28). */
  private static int readDistance(BitReader bits, int count) {
    int first = 0;
    for (int step = 0; ; step++) {
      int classBits = FIRST_CLASS_BITS + Math.max(0, step - 1);
      if (count - first <= 3 << classBits) {
        return first + Numbers.below(bits, "subexp_final_bits", count - first);
      }
      if (!bits.flag("subexp_more_bits")) {
        return first + bits.bits("subexp_bits", classBits);
      }
      first += 1 << classBits;
    }
  }
}
