package org.refscope.codec.format.vvc.syntax;

import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/**
 * A header element for which a decoder would hand a picture over late, or never:
 * ph_pic_output_flag, ph_recovery_poc_cnt or dpb_max_num_reorder_pics. None of them changes a
 * sample, and in each a single 1 withholds nothing.
 *
 * @param startBits where it starts in its unit's payload
 * @param endBits where it ends
 */
record Withholding(int startBits, int endBits) {

  /** The unit without them. The next zero bits that fill a byte start at {@code paddingBits}. */
  static NalUnit removeAll(NalUnit unit, List<Withholding> elements, int paddingBits) {
    if (elements.isEmpty()) {
      return unit;
    }
    BitReader in = unit.payload();
    BitWriter out = new BitWriter();
    for (Withholding element : elements) {
      copy(in, out, element.startBits);
      out.flag(true);
      in.seek(element.endBits);
    }
    copy(in, out, paddingBits);
    in.alignToByte();
    out.alignWithZeros();
    byte[] data = in.bytes("slice_data", Math.max(0, in.bitsLeft() / 8));
    out.bytes(data, 0, data.length);
    return NalUnit.escape(unit.firstByte(), out.toBytes());
  }

  private static void copy(BitReader in, BitWriter out, int endBits) {
    while (in.positionBits() < endBits) {
      out.bits(1, in.bits(1));
    }
  }
}
