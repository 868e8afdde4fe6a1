package org.refscope.codec.format.hevc;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/**
 * Turns lines of text into HEVC headers with no slice data, which is all that the buffer model
 * reads.
 *
 * <p>{@code sps} takes {@code poc-bits}, {@code buffer}, {@code reorder}, {@code latency} (as
 * coded), {@code levels}, {@code screen}, and {@code set}, the one short-term set that it holds.
 * {@code EOS} ends a sequence. Any other line is a slice: its type and its order count's low bits,
 * then {@code refs} (distances; a "k" keeps one for later), {@code predicted} (a shift of the
 * sequence's set), {@code long} (low bits, perhaps with ":" and cycles), {@code length0}, {@code
 * list0} (entries), {@code level}, {@code layer}, {@code at} (its first tree), and the flags {@code
 * hidden} and {@code discard}.
 */
final class HeaderWriter {
  private static final List<String> NON_IRAP =
      List.of(
          "TRAIL_N", "TRAIL_R", "TSA_N", "TSA_R", "STSA_N", "STSA_R", "RADL_N", "RADL_R", "RASL_N",
          "RASL_R");
  private static final Map<String, Integer> IRAP = Map.of("BLA", 16, "IDR", 19, "CRA", 21);

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<String, String> options = new HashMap<>();
  private BitWriter bits = new BitWriter();
  private int pocBits;
  private int sequenceSetSize;
  private boolean screenContent;

  private HeaderWriter() {}

  static MemoryStream scan(String script) {
    HeaderWriter writer = new HeaderWriter();
    script.replace(';', '\n').lines().forEach(writer::write);
    return HevcStreams.scan(List.of(writer.out.toByteArray()));
  }

  private void write(String line) {
    List<String> words = List.of(line.strip().split(" ", -1));
    options.clear();
    words.forEach(word -> options.put(word.replaceFirst("=.*", ""), word.replaceFirst(".*=", "")));
    switch (words.get(0)) {
      case "sps" -> {
        writeSps();
        writePps();
      }
      case "EOS" -> out.writeBytes(new byte[] {0, 0, 1, 2 * NalType.END_OF_SEQUENCE, 1});
      default ->
          writeSlice(
              IRAP.getOrDefault(words.get(0), NON_IRAP.indexOf(words.get(0))),
              Integer.parseInt(words.get(1)));
    }
  }

  /** The picture is two trees of 16×16. */
  private void writeSps() {
    pocBits = number("poc-bits", 8);
    screenContent = options.containsKey("screen");
    int levels = number("levels", 1);
    begin();
    bits.bits(8, 2L * (levels - 1) + 1);
    bits.bits(8, screenContent ? 9 : 1);
    bits.bits(40, 0);
    bits.bits(48, 93);
    bits.bits(levels > 1 ? 16 : 0, 0);
    ue(0, 1, 32, 16);
    bits.flag(false);
    ue(0, 0, pocBits - 4);
    bits.flag(false);
    ue(number("buffer", 8) - 1, number("reorder", 0), number("latency", 0), 0, 1, 0, 2, 0, 0);
    bits.bits(4, 0);
    sequenceSetSize = list("set").size();
    ue(1);
    writeShortTermSet(list("set"));
    bits.flag(true);
    ue(0);
    bits.bits(3, 0);
    writeExtensionFlags();
    finish(NalType.SPS);
  }

  /** Of all its switches, only the output flag and list modification are on. */
  private void writePps() {
    begin();
    ue(0, 0);
    bits.bits(7, 0b0100000);
    ue(0, 0, 0);
    bits.bits(3, 0);
    ue(0, 0);
    bits.bits(10, 1);
    ue(0);
    bits.flag(false);
    writeExtensionFlags();
    bits.bits(screenContent ? 1 : 0, 1);
    finish(NalType.PPS);
  }

  private void writeExtensionFlags() {
    bits.bits(screenContent ? 9 : 1, screenContent ? 0b1_0001_0000 : 0);
  }

  private void writeSlice(int type, int pocLsb) {
    begin();
    bits.flag(!options.containsKey("at"));
    if (NalType.isIrap(type)) {
      bits.flag(options.containsKey("discard"));
    }
    ue(0);
    bits.bits(options.containsKey("at") ? 1 : 0, number("at", 0));
    int used =
        (int)
                Stream.concat(list("refs").stream(), list("long").stream())
                    .filter(name -> !name.endsWith("k"))
                    .count()
            + (options.containsKey("predicted") ? sequenceSetSize + 1 : 0);
    boolean inter = used > 0 && !NalType.isIrap(type);
    ue(inter ? 0 : 2);
    bits.flag(!options.containsKey("hidden"));
    if (!NalType.isIdr(type)) {
      bits.bits(pocBits, pocLsb);
      writeSets();
    }
    if (inter) {
      writeLists(used + (screenContent ? 1 : 0));
    }
    ue(0);
    finish(type);
  }

  private void writeSets() {
    int shift = number("predicted", 0);
    bits.bits(2, shift == 0 ? 0 : 1);
    if (shift == 0) {
      writeShortTermSet(list("refs"));
    } else {
      ue(0);
      bits.flag(shift < 0);
      ue(Math.abs(shift) - 1);
      bits.bits(sequenceSetSize + 1, -1);
    }
    ue(list("long").size());
    for (String name : list("long")) {
      String[] parts = name.replace("k", "").split(":", -1);
      bits.bits(pocBits, Integer.parseInt(parts[0]));
      bits.flag(!name.endsWith("k"));
      bits.flag(parts.length > 1);
      Arrays.stream(parts).skip(1).forEach(cycles -> ue(Integer.parseInt(cycles)));
    }
  }

  private void writeShortTermSet(List<String> names) {
    Map<Boolean, List<String>> sides =
        names.stream().collect(Collectors.partitioningBy(name -> name.startsWith("-")));
    List<List<String>> ordered =
        List.of(requireNonNull(sides.get(true)), requireNonNull(sides.get(false)));
    ordered.forEach(side -> ue(side.size()));
    for (List<String> side : ordered) {
      int previous = 0;
      for (String name : side) {
        int distance = Math.abs(Integer.parseInt(name.replace("k", "")));
        ue(distance - previous - 1);
        bits.flag(!name.endsWith("k"));
        previous = distance;
      }
    }
  }

  private void writeLists(int choices) {
    List<String> entries = list("list0");
    bits.flag(true);
    ue(number("length0", entries.isEmpty() ? choices : entries.size()) - 1, choices - 1);
    if (choices > 1) {
      bits.flag(!entries.isEmpty());
      entries.forEach(
          entry ->
              bits.bits(32 - Integer.numberOfLeadingZeros(choices - 1), Integer.parseInt(entry)));
      bits.flag(false);
    }
    bits.flag(false);
    ue(0);
  }

  private void begin() {
    bits = new BitWriter();
    bits.bits(5, number("layer", 0));
    bits.bits(3, number("level", 0) + 1);
  }

  private void finish(int type) {
    NalUnit.escape(2 * type, bits.finish()).writeWithStartCode(out);
  }

  private void ue(int... values) {
    Arrays.stream(values).forEach(bits::ue);
  }

  private int number(String option, int otherwise) {
    return Integer.parseInt(options.getOrDefault(option, String.valueOf(otherwise)));
  }

  private List<String> list(String option) {
    String value = options.get(option);
    return value == null ? List.of() : List.of(value.split(",", -1));
  }
}
