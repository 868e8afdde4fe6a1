package org.refscope.codec.format.vvc.syntax;

import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * The two bytes that lead every unit.
 *
 * @param type nal_unit_type
 * @param layerId nuh_layer_id
 * @param temporalId the sub-layer
 */
public record NalHeader(int type, int layerId, int temporalId) {
  public static NalHeader of(NalUnit unit) {
    if (unit.firstByte() >= 128) {
      throw new StreamException("forbidden_zero_bit is set");
    }
    int temporalIdPlus1 = unit.byteAt(1) & 7;
    if (temporalIdPlus1 == 0) {
      throw StreamException.outOfRange("nuh_temporal_id_plus1", 0, 1, 7);
    }
    return new NalHeader(NalType.of(unit), layerOf(unit), temporalIdPlus1 - 1);
  }

  /**
   * With nuh_reserved_zero_bit on top: a decoder passes over such a unit, as over a higher layer's.
   */
  public static int layerOf(NalUnit unit) {
    return unit.firstByte();
  }

  /** Whether later order counts are coded relative to such a picture's, if it is a reference. */
  public boolean anchorsOrderCount() {
    return temporalId == 0 && type != NalType.RASL && type != NalType.RADL;
  }

  /** The payload of a unit, after its header. */
  public static BitReader body(NalUnit unit) {
    return body(unit, Integer.MAX_VALUE);
  }

  static BitReader body(NalUnit unit, int maxBytes) {
    BitReader bits = unit.payload(maxBytes);
    bits.skip(Byte.SIZE);
    return bits;
  }
}
