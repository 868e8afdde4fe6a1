package org.refscope.codec.format.nal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

/**
 * A container's description of a track: an avcC or hvcC record, or plain units with start codes.
 *
 * @param lengthSize the size of the length field before each unit, or 0 for start codes
 * @param parameterSets the units that it carries
 */
public record Configuration(int lengthSize, List<NalUnit> parameterSets) {
  private static final int HVCC_HEADER_BYTES = 23;

  public static Configuration ofH264(byte[] bytes) {
    if (bytes.length < 7 || bytes[0] != 1) {
      return ofStartCodes(bytes);
    }
    List<NalUnit> units = new ArrayList<>();
    int at = 5;
    for (int countMask : new int[] {31, 255}) {
      int count = at < bytes.length ? bytes[at++] & countMask : 0;
      at = readUnits(bytes, at, count, units);
    }
    return new Configuration(1 + (bytes[4] & 3), units);
  }

  public static Configuration ofHevc(byte[] bytes) {
    // Early muxers wrote version 0, so only a start code rules a record out.
    if (bytes.length < HVCC_HEADER_BYTES || ByteBuffer.wrap(bytes).getInt() >>> 8 <= 1) {
      return ofStartCodes(bytes);
    }
    List<NalUnit> units = new ArrayList<>();
    int at = HVCC_HEADER_BYTES;
    for (int arrays = bytes[at - 1] & 0xff; arrays > 0 && at + 3 < bytes.length; arrays--) {
      at = readUnits(bytes, at + 3, ByteBuffer.wrap(bytes).getChar(at + 1), units);
    }
    return new Configuration(1 + (bytes[HVCC_HEADER_BYTES - 2] & 3), units);
  }

  private static Configuration ofStartCodes(byte[] bytes) {
    return new Configuration(
        NalSplitter.START_CODES, NalSplitter.split(bytes, NalSplitter.START_CODES));
  }

  /** Returns where the units end. */
  private static int readUnits(byte[] bytes, int from, int count, List<NalUnit> units) {
    int at = from;
    for (int i = 0; i < count && at + 2 < bytes.length; i++) {
      NalUnit unit = NalSplitter.unitAt(bytes, at, 2);
      if (unit.end() > at + 2) {
        units.add(unit);
      }
      at = unit.end();
    }
    return at;
  }
}
