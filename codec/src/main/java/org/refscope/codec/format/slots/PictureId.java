package org.refscope.codec.format.slots;

import java.util.OptionalInt;
import org.refscope.codec.input.capture.rtp.Fragment;

/** The picture ID in the RTP payload descriptors of VP8 and VP9: 7 bits, or 15 after a set bit. */
public final class PictureId {
  private static final int LONG_FORM = 0x80;

  private PictureId() {}

  public static int lengthBytes(byte[] payload, int at) {
    return Fragment.byteAt(payload, at) >= LONG_FORM ? 2 : 1;
  }

  /** Its low 7 bits, since a sender may change between the two forms. */
  public static OptionalInt read(byte[] payload, int at) {
    return OptionalInt.of(
        Fragment.byteAt(payload, at + lengthBytes(payload, at) - 1) & (LONG_FORM - 1));
  }
}
