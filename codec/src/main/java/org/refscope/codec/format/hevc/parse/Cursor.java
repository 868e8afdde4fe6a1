package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.format.hevc.syntax.Sps;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.support.bits.ArithmeticDecoder;
import org.refscope.codec.support.bits.BitReader;

/** What the parsers of one slice share. */
final class Cursor {
  final CodingMap map;
  final Slice slice;
  final Pps pps;
  final Sps sps;
  final ArithmeticDecoder cabac;

  /** Null in ordinary decoding. */
  final @Nullable SyntaxTrace trace;

  /** The first partition of the current slice that lies in the current tile. */
  int firstAvailable;

  private final @Nullable Derivation derivation;

  Cursor(
      CodingMap map,
      Slice slice,
      BitReader bits,
      @Nullable Derivation derivation,
      @Nullable SyntaxTrace trace) {
    this.trace = trace;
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

  /** Reads a flag that is a whole syntax element. */
  boolean flag(Element element, int context) {
    return noted(element, cabac.decode(context)) != 0;
  }

  /** Passes on the value of an element that has just been read, and tells the trace of it. */
  int noted(Element element, int value) {
    if (trace != null) {
      trace.note(element, value);
    }
    return value;
  }

  /** Reads a flag that can end the arithmetic code. */
  boolean terminatingFlag(Element element) {
    return noted(element, cabac.terminate() ? 1 : 0) != 0;
  }

  void endUnit(CodingUnit unit) {
    if (trace != null) {
      trace.endBlock(derivation != null && unit.area().contains(derivation.x, derivation.y));
    }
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
