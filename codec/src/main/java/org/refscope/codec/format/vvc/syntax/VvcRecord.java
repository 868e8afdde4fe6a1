package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.nal.Configuration;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/** Reads a container's vvcC record. */
public final class VvcRecord {
  /** The reserved bits with which a record starts. */
  private static final int MARK = 0xf8;

  private VvcRecord() {}

  /** A record that declares length fields of this size, and holds no parameter set. */
  public static byte[] empty(int lengthSize) {
    return new byte[] {(byte) (MARK | (lengthSize - 1) << 1), 0};
  }

  /** What is no such record is taken for units with start codes. */
  public static Configuration read(byte[] bytes) {
    if (bytes.length < 2 || bytes[0] == 0) {
      return Configuration.ofStartCodes(bytes);
    }
    BitReader bits = BitReader.of(bytes);
    bits.skip(5);
    int lengthSize = bits.bits(2) + 1;
    if (bits.bits(1) == 1) {
      skipDescription(bits);
    }
    List<NalUnit> units = new ArrayList<>();
    for (int arrays = bits.bits(8); arrays > 0 && bits.bitsLeft() > 0; arrays--) {
      int type = bits.bits(8) & 31;
      boolean single = type == NalType.DECODING_CAPABILITY || type == NalType.OPERATING_POINT;
      int count = single ? 1 : bits.bits(16);
      bits.seek(8 * Configuration.readUnits(bytes, bits.positionBits() / 8, count, units));
    }
    return new Configuration(lengthSize, units);
  }

  /** The profile, level, size and rate, all of which the parameter sets say again. */
  private static void skipDescription(BitReader bits) {
    bits.skip(9);
    int subLayers = bits.bits(3);
    bits.skip(14);
    int constraintBytes = bits.bits(6);
    bits.skip(16 + 8 * constraintBytes);
    if (subLayers > 1) {
      int ownLevels = Integer.bitCount(bits.bits(8) >> (9 - subLayers));
      bits.skip(8 * ownLevels);
    }
    int subProfiles = bits.bits(8);
    bits.skip(32 * subProfiles + 3 * 16);
  }
}
