package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.format.hevc.syntax.Sps;
import org.refscope.codec.support.bits.ArithmeticDecoder;
import org.refscope.codec.support.bits.BitReader;

/** What the parsers of one slice share. */
final class Cursor {
  final CodingMap map;
  final Slice slice;
  final Pps pps;
  final Sps sps;
  final ArithmeticDecoder cabac;

  /** The first partition of the current slice that lies in the current tile. */
  int firstAvailable;

  private final @Nullable Derivation derivation;

  Cursor(CodingMap map, Slice slice, BitReader bits, @Nullable Derivation derivation) {
    this.map = map;
    this.slice = slice;
    this.derivation = derivation;
    pps = slice.header.pps;
    sps = pps.sps;
    cabac = new ArithmeticDecoder(bits, Contexts.COUNT);
    firstAvailable = map.partitionCount();
  }

  /** The partition at a luma position, if it has been parsed and is of this slice and tile. */
  @Nullable PredictionUnit available(int x, int y) {
    int number = map.contains(x, y) ? map.partitionNumberAt(x, y) : 0;
    return number >= firstAvailable ? map.partition(number) : null;
  }

  /** Where to note how a partition is derived; null unless it is the one being inspected. */
  @Nullable Derivation derivationOf(PredictionUnit partition) {
    return derivation != null && partition.area().contains(derivation.x, derivation.y)
        ? derivation
        : null;
  }

  boolean flag(int context) {
    return cabac.decode(context) != 0;
  }

  /** Counts bypass bins that are 1, on from {@code start} and up to {@code max}. */
  int bypassUnary(int start, int max) {
    int value = start;
    while (value < max && cabac.bypass() != 0) {
      value++;
    }
    return value;
  }
}
