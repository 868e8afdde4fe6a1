package org.refscope.codec.input.capture.writer;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds a header field by field, with the most significant byte first unless told otherwise. */
public final class Bytes {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final boolean littleEndian;

  public Bytes() {
    this(false);
  }

  Bytes(boolean littleEndian) {
    this.littleEndian = littleEndian;
  }

  public Bytes u8(int... values) {
    Arrays.stream(values).forEach(out::write);
    return this;
  }

  public Bytes u16(int value) {
    return number(value, 2);
  }

  public Bytes u32(long value) {
    return number(value, 4);
  }

  public Bytes put(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  public Bytes put(byte[] bytes, int from, int to) {
    out.write(bytes, from, Math.min(to, bytes.length) - from);
    return this;
  }

  public Bytes text(String text) {
    return put(text.getBytes(StandardCharsets.US_ASCII));
  }

  public byte[] done() {
    return out.toByteArray();
  }

  private Bytes number(long value, int lengthBytes) {
    for (int i = 0; i < lengthBytes; i++) {
      out.write((int) (value >> 8 * (littleEndian ? i : lengthBytes - 1 - i)));
    }
    return this;
  }
}
