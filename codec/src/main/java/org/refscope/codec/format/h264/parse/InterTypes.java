package org.refscope.codec.format.h264.parse;

/** The shapes and lists of inter macroblock and sub-macroblock types (Tables 7-13 to 7-18). */
public final class InterTypes {
  static final int B_8X8 = 22;
  public static final int P_8X8_REF0 = 4;

  // A bit for each list that a partition uses; for types 4 to 21, each entry serves two.
  private static final byte[] B_FIRST = {1, 2, 1, 2, 1, 2, 3, 3, 3};
  private static final byte[] B_SECOND = {1, 2, 2, 1, 3, 3, 1, 2, 3};
  private static final byte[] B_SUB_LISTS = {0, 1, 2, 3, 1, 1, 2, 2, 3, 3, 1, 2, 3};
  private static final byte[] B_SUB_SHAPES = {0, 0, 0, 0, 1, 2, 1, 2, 1, 2, 3, 3, 3};

  private InterTypes() {}

  public static int shape(boolean inBSlice, int mbType) {
    if (!inBSlice) {
      return Math.min(mbType, MbType.QUARTERS);
    }
    if (mbType < 4) {
      return MbType.WHOLE;
    }
    return mbType == B_8X8 ? MbType.QUARTERS : MbType.ROWS + (mbType & 1);
  }

  /** A bit for each list that a partition of a type other than 8x8 uses. */
  public static int lists(boolean inBSlice, int mbType, int part) {
    if (!inBSlice) {
      return 1;
    }
    return mbType < 4 ? mbType : (part == 0 ? B_FIRST : B_SECOND)[(mbType - 4) / 2];
  }

  public static int subShape(boolean inBSlice, int subMbType) {
    return inBSlice ? B_SUB_SHAPES[subMbType] : subMbType;
  }

  /** A bit for each list that a sub-macroblock uses; 0 for a direct one. */
  public static int subLists(boolean inBSlice, int subMbType) {
    return inBSlice ? B_SUB_LISTS[subMbType] : 1;
  }
}
