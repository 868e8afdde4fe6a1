package org.refscope.codec.format.vvc;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.hash.Md5;

/**
 * Turns lines of text into grey-scale VVC, as docs/stream-writers.md describes. Each picture is
 * flat: 8 brighter than its prediction. Its hash is worked out from that rule, and so holds only if
 * a decoder picks the right references.
 */
public final class VvcWriter {
  private static final Map<String, Integer> TYPES =
      Map.of("TRAIL", 0, "STSA", 1, "RADL", 2, "RASL", 3, "IDR", 7, "CRA", 9, "GDR", 10);
  private static final int SIDE = 32;
  private static final int POC_BITS = 8;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<Integer, Integer> sampleByPoc = new HashMap<>();
  private Line sps = Line.of("sps");
  private int sentWidth;

  /** A line's words; an option without a value has an empty one. */
  private record Line(List<String> words, Map<String, String> options) {
    static Line of(String text) {
      List<String> words = List.of(text.strip().split(" +"));
      Map<String, String> options = new HashMap<>();
      words.forEach(word -> options.put(word.split("=")[0], word.replaceFirst("[^=]*=?", "")));
      return new Line(words, options);
    }

    boolean has(String name) {
      return options.containsKey(name);
    }

    int number(String name, int otherwise) {
      return has(name) ? Integer.parseInt(options.get(name)) : otherwise;
    }

    List<String> entries(int list) {
      return split(options.getOrDefault("l" + list, ""));
    }

    List<String> active(int list) {
      return split(options.getOrDefault("l" + list, "").replaceFirst("\\|.*", ""));
    }

    PictureType type() {
      return PictureType.values()[(active(0).isEmpty() ? 0 : 1) + (active(1).isEmpty() ? 0 : 1)];
    }

    int poc() {
      return Integer.parseInt(words.get(1)) + (number("msb", 0) << POC_BITS);
    }

    private static List<String> split(String entries) {
      return Stream.of(entries.split("[,|]")).filter(entry -> !entry.isEmpty()).toList();
    }
  }

  private VvcWriter() {}

  public static byte[] write(String script) {
    VvcWriter writer = new VvcWriter();
    for (String text : script.split(";")) {
      Line line = Line.of(text);
      switch (line.words.get(0)) {
        case "sps" -> writer.writeSps(line);
        case "EOS" -> writer.unit(NalType.END_OF_SEQUENCE, 0, new byte[0]);
        default -> writer.writePicture(line);
      }
    }
    return writer.out.toByteArray();
  }

  private int depth() {
    return sps.number("bits", 8);
  }

  private int tiles() {
    return sps.has("tiles") ? 2 : 1;
  }

  private int fullWidth() {
    return sps.number("width", SIDE * tiles());
  }

  private void writeSps(Line line) {
    sps = line;
    sentWidth = 0;
    BitWriter bits = new BitWriter();
    bits.bits(8, 0);
    bits.bits(8, 6 << 5 | 1); // seven sub-layers, grey, 32x32 units, its own profile and limits
    bits.bits(8, line.number("profile", 1) << 1);
    bits.bits(8, line.number("level", 32));
    bits.bits(24, 1 << 23); // frames only; no constraints, sub-layer levels or sub-profiles
    bits.bits(3, 7); // GDR, resampling, and sizes that change
    bits.ue(fullWidth());
    bits.ue(SIDE);
    bits.bits(2, 0);
    bits.ue(depth() - 8);
    bits.bits(6, POC_BITS - 4);
    bits.flag(line.has("msb"));
    if (line.has("msb")) {
      bits.ue(3);
    }
    bits.bits(5, 0);
    bits.ue(line.number("buffer", 6) - 1);
    bits.ue(line.number("reorder", 0));
    bits.ue(0);
    bits.ue(3); // no coding block is smaller than a unit
    bits.bits(5, 0b01111);
    bits.bits(5, 0); // from transform skip to ALF
    bits.flag(line.has("lmcs"));
    bits.bits(6, 0b001011); // long-term entries; no list structures
    bits.bits(7, 0);
    bits.ue(5); // one merge candidate
    bits.bits(5, 1);
    bits.bits(10, 0);
    bits.flag(line.has("fps"));
    if (line.has("fps")) {
      bits.bits(32, 1);
      bits.bits(32, line.number("fps", 0));
      bits.bits(5, 3); // a fixed rate of one tick
    }
    bits.flag(false);
    bits.flag(line.has("fps"));
    if (line.has("fps")) {
      bits.ue(4);
      bits.alignWithZeros();
      bits.bits(40, 0x82_12_20_12_40L); // progressive, BT.2020, PQ, limited range
    }
    bits.flag(false);
    unit(NalType.SPS, 0, bits.finish());
  }

  private void writePps(int width) {
    sentWidth = width;
    BitWriter bits = new BitWriter();
    bits.bits(11, 0);
    bits.ue(width);
    bits.ue(SIDE);
    bits.bits(3, 1); // with ph_pic_output_flag
    bits.flag(tiles() == 1);
    bits.flag(false);
    if (tiles() > 1) {
      bits.bits(9, 0b00_1111_000);
    } // tiles of one unit, and slices that are runs of tiles
    bits.bits(7, 0b011_0000);
    bits.se(FlatBlock.QP - 26);
    bits.bits(5, 0b00101); // no deblocking
    bits.bits(tiles() == 1 ? 3 : 7, 0);
    unit(NalType.PPS, 0, bits.finish());
  }

  private void writePicture(Line line) {
    int width = line.number("width", fullWidth());
    if (width != sentWidth) {
      writePps(width);
    }
    if ("".equals(line.options.get("aps"))) {
      writeAps(NalType.PREFIX_APS);
    }
    int sample = predict(line) + (line.has("darker") ? -1 : 1) * (FlatBlock.STEP << (depth() - 8));
    sampleByPoc.put(line.poc(), sample);

    int level = line.number("level", 0);
    boolean separate = line.has("own-header") || tiles() > 1;
    if (separate && !line.has("lost-header")) {
      BitWriter bits = new BitWriter();
      writePictureHeader(bits, line);
      unit(NalType.PICTURE_HEADER, level, bits.finish());
    }
    for (int tile = 0; tile < tiles(); tile++) {
      int type = TYPES.get(line.words.get(0));
      unit(type, level, slice(line, type, tile, separate));
    }
    writeHash(sample + (line.has("wrong-hash") ? 1 : 0), width, level);
    if ("suffix".equals(line.options.get("aps"))) {
      writeAps(NalType.SUFFIX_APS);
    }
  }

  private int predict(Line line) {
    int grey = 1 << (depth() - 1);
    int[] sources =
        IntStream.range(0, line.type().ordinal())
            .map(list -> sampleByPoc.getOrDefault(pocOf(line.active(list).get(0)), grey))
            .toArray();
    return sources.length == 0 ? grey : (sources[0] + sources[sources.length - 1] + 1) / 2;
  }

  private void writePictureHeader(BitWriter bits, Line line) {
    int type = TYPES.get(line.words.get(0));
    bits.flag(type >= NalType.IDR_W_RADL);
    bits.flag(line.has("non-ref"));
    bits.bits(type >= NalType.IDR_W_RADL ? 1 : 0, type == NalType.GDR ? 1 : 0);
    bits.bits(line.type() == PictureType.I ? 1 : 2, line.type() == PictureType.I ? 0 : 3);
    bits.ue(0);
    bits.bits(POC_BITS, line.poc());
    if (type == NalType.GDR) {
      bits.ue(line.number("recovery", 0));
    }
    if (sps.has("msb")) {
      bits.bits(line.has("msb") ? 5 : 1, line.has("msb") ? 16 + line.number("msb", 0) : 0);
    }
    bits.bits(sps.has("lmcs") ? 3 : 0, 4);
    bits.bits(line.has("non-ref") ? 0 : 1, line.has("hidden") ? 0 : 1);
    bits.bits(line.type() == PictureType.I ? 0 : 1, 0);
  }

  private byte[] slice(Line line, int type, int tile, boolean separateHeader) {
    BitWriter bits = new BitWriter();
    bits.flag(!separateHeader);
    if (!separateHeader) {
      writePictureHeader(bits, line);
    }
    if (tiles() > 1) {
      bits.bits(tile == 0 ? 2 : 1, 1);
    } // its address; the first also says that it has one tile
    if (line.type() != PictureType.I) {
      bits.ue(2 - line.type().ordinal());
    }
    bits.bits(type >= NalType.IDR_W_RADL ? 1 : 0, line.has("discards") ? 1 : 0);
    bits.bits(separateHeader && sps.has("lmcs") ? 1 : 0, 1);
    for (int list = 0; list < 2 && !NalType.isIdr(type); list++) {
      writeList(bits, line.entries(list), line.poc());
    }
    int[] choosing =
        IntStream.range(0, line.type().ordinal())
            .filter(list -> line.entries(list).size() > 1)
            .toArray();
    bits.bits(choosing.length > 0 ? 1 : 0, 1);
    IntStream.of(choosing).forEach(list -> bits.ue(line.active(list).size() - 1));
    bits.se(0);
    bits.flag(true);
    bits.alignWithZeros();
    byte[] data = FlatBlock.write(line.type(), line.has("darker"));
    bits.bytes(data, 0, data.length);
    return bits.toBytes();
  }

  private static void writeList(BitWriter bits, List<String> entries, int poc) {
    bits.ue(entries.size());
    int previous = poc;
    for (String entry : entries) {
      bits.flag(!entry.startsWith("L"));
      if (!entry.startsWith("L")) {
        bits.ue(Math.abs(pocOf(entry) - previous) - 1);
        bits.flag(pocOf(entry) < previous);
        previous = pocOf(entry);
      }
    }
    int cycle = poc >> POC_BITS;
    for (String entry : entries.stream().filter(name -> name.startsWith("L")).toList()) {
      bits.bits(POC_BITS, pocOf(entry));
      bits.flag(entry.endsWith("+"));
      if (entry.endsWith("+")) {
        bits.ue(cycle - (pocOf(entry) >> POC_BITS));
        cycle = pocOf(entry) >> POC_BITS;
      }
    }
  }

  private static int pocOf(String entry) {
    return Integer.parseInt(entry.replaceAll("[L+]", ""));
  }

  /** A luma mapping that leaves all but the brightest sixteenth as it is. */
  private void writeAps(int type) {
    BitWriter bits = new BitWriter();
    bits.bits(9, 1 << 6);
    bits.ue(0);
    bits.ue(1);
    bits.ue(0);
    bits.bits(16, 0);
    unit(type, 0, bits.finish());
  }

  private void writeHash(int sample, int width, int level) {
    int sampleBytes = depth() > 8 ? 2 : 1;
    byte[] plane = new byte[width * SIDE * sampleBytes];
    for (int i = 0; i < plane.length; i++) {
      plane[i] = (byte) (sample >> (8 * (i % sampleBytes)));
    }
    BitWriter bits = new BitWriter();
    bits.bits(32, 0x84_12_00_80L); // an MD5 of one plane
    bits.bytes(Md5.of(plane), 0, 16);
    unit(NalType.SUFFIX_SEI, level, bits.finish());
  }

  private void unit(int type, int level, byte[] payload) {
    byte[] rest = new byte[payload.length + 1];
    rest[0] = (byte) (type << 3 | (level + 1));
    System.arraycopy(payload, 0, rest, 1, payload.length);
    NalUnit.escape(sps.number("layer", 0), rest).writeWithLongStartCode(out);
  }
}
