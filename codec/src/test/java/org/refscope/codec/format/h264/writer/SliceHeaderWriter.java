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
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/** Writes the slice header that a picture line describes (7.3.3), and the units that lead it. */
final class SliceHeaderWriter {
  private final ScriptLine line;
  private final Pps pps;
  private final SliceType type;
  private final boolean idr;

  SliceHeaderWriter(ScriptLine line, Pps pps) {
    this.line = line;
    this.pps = pps;
    idr = line.head().equals("IDR");
    type = idr ? SliceType.I : SliceType.valueOf(line.head().toUpperCase(Locale.ROOT));
  }

  /** A type in lower case is no reference. */
  boolean isReference() {
    return Character.isUpperCase(line.head().charAt(0));
  }

  boolean isIdr() {
    return idr;
  }

  int nalHeader() {
    return (isReference() ? 0x40 : 0) | (idr ? NalType.IDR : NalType.SLICE);
  }

  void write(BitWriter bits, int frameNum, int poc, int idrPicId) {
    Sps sps = pps.sps;
    bits.ue(line.number("first", 0));
    bits.ue(SliceType.CODED_ORDER.indexOf(type));
    bits.ue(0);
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
    writeLists(bits);
    writeMarking(bits);
    bits.se(line.number("qp", 26) - 26);
    if (type == SliceType.SP) {
      bits.flag(line.has("switch"));
    }
    if (type == SliceType.SP || type == SliceType.SI) {
      bits.se(line.number("qs", 26) - 26);
    }
    bits.ue(line.has("deblock") ? 0 : 1);
    bits.bits(line.has("deblock") ? 2 : 0, 0b11);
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
    if (line.has("temporal")) {
      units.add(prefix());
    }
    return units;
  }

  // G.7.3.1.1 and G.7.3.2.12.1
  private NalUnit prefix() {
    BitWriter bits = new BitWriter();
    boolean key = line.has("key");
    // SVC, idr_flag, priority 0, no inter-layer prediction, dependency and quality 0.
    bits.bits(16, idr ? 0xc080 : 0x8080);
    bits.bits(3, line.number("temporal", 0));
    // use_ref_base_pic_flag, not discardable, output, and two reserved bits.
    bits.bits(5, key ? 0b10111 : 0b00111);
    if (isReference()) {
      bits.flag(key);
      if (key && !idr) {
        writeCommands(bits, "base-mmco");
      }
      bits.flag(false);
    }
    return NalUnit.escape((nalHeader() & 0x60) | NalType.PREFIX, bits.finish());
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
