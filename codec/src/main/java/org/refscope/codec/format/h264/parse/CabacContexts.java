package org.refscope.codec.format.h264.parse;

import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.support.bits.ArithmeticDecoder;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NumberTables;

/** The initial states of the context variables (9.3.1.1). */
final class CabacContexts {
  private static final int COUNT = 1031;

  /** Cb and Cr in 4:4:4 start as luma does: first context, luma's first, and how many. */
  private static final int[][] REPEATS = {
    {460, 85, 12},
    {472, 85, 12},
    {484, 105, 44},
    {528, 105, 44},
    {572, 166, 44},
    {616, 166, 44},
    {660, 402, 15},
    {675, 436, 15},
    {690, 417, 9},
    {699, 451, 9},
    {708, 426, 10},
    {718, 402, 15},
    {733, 436, 15},
    {748, 417, 9},
    {757, 451, 9},
    {766, 426, 10},
    {776, 277, 44},
    {820, 277, 44},
    {864, 338, 44},
    {908, 338, 44},
    {952, 227, 30},
    {982, 227, 30},
    {1012, 93, 4},
    {1016, 93, 4},
    {1020, 93, 4}
  };

  /** For each context, m and n for each of the four tables. */
  private static final int[][] SLOPES_AND_OFFSETS = load();

  private CabacContexts() {}

  /** A decoder at the start of a slice's data. */
  static ArithmeticDecoder newDecoder(BitReader bits, SliceHeader slice) {
    ArithmeticDecoder decoder = new ArithmeticDecoder(bits, COUNT);
    int column = slice.type.isIntra() ? 0 : 2 + 2 * slice.cabacInitIdc;
    for (int context = 0; context < COUNT; context++) {
      int[] row = SLOPES_AND_OFFSETS[context];
      decoder.initialiseContext(context, row[column], row[column + 1], slice.sliceQp);
    }
    decoder.restart();
    return decoder;
  }

  private static int[][] load() {
    int[][] rows = new int[COUNT][8];
    for (List<String> words : NumberTables.read(CabacContexts.class, "cabac-contexts.txt")) {
      Arrays.setAll(rows[Integer.parseInt(words.get(0))], i -> Integer.parseInt(words.get(i + 1)));
    }
    for (int[] repeat : REPEATS) {
      System.arraycopy(rows, repeat[1], rows, repeat[0], repeat[2]);
    }
    return rows;
  }
}
