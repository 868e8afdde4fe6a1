package org.refscope.codec.format.vp9.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.format.vp9.syntax.Probabilities;
import org.refscope.codec.format.vp9.syntax.Symbol;
import org.refscope.codec.support.bits.StreamException;

/** Reads symbols with a frame's probabilities, and counts the branches for their adaptation. */
final class SymbolReader {
  final BoolReader bools = new BoolReader();
  final int[] probabilities;

  /** Two for each probability: how often its node gave 0, and how often 1. */
  final int[] counts;

  final @Nullable SyntaxTrace trace;

  SymbolReader(Probabilities ofFrame, @Nullable SyntaxTrace trace) {
    this.trace = trace;
    probabilities = ofFrame.values;
    counts = new int[2 * probabilities.length];
  }

  int read(Symbol symbol, int context) {
    return read(symbol, context, symbol.element);
  }

  int read(Symbol symbol, int context, Element element) {
    int first = symbol.offset + context * symbol.nodes;
    int node = 0;
    try {
      do {
        int bit = bools.readBit(probabilities[first + node]);
        counts[2 * (first + node) + bit]++;
        node = symbol.tree[2 * node + bit];
      } while (node > 0);
    } catch (StreamException ended) {
      throw endedIn(element);
    }
    note(element, -node);
    return -node;
  }

  boolean readFlag(Symbol symbol, int context) {
    return read(symbol, context) != 0;
  }

  /** Reads one node alone, and does not count it. */
  boolean readNode(Symbol symbol, int context, int node) {
    try {
      return bools.read(probabilities[symbol.offset + context * symbol.nodes + node]);
    } catch (StreamException ended) {
      throw endedIn(symbol.element);
    }
  }

  /** Counts a value that was implied. The symbol's tree must be a chain. */
  void count(Symbol symbol, int context, int value) {
    int first = symbol.offset + context * symbol.nodes;
    for (int node = 0; node <= Math.min(value, symbol.nodes - 1); node++) {
      counts[2 * (first + node) + (node < value ? 1 : 0)]++;
    }
  }

  void note(Element element, int value) {
    if (trace != null) {
      trace.note(element, value);
    }
  }

  static StreamException endedIn(Element element) {
    return new StreamException("the data end inside " + element.name());
  }
}
