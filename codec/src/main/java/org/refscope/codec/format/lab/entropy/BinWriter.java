package org.refscope.codec.format.lab.entropy;

import java.util.Arrays;

/** A range encoder: each bin narrows an interval, whose settled top bytes are the output. */
public final class BinWriter extends BinCoder {
  static final long WHOLE = 1L << 32;
  static final long MIN_RANGE = 1L << 24;

  private final Probabilities probabilities;
  private byte[] bytes = new byte[1024];
  private int length;
  private long low;
  private long range = WHOLE;

  public BinWriter(Probabilities probabilities) {
    this.probabilities = probabilities;
  }

  @Override
  public int bin(int context, int value) {
    narrow((range >>> Probabilities.BITS) * probabilities.ofZero[context], value);
    probabilities.learn(context, value);
    return value;
  }

  @Override
  public int raw(int count, int value) {
    for (int bit = count - 1; bit >= 0; bit--) {
      narrow(range >>> 1, value >> bit & 1);
    }
    return value;
  }

  /** The shortest bytes that, followed by zeros, lie in the interval. */
  public byte[] finish() {
    raise(-low & (MIN_RANGE - 1));
    emit();
    while (length > 0 && bytes[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(bytes, length);
  }

  private void narrow(long zeroPart, int bin) {
    if (bin == 0) {
      range = zeroPart;
    } else {
      raise(zeroPart);
      range -= zeroPart;
    }
    while (range < MIN_RANGE) {
      emit();
      range <<= 8;
    }
  }

  private void raise(long amount) {
    low += amount;
    if (low >= WHOLE) {
      low -= WHOLE;
      int at = length;
      do {
        bytes[--at]++;
      } while (bytes[at] == 0);
    }
  }

  private void emit() {
    if (length == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * length);
    }
    bytes[length++] = (byte) (low >>> 24);
    low = (low << 8) & (WHOLE - 1);
  }
}
