package org.refscope.codec.format.h264.parse;

import org.refscope.codec.support.bits.StreamException;

/**
 * The meaning of coeff_token where an SVC slice codes only some scan positions (G.9.2.1). The
 * tokens that cannot occur there give their codes to those that can.
 */
public final class SplitTokens {
  /** Table G-10: 4 * TotalCoeff + TrailingOnes by coeffTokenIdx, for nC from 0, 2 and 4. */
  private static final byte[][] BY_RANK = {
    {
      0, 5, 10, 15, 4, 9, 19, 14, 23, 8, 13, 18, 27, 12, 17, 22, 31, 16, 21, 26, 35, 20, 25, 30, 39,
      24, 29, 34, 43, 28, 33, 38, 32, 36, 37, 42, 47, 40, 41, 46, 51, 44, 45, 50, 55, 48, 49, 54,
      59, 53, 52, 57, 58, 63, 56, 61, 62, 67, 60, 65, 66, 64
    },
    {
      0, 5, 10, 15, 19, 9, 23, 4, 13, 14, 27, 8, 17, 18, 31, 12, 21, 22, 35, 16, 25, 26, 20, 24, 29,
      30, 39, 28, 33, 34, 43, 32, 37, 38, 47, 36, 41, 42, 51, 40, 45, 46, 44, 48, 49, 50, 55, 52,
      53, 54, 59, 56, 58, 63, 57, 60, 61, 62, 67, 64, 65, 66
    },
    {
      0, 5, 10, 15, 19, 23, 27, 31, 9, 14, 35, 13, 18, 17, 22, 21, 4, 25, 26, 39, 8, 29, 30, 12, 16,
      33, 34, 43, 20, 38, 24, 28, 32, 37, 42, 47, 36, 41, 46, 51, 40, 45, 50, 55, 44, 49, 54, 48,
      53, 52, 57, 58, 59, 56, 61, 62, 63, 60, 65, 66, 67, 64
    }
  };

  private SplitTokens() {}

  /** What {@code token} stands for in a slice that codes so many scan positions. */
  public static int translate(int token, int predictedCount, int positions) {
    byte[] ranked = BY_RANK[Math.min(predictedCount / 2, 2)];
    int rank = 0;
    while (ranked[rank] != token) {
      rank++;
    }
    for (byte candidate : ranked) {
      if (candidate >> 2 <= positions && rank-- == 0) {
        return candidate;
      }
    }
    throw new StreamException("coeff_token has no valid code");
  }
}
