package org.refscope.codec.format.av1.picture;

import java.util.Arrays;

/** Numbers a list of sizes from 0, and holds their sides in plain arrays for the inner loops. */
final class SizeTable {
  static final int ABSENT = -1;

  final byte[] log2Widths;
  final byte[] log2Heights;

  /** Each size's number at {@link #placeOf its place}; {@link #ABSENT} elsewhere. */
  final byte[] numbers = new byte[8 * 8];

  /** Takes sizes such as "4x4 4x8". */
  SizeTable(String list) {
    String[] sizes = list.split(" ", -1);
    log2Widths = new byte[sizes.length];
    log2Heights = new byte[sizes.length];
    Arrays.fill(numbers, (byte) ABSENT);
    for (int size = 0; size < sizes.length; size++) {
      String[] sides = sizes[size].split("x", -1);
      log2Widths[size] = (byte) Arithmetic.floorLog2(Integer.parseInt(sides[0]));
      log2Heights[size] = (byte) Arithmetic.floorLog2(Integer.parseInt(sides[1]));
      numbers[placeOf(log2Widths[size], log2Heights[size])] = (byte) size;
    }
  }

  static int placeOf(int log2Width, int log2Height) {
    return 8 * log2Width + log2Height;
  }
}
