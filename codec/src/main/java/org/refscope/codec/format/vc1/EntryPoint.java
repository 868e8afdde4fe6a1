package org.refscope.codec.format.vc1;

import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.support.bits.BitReader;

/** What the frame headers need of an entry point header. */
record EntryPoint(CodedFrame.Opening opening, boolean panScan, boolean statesQuantizer) {

  /** For frames that come before any entry point. */
  static final EntryPoint ABSENT = new EntryPoint(CodedFrame.Opening.OPEN, false, false);

  static EntryPoint read(BitReader bits) {
    CodedFrame.Opening open =
        bits.flag("BROKEN_LINK") ? CodedFrame.Opening.BROKEN : CodedFrame.Opening.OPEN;
    boolean closed = bits.flag("CLOSED_ENTRY");
    boolean panScan = bits.flag("PANSCAN_FLAG");
    bits.fields("REFDIST_FLAG LOOPFILTER FASTUVMC EXTENDED_MV DQUANT:2 VSTRANSFORM OVERLAP");
    return new EntryPoint(
        closed ? CodedFrame.Opening.CLOSED : open, panScan, bits.bits("QUANTIZER", 2) == 1);
  }
}
