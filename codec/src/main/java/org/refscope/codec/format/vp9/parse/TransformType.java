package org.refscope.codec.format.vp9.parse;

/** Which of a transform block's two directions use the ADST in place of the DCT. */
public final class TransformType {
  public static final int DCT = 0;

  /** The two bits of a type. */
  public static final int ADST_DOWN = 1;

  public static final int ADST_ACROSS = 2;

  private static final int BOTH = ADST_DOWN | ADST_ACROSS;

  /**
   * By intra mode. The residual grows away from the edges that a mode predicts from, as the ADST
   * does.
   */
  private static final int[] OF_MODE = {
    DCT, ADST_DOWN, ADST_ACROSS, DCT, BOTH, ADST_DOWN, ADST_ACROSS, ADST_ACROSS, ADST_DOWN, BOTH
  };

  private TransformType() {}

  /** The type in one quarter of a block's luma. Chroma always has the DCT. */
  public static int ofLuma(Block block, int quarter, boolean lossless) {
    return block.isInter() || lossless || block.transformSize == 3
        ? DCT
        : OF_MODE[block.modes[quarter]];
  }
}
