package org.refscope.codec.input.capture.rtp;

import java.util.Arrays;
import java.util.Set;

/**
 * Which packets of a stream hold video, and in what form.
 *
 * @param format the codec's payload format
 * @param types the payload types that hold it
 * @param redundantType the payload type that wraps others in RED (RFC 2198), or {@link #NO_TYPE}
 */
public record Coding(PayloadFormat format, Set<Integer> types, int redundantType) {
  public static final int NO_TYPE = -1;

  private static final int MORE_BLOCKS = 0x80;
  private static final int BLOCK_HEADER_BYTES = 4;

  /** The payload type of a RED payload's primary block. */
  static int primaryType(byte[] red) {
    return Fragment.byteAt(red, primaryHeaderAt(red));
  }

  private static int primaryHeaderAt(byte[] red) {
    int at = 0;
    while (Fragment.byteAt(red, at) >= MORE_BLOCKS) {
      at += BLOCK_HEADER_BYTES;
    }
    return at;
  }

  public boolean mayHoldVideo(int type) {
    return type == redundantType || types.contains(type);
  }

  /** A payload's video; no bytes if it holds anything else, such as FEC. */
  byte[] videoIn(int type, byte[] payload) {
    if (type != redundantType) {
      return types.contains(type) ? payload : new byte[0];
    }
    int header = primaryHeaderAt(payload);
    int start = header + 1;
    for (int at = 0; at < header; at += BLOCK_HEADER_BYTES) {
      start += (Fragment.byteAt(payload, at + 2) & 3) << 8 | Fragment.byteAt(payload, at + 3);
    }
    return start < payload.length && types.contains(primaryType(payload))
        ? Arrays.copyOfRange(payload, start, payload.length)
        : new byte[0];
  }
}
