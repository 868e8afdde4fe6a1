package org.refscope.codec.format.av1.picture;

import org.refscope.codec.model.Area;

/**
 * One block's mode info (5.11.5). Places count cells of 4×4 luma samples. The parser fills a block
 * in, and uses it again for a later frame once this one is decoded.
 */
public final class Block {
  /** An absent reference, mode or place. */
  public static final int NONE = -1;

  /** The references. An intra block and a block copy have the first. */
  public static final int INTRA = 0;

  public static final int LAST = 1;
  public static final int LAST2 = 2;
  public static final int LAST3 = 3;
  public static final int GOLDEN = 4;
  public static final int BWDREF = 5;
  public static final int ALTREF2 = 6;
  public static final int ALTREF = 7;

  /** The last value of interp_filter, after the regular, smooth and sharp filters. */
  public static final int BILINEAR = 3;

  public static final int MAX_COLOURS = 8;

  /** Stands for whatever lies outside the tile or is not parsed yet. Nobody changes it. */
  public static final Block ABSENT = new Block();

  public int row;
  public int column;

  /** A {@link BlockSize}, and its sides in cells. */
  public int size;

  public int rows = 1;
  public int columns = 1;

  /** Of the small blocks that share 4×4 chroma samples, only the last has chroma. */
  public boolean hasChroma;

  /** Whether the tile goes on above it and to its left; for shared chroma, beyond the others. */
  public boolean hasAbove;

  public boolean hasLeft;
  public boolean chromaHasAbove;
  public boolean chromaHasLeft;

  /** Whether it only stands in for damaged data. */
  public boolean lost;

  public int segment;
  public boolean segmentPredicted;
  public boolean lossless;
  public int quantiserIndex;

  /** The four values of DeltaLF, a byte each; see {@link #filterDelta}. */
  public int filterDeltas;

  /** Whether it has no coefficients. */
  public boolean skip;

  public boolean skipMode;

  /** Whether it is predicted by a vector: from a reference, or by block copy. */
  public boolean hasVector;

  public int reference0;
  public int reference1 = NONE;

  /** A {@link Mode}, intra or inter. */
  public int yMode;

  public int uvMode;

  /** In steps of three degrees. */
  public int yAngleDelta;

  public int uvAngleDelta;

  /** How much of luma's detail goes into U and V, in eighths. */
  public int alphaU;

  public int alphaV;
  public int filterIntraMode;
  public int yPaletteSize;
  public int uvPaletteSize;

  /** Packed as {@link Mv} says. */
  public int mv0;

  public int mv1;

  /** The values of interp_filter. */
  public int verticalFilter;

  public int horizontalFilter;
  public MotionMode motionMode = MotionMode.SIMPLE;
  public Blend blend = Blend.NONE;

  /** The intra {@link Mode} of an inter-intra block. */
  public int interIntraMode;

  public int wedgeIndex;

  /** wedge_sign or mask_type. */
  public boolean invertsMask;

  /** The {@link TxSize} of all its chroma. */
  public int chromaTxSize;

  /** Places in {@link ParsedFrame#data}: eight colours for each plane, and two colour maps. */
  public int paletteAt;

  public int yColourMapAt;
  public int uvColourMapAt;

  /** The six parameters of its local warp, or {@link #NONE} if they cannot be used. */
  public int warpAt;

  /** Its {@link TransformBlock}s. */
  public int transformsAt;

  public int transformsEnd;

  /** With the partition, filter and delta syntax that leads it. */
  public int bits;

  /** Makes it a DC-predicted block with nothing else. */
  public void reset(int miRow, int miCol, int blockSize) {
    row = miRow;
    column = miCol;
    size = blockSize;
    rows = 1 << (BlockSize.log2Height(blockSize) - 2);
    columns = 1 << (BlockSize.log2Width(blockSize) - 2);
    lost = false;
    segment = 0;
    segmentPredicted = false;
    skip = false;
    skipMode = false;
    hasVector = false;
    reference0 = INTRA;
    reference1 = NONE;
    yMode = Mode.DC_PRED;
    uvMode = Mode.DC_PRED;
    yAngleDelta = 0;
    uvAngleDelta = 0;
    filterIntraMode = NONE;
    yPaletteSize = 0;
    uvPaletteSize = 0;
    mv0 = 0;
    mv1 = 0;
    motionMode = MotionMode.SIMPLE;
    blend = Blend.NONE;
    warpAt = NONE;
  }

  public boolean isInter() {
    return reference0 > INTRA;
  }

  public boolean isCompound() {
    return reference1 > INTRA;
  }

  public boolean isInterIntra() {
    return reference1 == INTRA;
  }

  /** Whether both sides have 8 samples or more, which most inter tools need. */
  public boolean isAtLeast8x8() {
    return rows > 1 && columns > 1;
  }

  /** Its first (0) or second (1) reference. */
  public int reference(int list) {
    return list == 0 ? reference0 : reference1;
  }

  public int mv(int list) {
    return list == 0 ? mv0 : mv1;
  }

  public int paletteSize(int plane) {
    return plane == 0 ? yPaletteSize : uvPaletteSize;
  }

  /** Where a plane's palette lies in {@link ParsedFrame#data}. */
  public int coloursAt(int plane) {
    return paletteAt + plane * MAX_COLOURS;
  }

  /** In luma samples; it may reach beyond the frame. */
  public Area area() {
    return new Area(4 * column, 4 * row, 4 * columns, 4 * rows);
  }

  /** The luma sample just left of its centre, where motion models are evaluated. */
  public int centreX() {
    return 4 * column + 2 * columns - 1;
  }

  /** The luma sample just above its centre. */
  public int centreY() {
    return 4 * row + 2 * rows - 1;
  }

  /** DeltaLF[index]. Without delta_lf_multi only index 0 counts. */
  public int filterDelta(int index) {
    return (byte) (filterDeltas >> (8 * index));
  }
}
