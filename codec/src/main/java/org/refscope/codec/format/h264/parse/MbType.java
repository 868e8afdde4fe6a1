package org.refscope.codec.format.h264.parse;

/** A macroblock's type and modes, packed into an int. Zero is a macroblock that was not decoded. */
public final class MbType {
  public static final int INTRA_NXN = 1;
  public static final int INTRA_16X16 = 1 << 1;
  public static final int PCM = 1 << 2;
  public static final int INTER = 1 << 3;

  /** An SI macroblock, which is also {@link #INTRA_NXN}. */
  public static final int SWITCHING_INTRA = 1 << 4;

  public static final int SKIP = 1 << 5;

  /** B_Skip or B_Direct_16x16. */
  public static final int DIRECT = 1 << 6;

  /** A macroblock of a field picture, or of a field pair in an MBAFF frame. */
  public static final int FIELD = 1 << 7;

  public static final int TRANSFORM_8X8 = 1 << 8;

  /** SVC's I_BL, predicted from the samples of the layer below; with PCM, a copy of its PCM. */
  public static final int INTRA_BASE = 1 << 9;

  public static final int INTRA = INTRA_NXN | INTRA_16X16 | PCM | INTRA_BASE;

  /** SVC's base_mode_flag: the type and motion come from the layer below. */
  public static final int BASE_MODE = 1 << 26;

  /** In SVC, its coefficients are added to those of the layer below (refinementFlag, G.8.5.1). */
  public static final int REFINES = 1 << 27;

  // How a macroblock or one of its quadrants is split.
  public static final int WHOLE = 0;
  public static final int ROWS = 1;
  public static final int COLUMNS = 2;
  public static final int QUARTERS = 3;

  private static final int SHAPE_SHIFT = 10;
  private static final int DIRECT_QUADRANTS_SHIFT = 12;
  private static final int SUB_SHAPES_SHIFT = 16;
  // An intra macroblock has no quadrants, so its modes take their place.
  private static final int LUMA_MODE_SHIFT = 16;
  private static final int CHROMA_MODE_SHIFT = 24;

  private MbType() {}

  public static boolean is(int type, int flags) {
    return (type & flags) != 0;
  }

  public static int shape(int type) {
    return type >> SHAPE_SHIFT & 3;
  }

  public static int subShape(int type, int quadrant) {
    return type >> (SUB_SHAPES_SHIFT + 2 * quadrant) & 3;
  }

  /** Whether an inter macroblock has partitions smaller than 8x8. */
  public static boolean splitsQuadrants(int type) {
    return (type >> SUB_SHAPES_SHIFT & 0xff) != 0;
  }

  public static boolean isDirectQuadrant(int type, int quadrant) {
    return (type >> (DIRECT_QUADRANTS_SHIFT + quadrant) & 1) != 0;
  }

  /** Intra16x16PredMode. */
  public static int lumaMode(int type) {
    return type >> LUMA_MODE_SHIFT & 3;
  }

  /** The intra_chroma_pred_mode; 0 for any other macroblock than an intra one. */
  public static int chromaMode(int type) {
    return type >> CHROMA_MODE_SHIFT & 3;
  }

  /** The coded_block_pattern that an Intra_16x16 type from 1 to 24 implies (Table 7-11). */
  public static int patternOfIntra16x16(int intraType) {
    int chroma = (intraType - 1) / 4 % 3;
    return 16 * chroma + (intraType > 12 ? 15 : 0);
  }

  /** How many parts a shape has. */
  public static int partCount(int shape) {
    return shape == WHOLE ? 1 : Math.max(2, 2 * shape - 2);
  }

  /** The width of a shape's parts, where the whole is {@code size} wide. */
  public static int partWidth(int shape, int size) {
    return shape >= COLUMNS ? size / 2 : size;
  }

  public static int partHeight(int shape, int size) {
    return (shape & 1) != 0 ? size / 2 : size;
  }

  public static int partX(int shape, int part, int size) {
    return shape >= COLUMNS ? (part & 1) * size / 2 : 0;
  }

  public static int partY(int shape, int part, int size) {
    return (shape == ROWS ? part : part >> 1) * size / 2;
  }

  public static int ofShape(int shape) {
    return shape << SHAPE_SHIFT;
  }

  public static int ofSubShape(int quadrant, int shape) {
    return shape << (SUB_SHAPES_SHIFT + 2 * quadrant);
  }

  public static int ofDirectQuadrants(int mask) {
    return mask << DIRECT_QUADRANTS_SHIFT;
  }

  public static int ofLumaMode(int mode) {
    return mode << LUMA_MODE_SHIFT;
  }

  public static int ofChromaMode(int mode) {
    return mode << CHROMA_MODE_SHIFT;
  }
}
