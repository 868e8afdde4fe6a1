package org.refscope.codec.format.h264.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.nal.Configuration;
import org.refscope.codec.support.bits.NalUnit;

/** Reads a container's avcC record. */
public final class AvcRecord {
  private AvcRecord() {}

  /** A record that declares length fields of this size, and holds no parameter set. */
  public static byte[] empty(int lengthSize) {
    return new byte[] {1, 0, 0, 0, (byte) (lengthSize - 1), 0, 0};
  }

  /** What is no such record is taken for units with start codes. */
  public static Configuration read(byte[] bytes) {
    if (bytes.length < 7 || bytes[0] != 1) {
      return Configuration.ofStartCodes(bytes);
    }
    List<NalUnit> units = new ArrayList<>();
    int at = 5;
    for (int countMask : new int[] {31, 255}) {
      int count = at < bytes.length ? bytes[at++] & countMask : 0;
      at = Configuration.readUnits(bytes, at, count, units);
    }
    return new Configuration(1 + (bytes[4] & 3), units);
  }
}
