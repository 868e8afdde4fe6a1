package org.refscope.codec.support.bits;

import java.io.ByteArrayOutputStream;

/** Writes bits, most significant first. */
public final class BitWriter {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private int pending;
  private int pendingCount;

  public void bits(int count, long value) {
    for (int bit = count - 1; bit >= 0; bit--) {
      pending = pending << 1 | (int) (value >> bit & 1);
      if (++pendingCount == 8) {
        bytes.write(pending);
        pending = 0;
        pendingCount = 0;
      }
    }
  }

  /** Whole bytes, at a byte boundary. */
  public void bytes(byte[] source, int from, int count) {
    if (pendingCount != 0) {
      throw new IllegalStateException("not at a byte boundary");
    }
    bytes.write(source, from, count);
  }

  public void flag(boolean value) {
    bits(1, value ? 1 : 0);
  }

  /** An unsigned Exp-Golomb code. */
  public void ue(long value) {
    int length = 64 - Long.numberOfLeadingZeros(value + 1);
    bits(length - 1, 0);
    bits(length, value + 1);
  }

  /** A signed Exp-Golomb code. */
  public void se(int value) {
    ue(value > 0 ? 2L * value - 1 : -2L * value);
  }

  public void alignWithZeros() {
    bits((8 - pendingCount) % 8, 0);
  }

  /** Ends the payload with its stop bit and returns it. */
  public byte[] finish() {
    flag(true);
    return toBytes();
  }

  /** Fills the last byte with zeros, and returns all. */
  public byte[] toBytes() {
    alignWithZeros();
    return bytes.toByteArray();
  }
}
