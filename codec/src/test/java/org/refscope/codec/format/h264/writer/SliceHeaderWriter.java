package org.refscope.codec.format.h264.writer;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.refscope.codec.ScriptLine;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.model.Layering;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/** Writes the slice header that a picture line describes (7.3.3), and the units that lead it. */
final class SliceHeaderWriter {
  private final ScriptLine line;
  private final Pps pps;
  private final SliceType type;
  private final boolean idr;
  private final Layering.Layer layer;

  SliceHeaderWriter(ScriptLine line, Pps pps) {
    this.line = line;
    this.pps = pps;
    layer = layerOf(line);
    idr = line.head().equals("IDR");
    type = idr ? SliceType.I : SliceType.valueOf(line.head().toUpperCase(Locale.ROOT));
  }

  static Layering.Layer layerOf(ScriptLine line) {
    return line.has("layer")
        ? Layering.Layer.parse(String.join(",", line.items("layer")))
        : Layering.Layer.BASE;
  }

  /** A type in lower case is no reference. */
  boolean isReference() {
    return Character.isUpperCase(line.head().charAt(0));
  }

  boolean isIdr() {
    return idr;
  }

  int nalHeader() {
    int baseType = idr ? NalType.IDR : NalType.SLICE;
    return (isReference() ? 0x40 : 0) | (layer.id() > 0 ? NalType.SLICE_EXTENSION : baseType);
  }

  void write(BitWriter bits, int frameNum, int poc, int idrPicId) {
    Sps sps = pps.sps;
    if (layer.id() > 0) {
      writeExtension(bits);
    }
    bits.ue(line.number("first", 0));
    bits.ue(SliceType.CODED_ORDER.indexOf(type));
    bits.ue(pps.id);
    bits.bits(sps.separateColourPlane ? 2 : 0, line.number("plane", 0));
    bits.bits(sps.log2MaxFrameNum, frameNum);
    if (!sps.frameMbsOnly) {
      boolean field = line.has("top") || line.has("bottom");
      bits.bits(field ? 2 : 1, (field ? 2 : 0) + (line.has("bottom") ? 1 : 0));
    }
    if (idr) {
      bits.ue(idrPicId);
    }
    bits.bits(sps.log2MaxPicOrderCntLsb, poc);
    if (pps.redundantPicCntPresent) {
      bits.ue(line.has("redundant") ? 1 : 0);
    }
    if (layer.quality() == 0) {
      writeLists(bits);
      writeWeights(bits);
      writeMarking(bits);
    }
    if (layer.id() > 0 && layer.quality() == 0) {
      writeBaseMarking(bits);
    }
    bits.se(line.number("qp", 26) - 26);
    if (type == SliceType.SP) {
      bits.flag(line.has("switch"));
    }
    if (type == SliceType.SP || type == SliceType.SI) {
      bits.se(line.number("qs", 26) - 26);
    }
    int filterIdc = line.number("filter-idc", line.has("deblock") ? 0 : 1);
    bits.ue(filterIdc);
    bits.bits(filterIdc != 1 ? 2 : 0, 0b11);
    if (layer.id() > 0) {
      writeInterLayer(bits);
    }
  }

  /** A recovery point message and an SVC prefix, if the line asks for them. */
  List<NalUnit> leadingUnits() {
    List<NalUnit> units = new ArrayList<>();
    if (line.has("recovery")) {
      BitWriter message = new BitWriter();
      message.ue(line.number("recovery", 0));
      // An exact match, no broken link, no changing slice groups.
      message.bits(4, 0b1000);
      byte[] payload = message.finish();
      units.add(
          NalUnit.escape(
              NalType.SEI,
              ByteBuffer.allocate(payload.length + 3)
                  .put((byte) SeiPayload.RECOVERY_POINT)
                  .put((byte) payload.length)
                  .put(payload)
                  .put((byte) 0x80)
                  .array()));
    }
    if (line.has("temporal") && layer.id() == 0) {
      units.add(prefix());
    }
    return units;
  }

  // G.7.3.1.1 and G.7.3.2.12.1
  private NalUnit prefix() {
    BitWriter bits = new BitWriter();
    writeExtension(bits);
    writeBaseMarking(bits);
    if (isReference()) {
      bits.flag(false);
    }
    return NalUnit.escape((nalHeader() & 0x60) | NalType.PREFIX, bits.finish());
  }

  private void writeExtension(BitWriter bits) {
    // SVC, idr_flag, and priority 0.
    bits.bits(8, idr ? 0xc0 : 0x80);
    bits.flag(!predictsFromBelow());
    bits.bits(7, layer.id());
    bits.bits(3, line.number("temporal", 0));
    bits.flag(line.has("key"));
    // Not discardable, output_flag, and two reserved bits.
    bits.bits(4, line.has("hidden") ? 0b0011 : 0b0111);
  }

  private boolean predictsFromBelow() {
    return layer.id() > 0 && !line.has("alone");
  }

  private void writeBaseMarking(BitWriter bits) {
    if (isReference()) {
      bits.flag(line.has("key"));
      if (line.has("key") && !idr) {
        writeCommands(bits, "base-mmco");
      }
    }
  }

  // G.7.3.3.4, from ref_layer_dq_id on
  private void writeInterLayer(BitWriter bits) {
    boolean skipped = line.has("skipped");
    if (predictsFromBelow()) {
      if (layer.quality() == 0) {
        bits.ue(line.number("below", layer.id() - 16));
        // constrained_intra_resampling_flag
        bits.flag(false);
      }
      bits.flag(skipped);
      if (skipped) {
        bits.ue(line.number("skipped", 0) - 1);
      } else {
        // Each macroblock has its own three flags.
        bits.bits(3, 0b111);
      }
      bits.flag(line.has("levels"));
    }
    if (!skipped) {
      List<String> range = line.has("scan") ? line.items("scan") : List.of("0", "15");
      range.forEach(position -> bits.bits(4, Integer.parseInt(position)));
    }
  }

  /** Each reference has the luma weight 1, and the line's offset. */
  private void writeWeights(BitWriter bits) {
    if (!pps.weightedPred || type != SliceType.P) {
      return;
    }
    if (predictsFromBelow()) {
      bits.flag(line.has("base-weights"));
    }
    if (line.has("base-weights")) {
      return;
    }
    bits.ue(0);
    bits.ue(0);
    for (int index = 0; index < line.number("length0", 1); index++) {
      bits.flag(true);
      bits.se(1);
      bits.se(line.number("offset", 0));
      bits.flag(false);
    }
  }

  private void writeLists(BitWriter bits) {
    if (type == SliceType.B) {
      bits.flag(line.has("spatial"));
    }
    if (type.listCount() > 0) {
      bits.flag(true);
    }
    for (int list = 0; list < type.listCount(); list++) {
      bits.ue(line.number("length" + list, 1) - 1);
    }
    for (int list = 0; list < type.listCount(); list++) {
      List<String> steps = line.items("list" + list);
      bits.flag(!steps.isEmpty());
      for (String step : steps) {
        int idc = "-+L".indexOf(step.charAt(0));
        bits.ue(idc);
        bits.ue(Integer.parseInt(step.substring(1)) - (idc == 2 ? 0 : 1));
      }
      if (!steps.isEmpty()) {
        bits.ue(3);
      }
    }
  }

  private void writeMarking(BitWriter bits) {
    if (idr) {
      bits.flag(line.has("no-output"));
      bits.flag(line.has("long-term"));
    } else if (isReference()) {
      writeCommands(bits, "mmco");
    }
  }

  /** Each command is its number and its operands as coded, joined by colons. */
  private void writeCommands(BitWriter bits, String option) {
    bits.flag(line.has(option));
    for (String command : line.items(option)) {
      Arrays.stream(command.split(":", -1))
          .filter(part -> !part.isEmpty())
          .forEach(part -> bits.ue(Integer.parseInt(part)));
    }
    if (line.has(option)) {
      bits.ue(0);
    }
  }
}
