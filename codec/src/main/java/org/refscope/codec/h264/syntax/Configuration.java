package org.refscope.codec.h264.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.bits.NalSplitter;
import org.refscope.codec.bits.NalUnit;

/**
 * A container's description of an H.264 track: an avcC record, or plain units with start codes.
 *
 * @param lengthSize the size of the length field before each unit, or 0 for start codes
 * @param parameterSets the units that it carries
 */
public record Configuration(int lengthSize, List<NalUnit> parameterSets) {
  public static Configuration read(byte[] bytes) {
    if (bytes.length < 7 || bytes[0] != 1) {
      return new Configuration(
          NalSplitter.START_CODES, NalSplitter.split(bytes, NalSplitter.START_CODES));
    }
    List<NalUnit> units = new ArrayList<>();
    int at = 5;
    for (int countMask : new int[] {31, 255}) {
      int count = at < bytes.length ? bytes[at++] & countMask : 0;
      for (int i = 0; i < count && at + 2 < bytes.length; i++) {
        NalUnit unit = NalSplitter.unitAt(bytes, at, 2);
        if (unit.end() > at + 2) {
          units.add(unit);
        }
        at = unit.end();
      }
    }
    return new Configuration(1 + (bytes[4] & 3), units);
  }
}
