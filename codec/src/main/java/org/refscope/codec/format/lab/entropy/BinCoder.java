package org.refscope.codec.format.lab.entropy;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.format.trace.SyntaxTrace;

/**
 * Writes, reads or prices bins. Each method takes the value to write and returns the value coded; a
 * reader ignores what it is given. So the syntax is written down once, and cannot differ between
 * encoder and decoder.
 */
public abstract class BinCoder {
  private static final int MAX_ESCAPE_BITS = 16;

  /** Null unless a picture is being explained or measured. */
  private @Nullable SyntaxTrace trace;

  /** One bin under an adaptive context. */
  public abstract int bin(int context, int value);

  /** Bits that are equally likely 0 or 1. */
  public abstract int raw(int count, int value);

  public final boolean flag(int context, boolean value) {
    return bin(context, value ? 1 : 0) != 0;
  }

  /** Codes a flag that is a whole syntax element. */
  public final boolean flag(Element element, int context, boolean value) {
    return noted(element, bin(context, value ? 1 : 0)) != 0;
  }

  /** Passes on the value of an element that has just been coded, and tells the trace of it. */
  public final int noted(Element element, int value) {
    if (trace != null) {
      trace.note(element, value);
    }
    return value;
  }

  public final @Nullable SyntaxTrace trace() {
    return trace;
  }

  final void setTrace(SyntaxTrace elements) {
    trace = elements;
  }

  /** A number up to {@code max} as a run of ones, the first bins each under their own context. */
  public final int unary(int firstContext, int contexts, int max, int value) {
    int count = 0;
    while (count < max && flag(firstContext + Math.min(count, contexts - 1), value > count)) {
      count++;
    }
    return count;
  }

  /** An Exp-Golomb code, whose length is coded under {@code contexts} contexts. */
  public final int escape(int firstContext, int contexts, int value) {
    int length =
        unary(
            firstContext, contexts, MAX_ESCAPE_BITS, 31 - Integer.numberOfLeadingZeros(value + 1));
    return (1 << length) - 1 + raw(length, value + 1 - (1 << length));
  }

  /** A number of {@code bits} bits, each under the context of the bits before it. */
  public final int tree(int firstContext, int bits, int value) {
    int node = 1;
    for (int bit = bits - 1; bit >= 0; bit--) {
      node = 2 * node + bin(firstContext + node, value >> bit & 1);
    }
    return node - (1 << bits);
  }
}
