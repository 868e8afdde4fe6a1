package org.refscope.codec.format.h264.writer;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ScriptLine;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.syntax.ParameterSets;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/**
 * Turns lines of text into an Annex B stream: {@code sps} lines, then one line for each slice.
 *
 * <pre>
 * sps refs=2
 * IDR long-term
 * P poc=4 mbs=mv:8:0:0
 * b poc=2
 * </pre>
 */
public final class StreamWriter {
  private final ParameterSets parameterSets = new ParameterSets();
  private final ParameterSets subsets = ParameterSets.ofSubsets();

  /** The picture's motion as its layers so far have it. */
  private @Nullable MacroblockMap motion;

  private int frameNum;
  private int nextFrameNum;
  private int poc;
  private int idrCount;
  private int pictureCount;
  private boolean awaitsSecondField;

  /** The whole stream of a script; {@code #} starts a comment. */
  public static byte[] write(String script) {
    StreamWriter writer = new StreamWriter();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    script
        .lines()
        .map(line -> line.replaceFirst("#.*", ""))
        .filter(line -> !line.isBlank())
        .forEach(line -> out.writeBytes(writer.line(line)));
    return out.toByteArray();
  }

  /** The bytes of one line. */
  public byte[] line(String text) {
    ScriptLine line = new ScriptLine(text);
    byte[] bytes =
        line.head().equals("sps") ? sequence(line) : slice(line, describedBy(line), null);
    boolean lost = line.has("lost");
    line.requireAllUsed();
    return lost ? new byte[0] : bytes;
  }

  /** The bytes of one slice whose macroblocks the caller chooses; see {@link SliceDataWriter}. */
  public byte[] line(
      String text, IntFunction<Macroblock> blocks, @Nullable MacroblockMap directMotion) {
    return slice(new ScriptLine(text), blocks, directMotion);
  }

  private byte[] sequence(ScriptLine line) {
    NalUnit sps = ParameterSetWriter.sps(line);
    NalUnit pps = ParameterSetWriter.pps(line, 0);
    parameterSets.addSps(sps);
    parameterSets.addPps(pps);
    if (!line.has("svc")) {
      return join(List.of(sps, pps));
    }
    NalUnit subsetSps = ParameterSetWriter.subsetSps(line);
    NalUnit subsetPps = ParameterSetWriter.pps(line, 1);
    subsets.addSps(subsetSps);
    subsets.addPps(subsetPps);
    return join(List.of(sps, subsetSps, pps, subsetPps));
  }

  private byte[] slice(
      ScriptLine line, IntFunction<Macroblock> blocks, @Nullable MacroblockMap directMotion) {
    boolean ofLayer = SliceHeaderWriter.layerOf(line).id() > 0;
    Pps pps = ofLayer ? subsets.activate(1) : parameterSets.activate(0);
    SliceHeaderWriter headerWriter = new SliceHeaderWriter(line, pps);
    boolean starts = ofLayer ? line.has("alone") : !line.has("same");
    if (starts) {
      startPicture(line, headerWriter);
    }
    BitWriter alone = new BitWriter();
    headerWriter.write(alone, frameNum, poc, idrCount);
    NalUnit headerUnit = NalUnit.escape(headerWriter.nalHeader(), alone.finish());
    SliceHeader header = new SliceHeader(headerUnit, headerUnit.payload(), id -> pps);
    if (header.marking.dropsAll()) {
      nextFrameNum = 1;
    }
    BitWriter bits = new BitWriter();
    headerWriter.write(bits, frameNum, poc, idrCount);
    motion = starts || motion == null ? new MacroblockMap(header) : motion;
    if (header.layer.skippedMbs == 0) {
      new SliceDataWriter(bits, header, directMotion, motion)
          .write(line.number("count", Integer.MAX_VALUE), blocks);
    }
    List<NalUnit> units = headerWriter.leadingUnits();
    TimingWriter.messages(line).ifPresent(messages -> units.add(0, messages));
    units.add(NalUnit.escape(headerWriter.nalHeader(), bits.finish()));
    return join(units);
  }

  private void startPicture(ScriptLine line, SliceHeaderWriter header) {
    boolean field = line.has("top") || line.has("bottom");
    boolean second = field && awaitsSecondField;
    int expected = second ? frameNum : nextFrameNum;
    frameNum = line.number("frame-num", header.isIdr() ? 0 : expected);
    nextFrameNum = header.isReference() ? frameNum + 1 : frameNum;
    poc = line.number("poc", header.isIdr() ? 0 : poc + (field ? 1 : 2));
    idrCount += header.isIdr() ? 1 : 0;
    awaitsSecondField = field && !second;
    pictureCount++;
  }

  /** The line's {@code mbs}, over and over; by default a pattern if intra, else skipped blocks. */
  private IntFunction<Macroblock> describedBy(ScriptLine line) {
    List<String> items = line.items("mbs");
    if (!items.isEmpty()) {
      return address -> Macroblock.parse(items.get(address % items.size()));
    }
    if (line.has("layer") && !line.has("alone")) {
      return address -> new Macroblock(Macroblock.Kind.BASE).withResidualPrediction();
    }
    if (!line.head().toUpperCase(Locale.ROOT).contains("I")) {
      return address -> new Macroblock(Macroblock.Kind.SKIP);
    }
    return address -> {
      Macroblock block = new Macroblock(Macroblock.Kind.PCM);
      Arrays.setAll(
          block.values(), place -> 16 + (37 * pictureCount + 53 * address + 7 * place) % 220);
      return block;
    };
  }

  private static byte[] join(List<NalUnit> units) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    units.forEach(unit -> unit.writeWithLongStartCode(out));
    return out.toByteArray();
  }
}
