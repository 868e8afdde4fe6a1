package org.refscope.codec.input.capture.wire;

import java.io.IOException;

/** The classic format of libpcap, with times in microseconds or nanoseconds. */
final class PcapRecords implements Records {
  private static final int MICROSECONDS = 0xa1b2c3d4;
  private static final int NANOSECONDS = 0xa1b23c4d;

  /** The form that some routers write, with eight more bytes before each packet. */
  private static final int MODIFIED = 0xa1b2cd34;

  private static final int FILE_HEADER_BYTES = 24;
  private static final int LINK_TYPE_AT = 20;

  private int magic;
  private int linkType;

  static boolean isMagic(int word) {
    return isInOrder(word) || isInOrder(Integer.reverseBytes(word));
  }

  private static boolean isInOrder(int word) {
    return word == MICROSECONDS || word == NANOSECONDS || word == MODIFIED;
  }

  @Override
  public void readNext(RecordInput in, Network network) throws IOException {
    if (in.positionBytes() == 0) {
      Span header = in.read(FILE_HEADER_BYTES);
      in.setLittleEndian(!isInOrder(header.i32(0)));
      magic = (int) in.u32(header, 0);
      // The upper half tells of checksums after each frame, which IP's own length leaves out.
      linkType = (int) (in.u32(header, LINK_TYPE_AT) & 0xffff);
      return;
    }
    Span header = in.read(magic == MODIFIED ? 24 : 16);
    long timeUs =
        in.u32(header, 0) * 1_000_000 + in.u32(header, 4) / (magic == NANOSECONDS ? 1000 : 1);
    network.frame(linkType, timeUs, in.read(in.u32(header, 8)));
  }
}
