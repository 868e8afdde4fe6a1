package org.refscope.codec.format.hevc.syntax;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The three orders in which a square of coefficients, or of their groups, is coded. */
public enum ScanOrder {
  DIAGONAL,
  HORIZONTAL,
  VERTICAL;

  /** The places of a square in this order, each as its row times the side, plus its column. */
  public int[] places(int log2Side) {
    int side = 1 << log2Side;
    Comparator<Integer> byColumn = Comparator.comparingInt(place -> place % side);
    Comparator<Integer> order =
        switch (this) {
          case DIAGONAL ->
              Comparator.<Integer>comparingInt(place -> place % side + place / side)
                  .thenComparing(byColumn);
          case HORIZONTAL -> Comparator.naturalOrder();
          case VERTICAL -> byColumn;
        };
    return IntStream.range(0, side * side).boxed().sorted(order).mapToInt(place -> place).toArray();
  }
}
