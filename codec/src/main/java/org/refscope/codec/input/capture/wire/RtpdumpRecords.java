package org.refscope.codec.input.capture.wire;

import java.io.IOException;
import org.refscope.codec.support.bits.StreamException;

/** The format of rtptools: a line of text, a header, and RTP and RTCP packets without IP. */
final class RtpdumpRecords implements Records {
  static final String SIGNATURE = "#!rtpplay1.0";
  private static final int MAX_LINE_BYTES = 256;
  private static final int FILE_HEADER_BYTES = 16;
  private static final int RECORD_HEADER_BYTES = 8;

  @Override
  public void readNext(RecordInput in, Network network) throws IOException {
    if (in.positionBytes() == 0) {
      while (in.read(1).u8(0) != '\n') {
        if (in.positionBytes() > MAX_LINE_BYTES) {
          throw new StreamException("its first line has no end");
        }
      }
      in.skip(FILE_HEADER_BYTES);
      return;
    }
    Span header = in.read(RECORD_HEADER_BYTES);
    Span packet = in.read(header.u16(0) - RECORD_HEADER_BYTES);
    // The stated size is 0 for RTCP, and more than was kept in a dump of headers.
    network.bare(in.u32(header, 4) * 1000, packet, Math.max(packet.length(), header.u16(2)));
  }
}
