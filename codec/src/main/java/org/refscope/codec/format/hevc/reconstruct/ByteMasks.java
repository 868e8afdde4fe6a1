package org.refscope.codec.format.hevc.reconstruct;

import java.util.Arrays;

/** Lets a kernel write only the first bytes of a vector. The API's own masks are slow in JDK 17. */
final class ByteMasks {
  static final int VECTOR_BYTES = 16;
  static final byte[] TABLE = new byte[2 * VECTOR_BYTES];

  static {
    Arrays.fill(TABLE, 0, VECTOR_BYTES, (byte) -1);
  }

  private ByteMasks() {}

  /** Where in {@link #TABLE} the mask of the first {@code count} bytes starts. */
  static int ofFirst(int count) {
    return VECTOR_BYTES - count;
  }
}
