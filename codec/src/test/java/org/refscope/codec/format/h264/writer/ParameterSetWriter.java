package org.refscope.codec.format.h264.writer;

import java.util.stream.IntStream;
import org.refscope.codec.ScriptLine;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/** Writes the two parameter sets that an {@code sps} line describes. */
final class ParameterSetWriter {
  private ParameterSetWriter() {}

  static NalUnit sps(ScriptLine line) {
    BitWriter bits = new BitWriter();
    writeSequence(
        bits,
        line,
        line.has("separate-planes") ? 244 : line.number("profile", 77),
        line.number("width", 32));
    return NalUnit.escape(0x60 | NalType.SPS, bits.finish());
  }

  /** The set of all SVC layers above the base (G.7.3.2.1.4). */
  static NalUnit subsetSps(ScriptLine line) {
    BitWriter bits = new BitWriter();
    writeSequence(
        bits,
        line,
        line.number("layer-profile", 86),
        line.number("layer-width", line.number("width", 32)));
    // No inter-layer filter control, the geometry's idc, and the usual chroma phases.
    bits.flag(false);
    bits.bits(2, line.has("layer-shift") ? 1 : 0);
    bits.bits(3, 0b101);
    if (line.has("layer-shift")) {
      bits.bits(3, 0b101);
      IntStream.of(line.number("layer-shift", 0), 0, -line.number("layer-shift", 0), 0)
          .forEach(bits::se);
    }
    // Each slice says whether it predicts levels, and has all fields. No further extensions.
    bits.bits(5, 0b11000);
    return NalUnit.escape(0x60 | NalType.SUBSET_SPS, bits.finish());
  }

  private static void writeSequence(BitWriter bits, ScriptLine line, int profile, int width) {
    boolean planes = line.has("separate-planes");
    bits.bits(8, profile);
    bits.bits(
        8, line.items("constraints").stream().mapToInt(set -> 0x80 >> Integer.parseInt(set)).sum());
    bits.bits(8, line.number("level", 31));
    bits.ue(0);
    if (planes) {
      bits.ue(3);
      // Separate planes, 8 bits twice, no bypass, no matrices.
      bits.bits(5, 0b11100);
    } else if (profile >= 100 || profile == 83 || profile == 86) {
      // 4:2:0, and the rest as above.
      bits.ue(1);
      bits.bits(4, 0b1100);
    }
    bits.ue(line.number("frame-num-bits", 4) - 4);
    writeOrderCounting(bits, line);
    bits.ue(line.number("refs", 4));
    bits.flag(line.has("gaps"));
    boolean interlaced = line.has("fields") || line.has("mbaff");
    bits.ue(width / 16 - 1);
    bits.ue(line.number("height", 32) / (interlaced ? 32 : 16) - 1);
    bits.flag(!interlaced);
    if (interlaced) {
      bits.flag(line.has("mbaff"));
    }
    // direct_8x8_inference_flag, and no cropping.
    bits.bits(2, 0b10);
    writeVui(bits, line);
  }

  /** Set 0 is the base layer's, and set 1 that of the SVC layers above it. */
  static NalUnit pps(ScriptLine line, int id) {
    BitWriter bits = new BitWriter();
    bits.ue(id);
    bits.ue(0);
    // CAVLC, and no separate bottom field count.
    bits.bits(2, 0);
    boolean dispersed = line.has("slice-groups");
    bits.ue(line.number("slice-groups", 1) - 1);
    if (dispersed) {
      bits.ue(1);
    }
    bits.ue(0);
    bits.ue(0);
    // Explicit weights, in P slices at most.
    bits.bits(3, line.has("weighted") ? 0b100 : 0);
    bits.se(0);
    bits.se(line.number("init-qs", 26) - 26);
    bits.se(0);
    // Deblocking control.
    bits.flag(true);
    bits.flag(line.has("constrained-intra"));
    bits.flag(line.has("redundancy"));
    if (line.has("transform-8x8")) {
      // The flag, no matrices, and no second chroma offset.
      bits.bits(2, 0b10);
      bits.se(0);
    }
    return NalUnit.escape(0x60 | NalType.PPS, bits.finish());
  }

  private static void writeOrderCounting(BitWriter bits, ScriptLine line) {
    int type = line.number("poc-type", 0);
    bits.ue(type);
    if (type == 0) {
      bits.ue(line.number("poc-bits", 8) - 4);
    } else if (type == 1) {
      bits.flag(true);
      bits.se(line.number("non-ref-offset", 0));
      bits.se(line.number("bottom-offset", 0));
      bits.ue(line.items("cycle").size());
      line.items("cycle").forEach(offset -> bits.se(Integer.parseInt(offset)));
    }
  }

  private static void writeVui(BitWriter bits, ScriptLine line) {
    bits.flag(true);
    // No aspect ratio, overscan, signal type or chroma siting.
    bits.bits(4, 0);
    bits.flag(line.has("fps"));
    if (line.has("fps")) {
      bits.bits(32, 1);
      bits.bits(32, 2L * line.number("fps", 0));
      bits.flag(true);
    }
    TimingWriter.writeParameters(bits, line);
    // No picture structure.
    bits.flag(false);
    bits.flag(line.has("buffer"));
    if (line.has("buffer")) {
      bits.flag(true);
      IntStream.of(
              0,
              0,
              15,
              15,
              line.number("reorder", line.number("buffer", 0)),
              line.number("buffer", 0))
          .forEach(bits::ue);
    }
  }
}
