package org.refscope.codec.format.hevc.parse;

import org.refscope.codec.format.hevc.syntax.ScanOrder;

/** One scan order, with the tables that reading coefficients in it needs. */
final class CoefficientScan {
  static final CoefficientScan DIAGONAL = new CoefficientScan(ScanOrder.DIAGONAL);
  static final CoefficientScan HORIZONTAL = new CoefficientScan(ScanOrder.HORIZONTAL);
  static final CoefficientScan VERTICAL = new CoefficientScan(ScanOrder.VERTICAL);

  /** Patterns 0 to 3 say whether the groups to the right (1) and below (2) are coded. */
  static final int LONE_GROUP = 4;

  static final int ONE_CONTEXT = 5;

  /** By the logarithm of a square's side: each step's place, and each place's step. */
  final int[][] places = new int[4][];

  final int[][] steps = new int[4][];

  /** By pattern, then step: what is added to the number of a significance flag's context. */
  final int[][] significance = new int[ONE_CONTEXT + 1][16];

  private CoefficientScan(ScanOrder order) {
    for (int log2Side = 0; log2Side < places.length; log2Side++) {
      places[log2Side] = order.places(log2Side);
      steps[log2Side] = new int[places[log2Side].length];
      for (int step = 0; step < places[log2Side].length; step++) {
        steps[log2Side][places[log2Side][step]] = step;
      }
    }
    int[] loneGroup = {0, 1, 4, 5, 2, 3, 4, 5, 6, 6, 8, 8, 7, 7, 8, 8};
    for (int step = 0; step < 16; step++) {
      int x = places[2][step] & 3;
      int y = places[2][step] >> 2;
      significance[0][step] = Math.max(0, 2 - (x + y + 1) / 2);
      significance[1][step] = Math.max(0, 2 - y);
      significance[2][step] = Math.max(0, 2 - x);
      significance[3][step] = 2;
      significance[LONE_GROUP][step] = loneGroup[places[2][step]];
    }
  }

  /** Small intra blocks are scanned across the direction in which they are predicted. */
  static CoefficientScan forIntraMode(int mode) {
    if (Math.abs(mode - IntraMode.HORIZONTAL) <= 4) {
      return VERTICAL;
    }
    return Math.abs(mode - IntraMode.VERTICAL) <= 4 ? HORIZONTAL : DIAGONAL;
  }
}
