package org.refscope.codec.input.capture.wire;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.refscope.codec.input.FileWindow;

/**
 * Remembers where spans lie, each as one number, and reads them again. IP fragments and TCP
 * segments scatter a packet over the file; the number is then negative, and points into a list.
 */
public final class Places {
  /** For each scattered span, the number of its pieces and then the pieces. */
  private long[] scattered = new long[16];

  private int used;

  public long add(Span span) {
    long[] pieces = span.pieces();
    if (pieces.length == 1) {
      return pieces[0];
    }
    if (used + 1 + pieces.length > scattered.length) {
      scattered = Arrays.copyOf(scattered, used + used / 2 + 1 + pieces.length);
    }
    int at = used;
    scattered[at] = pieces.length;
    System.arraycopy(pieces, 0, scattered, at + 1, pieces.length);
    used += 1 + pieces.length;
    return ~at;
  }

  /** The memory that the list takes. */
  public long heldBytes() {
    return (long) Long.BYTES * used;
  }

  /** Where a span's first byte lies in the file. */
  public long positionOf(long place) {
    return Span.positionOf(place >= 0 ? place : scattered[(int) ~place + 1]);
  }

  public byte[] read(long place, FileWindow file) {
    if (place >= 0) {
      // The next packet is mostly near, so this fills the window's buffer.
      file.byteAt(Span.positionOf(place));
      return file.bytesAt(Span.positionOf(place), Span.lengthOf(place));
    }
    int at = (int) ~place;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 1; i <= scattered[at]; i++) {
      bytes.writeBytes(read(scattered[at + i], file));
    }
    return bytes.toByteArray();
  }
}
