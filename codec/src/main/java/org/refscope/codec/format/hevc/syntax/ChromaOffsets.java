package org.refscope.codec.format.hevc.syntax;

import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.BitReader;

/** What is added to the luma quantiser to give those of the two colour planes. */
public record ChromaOffsets(int cb, int cr) {
  public static final ChromaOffsets NONE = new ChromaOffsets(0, 0);

  /** The 4:2:0 chroma quantisers for the indices from 30 on. */
  private static final int[] SUBSAMPLED_QP = {
    29, 30, 31, 32, 33, 33, 34, 34, 35, 35, 36, 36, 37, 37
  };

  static ChromaOffsets read(BitReader bits, String cbElement, String crElement) {
    return new ChromaOffsets(bits.se(cbElement, -12, 12), bits.se(crElement, -12, 12));
  }

  /** The chroma quantiser for a luma quantiser with its offsets added. */
  public static int chromaQp(int index, Chroma chroma) {
    if (chroma != Chroma.YUV420 || index < 30) {
      return Math.min(index, 51);
    }
    return index - 30 < SUBSAMPLED_QP.length ? SUBSAMPLED_QP[index - 30] : index - 6;
  }

  public int of(int plane) {
    return plane == 1 ? cb : cr;
  }
}
