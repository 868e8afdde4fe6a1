package org.refscope.codec.format.hevc.syntax;

import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * The two bytes that lead every unit.
 *
 * @param type nal_unit_type
 * @param layerId 0 for the base layer
 * @param temporalId the sub-layer
 */
public record NalHeader(int type, int layerId, int temporalId) {
  public static NalHeader of(NalUnit unit) {
    return read(unit, unit.payload(1));
  }

  /** False too for a unit whose header is broken. */
  public static boolean isOfBaseLayer(NalUnit unit) {
    try {
      return of(unit).layerId == 0;
    } catch (StreamException broken) {
      return false;
    }
  }

  /** Reads the second byte, with which the payload {@code bits} of {@code unit} start. */
  static NalHeader read(NalUnit unit, BitReader bits) {
    if (unit.firstByte() >= 128) {
      throw new StreamException("forbidden_zero_bit is set");
    }
    int layerId = ((unit.firstByte() & 1) << 5) | bits.bits("nuh_layer_id", 5);
    int temporalIdPlus1 = bits.bits("nuh_temporal_id_plus1", 3);
    if (temporalIdPlus1 == 0) {
      throw StreamException.outOfRange("nuh_temporal_id_plus1", 0, 1, 7);
    }
    return new NalHeader(NalType.of(unit), layerId, temporalIdPlus1 - 1);
  }

  /** The payload of a unit, after its header. */
  static BitReader body(NalUnit unit) {
    BitReader bits = unit.payload();
    read(unit, bits);
    return bits;
  }

  /** Whether later order counts are coded relative to such a picture's. */
  public boolean anchorsOrderCount() {
    return temporalId == 0
        && !NalType.isRadl(type)
        && !NalType.isRasl(type)
        && !NalType.isSubLayerNonReference(type);
  }
}
