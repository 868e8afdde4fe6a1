package org.refscope.codec.format.lab.blocks;

import java.util.Arrays;
import org.refscope.codec.format.lab.entropy.BinCoder;
import org.refscope.codec.format.lab.pixels.Transform;

/**
 * Codes one transform block's levels: where the last one is, then each from there backwards, under
 * contexts that follow the sizes of the levels beyond it in frequency.
 */
public final class LevelSyntax {
  private static final int LAST_LENGTH = 0;
  private static final int LAST_BITS = 8;
  private static final int SIGNIFICANT = LAST_BITS + 16;
  private static final int ABOVE_ONE = SIGNIFICANT + 4 * 6;
  private static final int ABOVE_TWO = ABOVE_ONE + 3 * 5;
  private static final int ESCAPE = ABOVE_TWO + 2 * 5;
  private static final int PER_SET = ESCAPE + 3 * 4;

  /** A set each for luma and chroma, in blocks of 4 and of 8. */
  public static final int CONTEXTS = 4 * PER_SET;

  private static final int UNARY_LEVELS = 2;
  private static final int STRIDE = 10;

  /** The sizes of the block's levels so far, with two empty columns and rows beyond. */
  private final int[] sizes = new int[STRIDE * STRIDE];

  /** Codes a block that has levels, and returns how many there are up to the last. */
  public int code(BinCoder coder, boolean chroma, int size, short[] levels, int from, int count) {
    int set = PER_SET * ((chroma ? 2 : 0) + size / 8);
    int last = coder.noted(DataElements.LAST, codeLast(coder, set, size == 4 ? 4 : 6, count - 1));
    int[] zigzag = Transform.zigzag(size);
    int shift = size == 4 ? 2 : 3;
    Arrays.fill(sizes, 0);
    for (int i = last; i >= 0; i--) {
      int x = zigzag[i] & (size - 1);
      int y = zigzag[i] >> shift;
      int at = y * STRIDE + x;
      int around =
          sizes[at + 1]
              + sizes[at + 2]
              + sizes[at + STRIDE]
              + sizes[at + STRIDE + 1]
              + sizes[at + 2 * STRIDE];
      int band = Math.min(3, (x + y + 2) / 3);
      int level = levels[from + i];
      if (i < last && !coder.flag(set + SIGNIFICANT + 6 * band + Math.min(5, around), level != 0)) {
        levels[from + i] = 0;
        coder.noted(DataElements.LEVEL, 0);
        continue;
      }
      int magnitude =
          codeMagnitude(coder, set, i == last ? 0 : 1 + Math.min(1, band), around, Math.abs(level));
      sizes[at] = magnitude;
      levels[from + i] = (short) (coder.raw(1, level < 0 ? 1 : 0) == 0 ? magnitude : -magnitude);
      coder.noted(DataElements.LEVEL, levels[from + i]);
    }
    return last + 1;
  }

  private static int codeLast(BinCoder coder, int set, int maxBits, int last) {
    int length =
        coder.unary(set + LAST_LENGTH, maxBits, maxBits, 32 - Integer.numberOfLeadingZeros(last));
    if (length < 2) {
      return length;
    }
    int low = length - 2;
    int high = 2 + coder.bin(set + LAST_BITS + length, last >> low & 1);
    return high << low | coder.raw(low, last & ((1 << low) - 1));
  }

  private static int codeMagnitude(BinCoder coder, int set, int place, int around, int magnitude) {
    if (!coder.flag(set + ABOVE_ONE + 5 * place + Math.min(4, around / 2), magnitude > 1)) {
      return 1;
    }
    int extra =
        coder.unary(set + ABOVE_TWO + 2 * Math.min(4, around / 4), 2, UNARY_LEVELS, magnitude - 2);
    if (extra == UNARY_LEVELS) {
      extra +=
          coder.escape(
              set + ESCAPE + 4 * Math.min(2, around / 16), 4, magnitude - 2 - UNARY_LEVELS);
    }
    return Math.min(Transform.MAX_LEVEL, 2 + extra);
  }
}
