package org.refscope.codec.format.anchor;

import org.refscope.codec.model.Appearance;
import org.refscope.codec.support.bits.BitReader;

/** A code for primaries, transfer characteristics or a matrix in MPEG-2 and MPEG-4. */
public final class ColourCode {
  private ColourCode() {}

  /** 0 is forbidden here; it does not mean RGB, as it does in later codecs. */
  public static int read(BitReader bits, String element) {
    int code = bits.bits(element, 8);
    return code == 0 ? Appearance.NOT_STATED : code;
  }
}
