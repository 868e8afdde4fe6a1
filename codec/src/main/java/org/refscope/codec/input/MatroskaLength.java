package org.refscope.codec.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;

/** Tells whether a Matroska file is cut short, which its demuxer takes for a normal end. */
final class MatroskaLength {
  private static final int HEADER_ID = 0x1a45dfa3;
  private static final int SEGMENT_ID = 0x18538067;
  private static final int HEAD_BYTES = 256;
  private static final long UNKNOWN = -1;

  private MatroskaLength() {}

  /**
   * The length that the file's segment promises; empty if it is no Matroska file or promises none.
   */
  static OptionalLong promisedBy(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      ByteBuffer head = ByteBuffer.wrap(in.readNBytes(HEAD_BYTES));
      long headerSize = head.getInt() == HEADER_ID ? readSize(head) : UNKNOWN;
      if (headerSize == UNKNOWN || headerSize > head.remaining()) {
        return OptionalLong.empty();
      }
      head.position(head.position() + (int) headerSize);
      long size = head.getInt() == SEGMENT_ID ? readSize(head) : UNKNOWN;
      return size == UNKNOWN ? OptionalLong.empty() : OptionalLong.of(head.position() + size);
    } catch (IOException | BufferUnderflowException unreadable) {
      return OptionalLong.empty();
    }
  }

  /** Leading zeros give the number of further bytes; all ones means that the size is not known. */
  private static long readSize(ByteBuffer head) {
    int first = head.get() & 0xff;
    int more = Math.min(7, Integer.numberOfLeadingZeros(first) - 24);
    long size = first & (0x7f >> more);
    for (int i = 0; i < more; i++) {
      size = size << 8 | (head.get() & 0xff);
    }
    return size == (1L << (7 * more + 7)) - 1 ? UNKNOWN : size;
  }
}
