package org.refscope.codec.format.vc1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.support.bits.BitReader;

/**
 * The sequence header of the simple and main profiles (STRUCT_C), and the frame headers that it
 * shapes.
 */
final class MainSequence {
  /** The B fraction that stands for a BI picture. */
  private static final int BI_FRACTION = 0x7f;

  private static final int SHORT_FRACTION_BITS = 3;

  final String profile;

  /** The tools that it switches on though its profile forbids them, in words. */
  final List<String> forbidden = new ArrayList<>();

  private final boolean rangeReduction;
  private final boolean hasBFrames;
  private final boolean frameInterpolation;

  MainSequence(byte[] header) {
    BitReader bits = BitReader.of(header);
    profile = bits.bits("PROFILE", 4) < 4 ? "Simple" : "Main";
    bits.fields("FRMRTQ_POSTPROC:3 BITRTQ_POSTPROC:5");
    noteMainTool(bits.flag("LOOPFILTER"), "the loop filter");
    bits.fields("RESERVED MULTIRES RESERVED FASTUVMC");
    noteMainTool(bits.flag("EXTENDED_MV"), "extended motion vectors");
    bits.fields("DQUANT:2 VSTRANSFORM RESERVED OVERLAP SYNCMARKER");
    rangeReduction = bits.flag("RANGERED");
    hasBFrames = bits.bits("MAXBFRAMES", 3) > 0;
    noteMainTool(rangeReduction, "range reduction");
    noteMainTool(hasBFrames, "B frames");
    bits.bits("QUANTIZER", 2);
    frameInterpolation = bits.flag("FINTERPFLAG");
  }

  private void noteMainTool(boolean used, String tool) {
    if (used && profile.equals("Simple")) {
      forbidden.add(tool);
    }
  }

  CodedFrame.Kind kindOf(byte[] frame) {
    if (frame.length <= 1) {
      return CodedFrame.Kind.SKIPPED;
    }
    BitReader bits = BitReader.of(Arrays.copyOf(frame, 2));
    bits.bits("INTERPFRM", frameInterpolation ? 1 : 0);
    bits.bits("FRMCNT", 2);
    bits.bits("RANGEREDFRM", rangeReduction ? 1 : 0);
    if (bits.flag("PTYPE")) {
      return CodedFrame.Kind.P;
    }
    if (!hasBFrames || bits.flag("PTYPE")) {
      return CodedFrame.Kind.I;
    }
    boolean isLong = bits.peek32() >>> (32 - SHORT_FRACTION_BITS) == 0b111;
    return bits.bits("BFRACTION", isLong ? 7 : SHORT_FRACTION_BITS) == BI_FRACTION
        ? CodedFrame.Kind.BI
        : CodedFrame.Kind.B;
  }
}
