package org.refscope.codec.format.vc1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.support.bits.BitReader;

/**
 * The sequence header of the simple and main profiles (STRUCT_C), and the frame headers that it
 * shapes.
 */
final class MainSequence {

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

  FrameHeader readFrameHeader(byte[] frame) {
    if (frame.length <= 1) {
      return headerOf(CodedFrame.Kind.SKIPPED, FrameHeader.NO_COUNTER, BFraction.NONE);
    }
    BitReader bits = BitReader.of(Arrays.copyOf(frame, 2));
    if (frameInterpolation) {
      bits.flag("INTERPFRM");
    }
    int counter = bits.bits("FRMCNT", 2);
    if (rangeReduction) {
      bits.flag("RANGEREDFRM");
    }
    if (bits.flag("PTYPE")) {
      return headerOf(CodedFrame.Kind.P, counter, BFraction.NONE);
    }
    if (!hasBFrames || bits.flag("PTYPE")) {
      return headerOf(CodedFrame.Kind.I, counter, BFraction.NONE);
    }
    BFraction fraction = BFraction.read(bits);
    return headerOf(
        fraction.equals(BFraction.BI) ? CodedFrame.Kind.BI : CodedFrame.Kind.B, counter, fraction);
  }

  private static FrameHeader headerOf(CodedFrame.Kind kind, int counter, BFraction fraction) {
    return new FrameHeader(List.of(kind), Cadence.PROGRESSIVE, counter, fraction);
  }
}
