package org.refscope.codec.input.capture.wire;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.refscope.codec.support.bits.StreamException;

/** Reads a capture from its start to its end, in either byte order. */
final class RecordInput {
  private static final int BUFFER_BYTES = 1 << 18;

  private final InputStream in;
  private long positionBytes;
  private boolean littleEndian;

  RecordInput(InputStream file) {
    in = new BufferedInputStream(file, BUFFER_BYTES);
  }

  long positionBytes() {
    return positionBytes;
  }

  void setLittleEndian(boolean little) {
    littleEndian = little;
  }

  boolean isAtEnd() throws IOException {
    in.mark(1);
    boolean atEnd = in.read() < 0;
    in.reset();
    return atEnd;
  }

  /** Throws {@link EOFException} if the file ends first. */
  Span read(long lengthBytes) throws IOException {
    if (lengthBytes < 0 || lengthBytes > Span.MAX_PIECE_BYTES) {
      throw new StreamException(
          lengthBytes < 0
              ? "it is shorter than its own header"
              : "it claims " + lengthBytes + " bytes, and the limit is 1 MB");
    }
    byte[] bytes = new byte[(int) lengthBytes];
    if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
      throw new EOFException();
    }
    positionBytes += lengthBytes;
    return Span.at(positionBytes - lengthBytes, bytes);
  }

  void skip(long lengthBytes) throws IOException {
    for (long left = lengthBytes; left > 0; left -= BUFFER_BYTES) {
      read(Math.min(left, BUFFER_BYTES));
    }
  }

  int u16(Span span, int at) {
    return littleEndian ? Character.reverseBytes((char) span.u16(at)) : span.u16(at);
  }

  long u32(Span span, int at) {
    return Integer.toUnsignedLong(littleEndian ? Integer.reverseBytes(span.i32(at)) : span.i32(at));
  }

  long i64(Span span, int at) {
    return littleEndian ? Long.reverseBytes(span.i64(at)) : span.i64(at);
  }
}
