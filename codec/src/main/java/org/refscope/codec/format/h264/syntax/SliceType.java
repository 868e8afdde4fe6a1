package org.refscope.codec.format.h264.syntax;

import java.util.List;

/** The values of slice_type, in their coded order (Table 7-6). */
public enum SliceType {
  P,
  B,
  I,
  SP,
  SI;

  public static final List<SliceType> CODED_ORDER = List.of(values());

  /** The last intra mb_type, counted from {@link #firstIntraMbType} (Table 7-11). */
  public static final int I_PCM = 25;

  public boolean isIntra() {
    return this == I || this == SI;
  }

  /** The mb_type that stands for I_NxN in such a slice (7.4.5). */
  public int firstIntraMbType() {
    return switch (this) {
      case I -> 0;
      case SI -> 1;
      case P, SP -> 5;
      case B -> 23;
    };
  }

  /** How many reference lists such a slice has. */
  public int listCount() {
    if (isIntra()) {
      return 0;
    }
    return this == B ? 2 : 1;
  }
}
