package org.refscope.codec.format.vc1;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.AnchorModel;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** The sequence header of the advanced profile, and the frame headers that it shapes. */
final class AdvancedSequence {
  private static final List<CodedFrame.Kind> FRAME_KINDS =
      List.of(
          CodedFrame.Kind.P,
          CodedFrame.Kind.B,
          CodedFrame.Kind.I,
          CodedFrame.Kind.BI,
          CodedFrame.Kind.SKIPPED);
  private static final List<CodedFrame.Kind> FIELD_KINDS =
      List.of(CodedFrame.Kind.I, CodedFrame.Kind.P, CodedFrame.Kind.B, CodedFrame.Kind.BI);
  private static final int[] FRAME_RATES = {0, 24, 25, 30, 50, 60, 48, 72};

  private static final List<DeclaredLevel.Bounds> LEVELS =
      List.of(
          bounds(396, 11_880, 2, 250),
          bounds(1620, 48_600, 10, 1250),
          bounds(3680, 110_400, 20, 2500),
          bounds(8192, 245_760, 45, 5500),
          bounds(16_384, 491_520, 135, 16_500));

  /** A higher PQINDEX has no half step. */
  private static final int MAX_HALVED_QUANTIZER = 8;

  private final boolean pulldown;
  private final boolean interlace;
  private final boolean frameCounter;
  private final boolean postProcessing;
  private final boolean frameInterpolation;
  private final boolean segmentedFrames;
  private final SequenceInfo info;
  private final int level;

  AdvancedSequence(BitReader bits) {
    int profile = bits.bits("PROFILE", 2);
    if (profile != 3) {
      throw StreamException.outOfRange("PROFILE", profile, 3, 3);
    }
    level = bits.bits("LEVEL", 3);
    bits.tolerate("LEVEL", level, 0, LEVELS.size() - 1);
    bits.tolerate("COLORDIFF_FORMAT", bits.bits("COLORDIFF_FORMAT", 2), 1, 1);
    bits.fields("FRMRTQ_POSTPROC:3 BITRTQ_POSTPROC:5");
    postProcessing = bits.flag("POSTPROCFLAG");
    Area size =
        new Area(
            0,
            0,
            2 * bits.bits("MAX_CODED_WIDTH", 12) + 2,
            2 * bits.bits("MAX_CODED_HEIGHT", 12) + 2);
    AnchorModel.checkSize(size.width(), size.height());
    pulldown = bits.flag("PULLDOWN");
    interlace = bits.flag("INTERLACE");
    frameCounter = bits.flag("TFCNTRFLAG");
    frameInterpolation = bits.flag("FINTERPFLAG");
    bits.flag("RESERVED");
    segmentedFrames = bits.flag("PSF");
    Appearance appearance = Appearance.UNSPECIFIED;
    double rate = 0;
    if (bits.flag("DISPLAY_EXT")) {
      bits.fields("DISP_HORIZ_SIZE:14 DISP_VERT_SIZE:14");
      double aspect = bits.flag("ASPECT_RATIO_FLAG") ? readAspect(bits) : 0;
      rate = bits.flag("FRAMERATE_FLAG") ? readRate(bits) : 0;
      appearance =
          bits.flag("COLOR_FORMAT_FLAG")
              ? readColours(bits, aspect)
              : new Appearance(Appearance.NOT_STATED, false, aspect);
    }
    info =
        new SequenceInfo(
            "Advanced",
            String.valueOf(level),
            rate,
            new FrameFormat(size.width(), size.height(), size, Chroma.YUV420, 8, 8, appearance));
  }

  SequenceInfo info() {
    return info;
  }

  /** Null if LEVEL is a reserved value. */
  @Nullable DeclaredLevel level() {
    FrameFormat format = info.format();
    return level >= LEVELS.size()
        ? null
        : new DeclaredLevel(
            info.level(),
            LEVELS.get(level),
            format.codedWidth(),
            format.codedHeight(),
            info.framesPerSecond(),
            0,
            0);
  }

  FrameHeader readFrameHeader(BitReader bits, EntryPoint entry) {
    boolean interlaced = interlace && bits.flag("FCM");
    List<CodedFrame.Kind> kinds;
    if (interlaced && bits.flag("FCM")) {
      int code = bits.bits("FPTYPE", 3);
      kinds = List.of(FIELD_KINDS.get(code >> 1), FIELD_KINDS.get((code >> 1 & 2) | (code & 1)));
    } else {
      int ones = 0;
      while (ones < 4 && bits.flag("PTYPE")) {
        ones++;
      }
      kinds = List.of(FRAME_KINDS.get(ones));
    }
    boolean counted = frameCounter && kinds.get(0) != CodedFrame.Kind.SKIPPED;
    int counter = counted ? bits.bits("TFCNTR", 8) : FrameHeader.NO_COUNTER;
    Cadence cadence = readCadence(bits, interlaced);
    FrameHeader header = new FrameHeader(kinds, cadence, counter, BFraction.NONE);
    if (kinds.get(0) == CodedFrame.Kind.B || (kinds.size() == 2 && !header.isAnchor())) {
      readUpToFraction(bits, entry, cadence, interlaced && kinds.size() == 1);
      return new FrameHeader(kinds, cadence, counter, BFraction.read(bits));
    }
    return header;
  }

  private Cadence readCadence(BitReader bits, boolean interlaced) {
    if (!pulldown) {
      return Cadence.of(interlaced, true, 2);
    }
    if (!interlace || segmentedFrames) {
      return Cadence.of(interlaced, true, 2 + 2 * bits.bits("RPTFRM", 2));
    }
    return Cadence.of(interlaced, bits.flag("TFF"), bits.flag("RFF") ? 3 : 2);
  }

  private void readUpToFraction(
      BitReader bits, EntryPoint entry, Cadence cadence, boolean isInterlacedFrame) {
    if (entry.panScan() && bits.flag("PS_PRESENT")) {
      // There is a window for each field or frame that is shown.
      int windows = interlace && !segmentedFrames ? cadence.fields() : cadence.fields() / 2;
      for (int window = 0; window < windows; window++) {
        bits.fields("PS_HOFFSET:18 PS_VOFFSET:18 PS_WIDTH:14 PS_HEIGHT:14");
      }
    }
    bits.fields(interlace ? "RNDCTRL UVSAMP" : "RNDCTRL");
    if (frameInterpolation && !cadence.firstField().isField()) {
      bits.flag("INTERPFRM");
    }
    if (isInterlacedFrame) {
      if (bits.bits("PQINDEX", 5) <= MAX_HALVED_QUANTIZER) {
        bits.flag("HALFQP");
      }
      if (entry.statesQuantizer()) {
        bits.flag("PQUANTIZER");
      }
      if (postProcessing) {
        bits.bits("POSTPROC", 2);
      }
    }
  }

  /** Only the codes that mean the same in ITU-T H.273 are taken. */
  private static Appearance readColours(BitReader bits, double aspect) {
    return new Appearance(
        readColourCode(bits, "COLOR_PRIM", Set.of(1, 5, 6)),
        readColourCode(bits, "TRANSFER_CHAR", Set.of(1, 7)),
        readColourCode(bits, "MATRIX_COEF", Set.of(1, 6, 7)),
        SampleRange.UNSTATED,
        aspect);
  }

  private static int readColourCode(BitReader bits, String element, Set<Integer> shared) {
    int code = bits.bits(element, 8);
    return shared.contains(code) ? code : Appearance.NOT_STATED;
  }

  /** The buffer counts in units of 16,384 bits. No level limits the sides. */
  private static DeclaredLevel.Bounds bounds(
      long frameMbs, long mbsPerSecond, long megabitsPerSecond, long bufferUnits) {
    return new DeclaredLevel.Bounds(
        256 * frameMbs,
        Integer.MAX_VALUE,
        Integer.MAX_VALUE,
        256 * mbsPerSecond,
        1_000_000 * megabitsPerSecond,
        16_384 * bufferUnits);
  }

  private static double readAspect(BitReader bits) {
    int code = bits.bits("ASPECT_RATIO", 4);
    if (code == 15) {
      return (bits.bits("ASPECT_HORIZ_SIZE", 8) + 1.0) / (bits.bits("ASPECT_VERT_SIZE", 8) + 1);
    }
    return code == 14 ? 0 : Appearance.sampleAspectOf(code);
  }

  private static double readRate(BitReader bits) {
    if (bits.flag("FRAMERATEIND")) {
      return (bits.bits("FRAMERATEEXP", 16) + 1) / 32.0;
    }
    int numerator = bits.bits("FRAMERATENR", 8);
    double divisor = bits.bits("FRAMERATEDR", 4) == 2 ? 1.001 : 1;
    return numerator < FRAME_RATES.length ? FRAME_RATES[numerator] / divisor : 0;
  }
}
