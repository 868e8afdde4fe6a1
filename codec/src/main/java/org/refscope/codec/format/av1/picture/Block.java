package org.refscope.codec.format.av1.picture;

/** One block's mode info (5.11.5). Places and sizes count units of 4×4 luma samples. */
public final class Block {
  /** A value of {@link #reference1}. */
  public static final int NONE = -1;

  /** The reference of an intra block. LAST to ALTREF follow as 1 to 7. */
  public static final int INTRA = 0;

  public int row;
  public int column;

  /** A {@link BlockSize}. */
  public int size;

  public int segment;
  public boolean lossless;

  /** Whether it has no coefficients. */
  public boolean skip;

  /** Whether it is predicted by a vector: from a reference, or by block copy. */
  public boolean hasVector;

  public int reference0;
  public int reference1;

  /** A {@link Mode}, intra or inter. */
  public int yMode;

  /** The {@link TxSize} of all its chroma. */
  public int chromaTxSize;

  /** The four values of DeltaLF, a byte each; see {@link #filterDelta}. */
  public int filterDeltas;

  public boolean isInter() {
    return reference0 > INTRA;
  }

  /** DeltaLF[index]. Without delta_lf_multi only index 0 counts. */
  public int filterDelta(int index) {
    return (byte) (filterDeltas >> (8 * index));
  }
}
