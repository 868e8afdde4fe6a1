package org.refscope.codec.format.h264.svc.parse;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.EntropyContext;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.support.bits.StreamException;

/**
 * One layer while it is parsed. The entropy codes go by what neighbours have coded, and prediction
 * by what they have inferred as well (G.7.4.6), so each has a map of its own.
 */
final class LayerMaps {
  final SliceHeader first;
  final MacroblockMap coded;
  final MacroblockMap resolved;
  final EntropyContext context;
  private final @Nullable ParsedLayer below;

  LayerMaps(SliceHeader first, @Nullable ParsedLayer below) {
    this.first = first;
    this.below = below;
    coded = new MacroblockMap(first);
    resolved = new MacroblockMap(first);
    context = new EntropyContext(coded.types.length);
  }

  /** The map of the layer below, which must have this macroblock. */
  MacroblockMap below(int mb) {
    if (below == null
        || below.map().types[mb] == 0
        || (first.layer.refinesQuality() && !below.codes(mb))) {
      throw new StreamException("the layer below lacks this macroblock");
    }
    return below.map();
  }

  Slice sliceBelow(int mb) {
    return below(mb).slice(mb);
  }

  String labelBelow() {
    return requireNonNull(below).label();
  }

  /** What a macroblock has cost in the layers below. */
  int bitsBelow(int mb) {
    return below == null ? 0 : below.map().sizesBits[mb];
  }

  void erase(int mb) {
    coded.clear(mb);
    resolved.clear(mb);
    context.clear(mb);
  }

  /** Gives the macroblocks that no slice has covered their state below, and counts them. */
  int inheritUncovered(boolean predictsLevels) {
    int[] uncovered =
        IntStream.range(0, coded.types.length).filter(mb -> coded.types[mb] == 0).toArray();
    for (int mb : uncovered) {
      if (below != null && below.map().types[mb] != 0) {
        Inheritance.copyWhole(below.map(), resolved, mb);
        if (predictsLevels) {
          resolved.intraNeighbours[mb] |= (byte) coveredNeighbours(mb, below.map());
        }
      }
    }
    return uncovered.length;
  }

  /**
   * Intra prediction may use a neighbour that a higher layer has taken over, whatever its type
   * there (G.8.3.2, item g).
   */
  private int coveredNeighbours(int mb, MacroblockMap lower) {
    int width = lower.widthInMbs;
    boolean hasLeft = mb % width > 0;
    boolean hasRight = mb % width < width - 1;
    IntPredicate covered =
        other ->
            other >= 0
                && coded.types[other] != 0
                && Objects.equals(lower.slices[other], lower.slices[mb]);
    return (hasLeft && covered.test(mb - 1)
            ? MacroblockMap.LEFT_ALL | MacroblockMap.LEFT_MIDDLE
            : 0)
        | (covered.test(mb - width) ? MacroblockMap.ABOVE : 0)
        | (hasLeft && covered.test(mb - width - 1) ? MacroblockMap.ABOVE_LEFT : 0)
        | (hasRight && covered.test(mb - width + 1) ? MacroblockMap.ABOVE_RIGHT : 0);
  }
}
