package org.refscope.codec.format.h264.parse;

import java.util.Arrays;

/** What the entropy codes remember of earlier macroblocks; dropped once the picture is parsed. */
public final class EntropyContext {
  /** The count of coefficients, by plane and block index. */
  final byte[][] coefficientCounts;

  /** A bit for each plane whose DC block has coefficients. */
  final byte[] codedDc;

  public final byte[] codedBlockPatterns;

  /** The size of each vector difference, capped, across in the low byte; by list and block. */
  final char[][] differences;

  public EntropyContext(int macroblocks) {
    coefficientCounts =
        new byte[][] {
          new byte[16 * macroblocks], new byte[16 * macroblocks], new byte[16 * macroblocks]
        };
    codedDc = new byte[macroblocks];
    codedBlockPatterns = new byte[macroblocks];
    differences = new char[][] {new char[16 * macroblocks], new char[16 * macroblocks]};
  }

  public void clear(int mb) {
    fill(mb, 0, 0, 0);
    for (char[] list : differences) {
      Arrays.fill(list, 16 * mb, 16 * mb + 16, (char) 0);
    }
  }

  /** To its neighbours, a PCM macroblock has every coefficient (9.2.1, 9.3.3.1.1.9). */
  public void markPcm(int mb) {
    fill(mb, 16, 7, 0x2f);
  }

  private void fill(int mb, int count, int dc, int pattern) {
    for (byte[] plane : coefficientCounts) {
      Arrays.fill(plane, 16 * mb, 16 * mb + 16, (byte) count);
    }
    codedDc[mb] = (byte) dc;
    codedBlockPatterns[mb] = (byte) pattern;
  }
}
