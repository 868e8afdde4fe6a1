package org.refscope.codec.format.h264.parse;

import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.support.bits.ArithmeticDecoder;

/**
 * The binarisations of mb_type and sub_mb_type (9.3.2.5), with their contexts (9.3.3.1). Contexts
 * go by the standard's ctxIdx.
 */
final class CabacMbTypes {
  private final ArithmeticDecoder cabac;
  private final Cursor cursor;

  CabacMbTypes(ArithmeticDecoder cabac, Cursor cursor) {
    this.cabac = cabac;
    this.cursor = cursor;
  }

  int mbType() {
    return switch (cursor.slice.header.type) {
      case I -> intraInIntraSlice();
      case SI ->
          cabac.decode(neighboursThatAreNot(MbType.SWITCHING_INTRA)) == 0
              ? 0
              : 1 + intraInIntraSlice();
      case P, SP -> inPSlice();
      case B -> inBSlice();
    };
  }

  int subMbType() {
    if (cursor.slice.header.type == SliceType.B) {
      return subInBSlice();
    }
    if (cabac.decode(21) != 0) {
      return 0;
    }
    return cabac.decode(22) == 0 ? 1 : 3 - cabac.decode(23);
  }

  /** How many of the left and upper neighbours are available and lack {@code flags}. */
  int neighboursThatAreNot(int flags) {
    int left = cursor.typeOf(cursor.left);
    int above = cursor.typeOf(cursor.above);
    return (left != 0 && !MbType.is(left, flags) ? 1 : 0)
        + (above != 0 && !MbType.is(above, flags) ? 1 : 0);
  }

  private int intraInIntraSlice() {
    int increment = isNotINxN(cursor.typeOf(cursor.left)) + isNotINxN(cursor.typeOf(cursor.above));
    return cabac.decode(3 + increment) == 0 ? 0 : intra16x16(6, 7, 8, 9, 10);
  }

  private static int isNotINxN(int type) {
    return type != 0 && (type & (MbType.INTRA_NXN | MbType.SWITCHING_INTRA)) != MbType.INTRA_NXN
        ? 1
        : 0;
  }

  private int intraSuffix(int base) {
    return cabac.decode(base) == 0
        ? 0
        : intra16x16(base + 1, base + 2, base + 2, base + 3, base + 3);
  }

  private int intra16x16(int luma, int chroma, int chromaAc, int modeHigh, int modeLow) {
    if (cabac.terminate()) {
      return SliceType.I_PCM;
    }
    int type = 1 + 12 * cabac.decode(luma);
    if (cabac.decode(chroma) != 0) {
      type += 4 + 4 * cabac.decode(chromaAc);
    }
    return type + 2 * cabac.decode(modeHigh) + cabac.decode(modeLow);
  }

  private int inPSlice() {
    if (cabac.decode(14) != 0) {
      return 5 + intraSuffix(17);
    }
    return cabac.decode(15) == 0 ? 3 * cabac.decode(16) : 2 - cabac.decode(17);
  }

  private int inBSlice() {
    if (cabac.decode(27 + neighboursThatAreNot(MbType.DIRECT)) == 0) {
      return 0;
    }
    if (cabac.decode(30) == 0) {
      return 1 + cabac.decode(32);
    }
    int code = cabac.decode(31);
    for (int i = 0; i < 3; i++) {
      code = 2 * code + cabac.decode(32);
    }
    return switch (code) {
      case 13 -> 23 + intraSuffix(32);
      case 14 -> 11;
      case 15 -> 22;
      default -> code < 8 ? code + 3 : 2 * code + cabac.decode(32) - 4;
    };
  }

  private int subInBSlice() {
    if (cabac.decode(36) == 0) {
      return 0;
    }
    if (cabac.decode(37) == 0) {
      return 1 + cabac.decode(39);
    }
    int type = 3;
    if (cabac.decode(38) != 0) {
      if (cabac.decode(39) != 0) {
        return 11 + cabac.decode(39);
      }
      type = 7;
    }
    return type + 2 * cabac.decode(39) + cabac.decode(39);
  }
}
