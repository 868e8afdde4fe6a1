package org.refscope.codec.format.nal;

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
  public static Configuration ofStartCodes(byte[] bytes) {
    return new Configuration(
        NalSplitter.START_CODES, NalSplitter.split(bytes, NalSplitter.START_CODES));
  }

  /** Reads units that are each led by a 16-bit length, and returns where they end. */
  public static int readUnits(byte[] bytes, int from, int count, List<NalUnit> units) {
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
