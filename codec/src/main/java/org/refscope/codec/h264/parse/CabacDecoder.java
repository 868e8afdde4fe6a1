package org.refscope.codec.h264.parse;

import org.refscope.codec.bits.ArithmeticDecoder;
import org.refscope.codec.bits.BitReader;
import org.refscope.codec.h264.syntax.SliceHeader;

/** The arithmetic decoder, with the contexts that a slice starts from (9.3.1.1). */
final class CabacDecoder extends ArithmeticDecoder {
  CabacDecoder(BitReader bits, SliceHeader slice) {
    super(bits, CabacContexts.COUNT);
    for (int context = 0; context < CabacContexts.COUNT; context++) {
      setContext(context, CabacContexts.initialState(context, slice));
    }
    restart();
  }
}
