package org.refscope.codec.format.lab.entropy;

import java.util.function.DoubleSupplier;
import org.refscope.codec.format.trace.SyntaxTrace;

/** The range decoder for {@link BinWriter}. Past the end of its data it reads zeros. */
public final class BinReader extends BinCoder {
  private final Probabilities probabilities;
  private final byte[] bytes;
  private int position;
  private long offset;
  private long range = BinWriter.WHOLE;

  public BinReader(Probabilities probabilities, byte[] bytes) {
    this.probabilities = probabilities;
    this.bytes = bytes;
    while (position < 4) {
      fetch();
    }
  }

  @Override
  public int bin(int context, int ignored) {
    int bin = narrow((range >>> Probabilities.BITS) * probabilities.ofZero[context]);
    probabilities.learn(context, bin);
    return bin;
  }

  @Override
  public int raw(int count, int ignored) {
    int value = 0;
    for (int bit = 0; bit < count; bit++) {
      value = 2 * value + narrow(range >>> 1);
    }
    return value;
  }

  /** How many whole bits the bins so far have taken. */
  public int positionBits() {
    return 8 * position - 64 + Long.numberOfLeadingZeros(range - 1);
  }

  /** Has each element noted from here on, with the fraction of a bit that the range holds. */
  public void traceWith(SyntaxTrace elements) {
    DoubleSupplier exactBits = () -> 8 * position - Math.log((double) range) / Math.log(2);
    elements.beginData(exactBits.getAsDouble(), 8 * bytes.length, exactBits);
    setTrace(elements);
  }

  private int narrow(long zeroPart) {
    int bin = offset < zeroPart ? 0 : 1;
    if (bin == 0) {
      range = zeroPart;
    } else {
      offset -= zeroPart;
      range -= zeroPart;
    }
    while (range < BinWriter.MIN_RANGE) {
      fetch();
      range <<= 8;
    }
    return bin;
  }

  private void fetch() {
    offset = offset << 8 | (position < bytes.length ? bytes[position] & 0xff : 0);
    position++;
  }
}
