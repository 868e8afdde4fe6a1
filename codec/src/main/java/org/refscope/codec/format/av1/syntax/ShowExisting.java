package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.support.bits.BitWriter;

/** Writes the header that shows the frame in a slot. */
public final class ShowExisting {
  private ShowExisting() {}

  public static byte[] payload(SequenceHeader sequence, int slot, int frameId) {
    BitWriter header = new BitWriter();
    header.flag(true);
    header.bits(3, slot);
    header.bits(sequence.presentationTimeBits, 0);
    header.bits(sequence.frameIdBits, frameId);
    return header.finish();
  }
}
