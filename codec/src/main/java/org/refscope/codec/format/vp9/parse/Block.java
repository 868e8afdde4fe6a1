package org.refscope.codec.format.vp9.parse;

/**
 * One coded block. It lies on a grid of cells of 8x8 samples; below 8x8, it fills one cell and is
 * predicted in two or four parts. Only the parser writes to it, and uses it again for later frames.
 */
public final class Block {
  /** In place of a reference: the first of an intra block, and the second of a single one. */
  public static final int NONE = 0;

  public static final int LAST = 1;
  public static final int GOLDEN = 2;
  public static final int ALTREF = 3;

  /** In cells. */
  public int row;

  public int column;

  /** Of the samples that are predicted as one, from 2 to 6. */
  public int log2Width;

  public int log2Height;

  public int tile;

  /** The first column of its tile. */
  public int tileStart;

  public int segment;
  public int bits;

  /** Whether its data are damaged, and it only conceals that. */
  public boolean lost;

  /** Whether the syntax says that it has no levels. */
  public boolean skip;

  /**
   * Whether it counts as skipped: also an inter block of 8x8 or more whose levels are all absent.
   */
  public boolean empty;

  /** From 0 for 4x4 to 3 for 32x32. */
  public int transformSize;

  public int firstReference;
  public int secondReference;
  public int chromaMode;
  public int filter;
  public int filterLevel;

  /** Where its transform blocks start in the frame's {@link Levels}. */
  public int firstLevel;

  /** Of each quarter, row by row. The last stands for the whole block. */
  public final int[] modes = new int[4];

  boolean segmentPredicted;

  /** Of each quarter, towards the first and the second reference. */
  private final int[] vectors = new int[8];

  public int x() {
    return 8 * column;
  }

  public int y() {
    return 8 * row;
  }

  public int cellsAcross() {
    return ((1 << log2Width) + 7) >> 3;
  }

  public int cellsDown() {
    return ((1 << log2Height) + 7) >> 3;
  }

  public boolean isBelow8x8() {
    return log2Width < 3 || log2Height < 3;
  }

  public boolean isInter() {
    return firstReference != NONE;
  }

  public boolean isCompound() {
    return secondReference != NONE;
  }

  public int referenceCount() {
    return (isInter() ? 1 : 0) + (isCompound() ? 1 : 0);
  }

  public int reference(int which) {
    return which == 0 ? firstReference : secondReference;
  }

  boolean uses(int reference) {
    return firstReference == reference || secondReference == reference;
  }

  public int mode() {
    return modes[3];
  }

  public int vector(int quarter, int which) {
    return vectors[2 * quarter + which];
  }

  public int vector(int which) {
    return vector(3, which);
  }

  /** The quarter of its cell in which a position lies, given in units of 4 samples. */
  public static int quarterAt(int x, int y) {
    return 2 * (y & 1) + (x & 1);
  }

  /** The first quarter of the part that holds a quarter. */
  public int partOf(int quarter) {
    return (log2Width == 2 ? quarter & 1 : 0) | (log2Height == 2 ? quarter & 2 : 0);
  }

  /** The largest transform that fits into one of its planes. */
  public int largestTransform(int shiftX, int shiftY) {
    return Math.max(0, Math.min(3, Math.min(log2Width - shiftX, log2Height - shiftY) - 2));
  }

  public int transformSizeIn(int shiftX, int shiftY) {
    return Math.min(transformSize, largestTransform(shiftX, shiftY));
  }

  /** Sets the part that starts with a quarter. */
  void setPart(int part, int mode, int firstVector, int secondVector) {
    for (int quarter = part; quarter < 4; quarter++) {
      if (partOf(quarter) == part) {
        modes[quarter] = mode;
        vectors[2 * quarter] = firstVector;
        vectors[2 * quarter + 1] = secondVector;
      }
    }
  }
}
