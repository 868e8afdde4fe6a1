package org.refscope.codec.format.hevc.syntax;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.nal.Configuration;
import org.refscope.codec.support.bits.NalUnit;

/** Reads a container's hvcC record. */
public final class HvcRecord {
  private static final int HEADER_BYTES = 23;

  private HvcRecord() {}

  /** A record that declares length fields of this size, and holds no parameter set. */
  public static byte[] empty(int lengthSize) {
    byte[] bytes = new byte[HEADER_BYTES];
    bytes[0] = 1;
    bytes[HEADER_BYTES - 2] = (byte) (lengthSize - 1);
    return bytes;
  }

  /** What is no such record is taken for units with start codes. */
  public static Configuration read(byte[] bytes) {
    // Early muxers wrote version 0, so only a start code rules a record out.
    if (bytes.length < HEADER_BYTES || ByteBuffer.wrap(bytes).getInt() >>> 8 <= 1) {
      return Configuration.ofStartCodes(bytes);
    }
    List<NalUnit> units = new ArrayList<>();
    int at = HEADER_BYTES;
    for (int arrays = bytes[at - 1] & 0xff; arrays > 0 && at + 3 < bytes.length; arrays--) {
      at = Configuration.readUnits(bytes, at + 3, ByteBuffer.wrap(bytes).getChar(at + 1), units);
    }
    return new Configuration(1 + (bytes[HEADER_BYTES - 2] & 3), units);
  }
}
