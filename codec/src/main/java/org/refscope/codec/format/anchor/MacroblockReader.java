package org.refscope.codec.format.anchor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedElement;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * Reads the elements of one picture's macroblocks for a codec's parser. It counts their bits, and
 * keeps all that is read and derived for the one macroblock that is inspected.
 */
public final class MacroblockReader {

  /** In place of the number of a part, for a sentence that holds for all parts. */
  public static final int ALL_PARTS = -1;

  static final int NONE_INSPECTED = -1;
  private static final int BLOCK_LEVELS = 64;
  private static final int LUMA_BLOCKS = 4;

  record Sentence(int part, BlockReport.Step step) {}

  /** Where parsing failed, and why. */
  record Fault(int address, String reason) {}

  final List<CodedElement> elements = new ArrayList<>();
  final List<Sentence> sentences = new ArrayList<>();
  final List<BlockReport.Coefficients> coefficients = new ArrayList<>();
  final List<Fault> faults = new ArrayList<>();
  final Map<BitKind, Double> bitsByKind = new EnumMap<>(BitKind.class);

  private final MacroblockMap map;
  private final int inspectedAddress;
  private final int[] levels = new int[BLOCK_LEVELS];
  private BitReader bits = BitReader.of(new byte[0]);
  private int notedBits;
  private Macroblock current = new Macroblock(0, 0);
  private String blockName = "";
  private BitKind levelKind = BitKind.LUMA;
  private int scanPosition;

  MacroblockReader(MacroblockMap map, int inspectedAddress) {
    this.map = map;
    this.inspectedAddress = inspectedAddress;
  }

  public MacroblockMap map() {
    return map;
  }

  public BitReader bits() {
    return bits;
  }

  /** Goes on in these data, whose header has been read. */
  public void beginData(BitReader data) {
    bits = data;
    notedBits = data.positionBits();
  }

  /** Counts what was read since the last element as part of no macroblock. */
  public void noteOutside(BitKind kind) {
    count(kind);
  }

  /** Puts a new macroblock into the map. Bits that are read but not yet noted will be its own. */
  public Macroblock begin(int address, int slice) {
    if (address >= map.count()) {
      throw new StreamException("a macroblock lies past the end of the picture");
    }
    current = new Macroblock(address, slice);
    map.put(address, current);
    if (isInspected()) {
      elements.clear();
      sentences.clear();
      coefficients.clear();
    }
    return current;
  }

  /** Returns to a macroblock whose elements lie in several partitions. */
  public void resume(Macroblock macroblock) {
    current = macroblock;
  }

  /** Takes the macroblocks of that range out of the map, since an error came before their end. */
  public void fail(int fromAddress, int toAddress, StreamException cause) {
    faults.add(new Fault(Math.min(fromAddress, map.count() - 1), cause.reason()));
    for (int address = fromAddress; address < Math.min(toAddress, map.count()); address++) {
      map.put(address, null);
    }
  }

  public int field(String element, int count, BitKind kind) {
    int value = bits.bits(count);
    bits.requireInside(element);
    return note(element, value, kind);
  }

  public boolean flag(String element, BitKind kind) {
    return field(element, 1, kind) != 0;
  }

  public int code(String element, PrefixCode table, BitKind kind) {
    return note(element, table.read(bits, element)[0], kind);
  }

  /** Gives the bits since the last element to this one, and returns its value. */
  public int note(String element, int value, BitKind kind) {
    note(element, () -> String.valueOf(value), kind);
    return value;
  }

  public void note(String element, Supplier<String> value, BitKind kind) {
    int size = count(kind);
    current.bits += size;
    if (isInspected()) {
      boolean ofLevels = kind == BitKind.LUMA || kind == BitKind.CHROMA;
      elements.add(new CodedElement(ofLevels ? blockName : "", element, value.get(), kind, size));
    }
  }

  public void explain(int part, String source, Supplier<String> sentence) {
    if (isInspected()) {
      sentences.add(new Sentence(part, new BlockReport.Step(sentence.get(), source)));
    }
  }

  /** One component's coded difference from its predictor, in the codec's own steps. */
  public int vectorDifference(PrefixCode table, String element, String residualElement, int fCode) {
    int magnitude = table.read(bits, element)[0];
    int sign = magnitude != 0 && bits.bits(1) == 1 ? -1 : 1;
    note(element, sign * magnitude, BitKind.VECTORS);
    if (magnitude == 0 || fCode == 1) {
      return sign * magnitude;
    }
    int residual = field(residualElement, fCode - 1, BitKind.VECTORS);
    return sign * (((magnitude - 1) << (fCode - 1)) + residual + 1);
  }

  /** A vector component that has left a range of this many bits comes back in at the other end. */
  public static int wrapped(int component, int rangeBits) {
    return component << (Integer.SIZE - rangeBits) >> (Integer.SIZE - rangeBits);
  }

  /** Says how a vector came from its predictor and its difference, all in quarter samples. */
  public void explainVector(
      int part,
      int direction,
      Supplier<String> origin,
      Macroblock.Vector predictor,
      Macroblock.Vector difference,
      Macroblock.Vector result) {
    boolean wraps =
        predictor.x() + difference.x() != result.x()
            || predictor.y() + difference.y() != result.y();
    explain(
        part,
        "motion vector decoding",
        () ->
            "The "
                + (direction == 0 ? AnchorStep.FORWARD : AnchorStep.BACKWARD)
                + " predictor is "
                + predictor.describe()
                + ": "
                + origin.get()
                + ". Adding the coded difference "
                + difference.describe()
                + (wraps ? ", and wrapping into the range of f_code," : "")
                + " gives "
                + result.describe()
                + ".");
  }

  /** Starts one of the macroblock's 8x8 blocks: four of luma, and then Cb and Cr in turn. */
  public void beginLevels(int block) {
    levelKind = block < LUMA_BLOCKS ? BitKind.LUMA : BitKind.CHROMA;
    scanPosition = 0;
    if (isInspected()) {
      blockName = (block < LUMA_BLOCKS ? "Y" : block % 2 == 0 ? "Cb" : "Cr") + " block " + block;
      Arrays.fill(levels, 0);
    }
  }

  /** Reads an intra block's DC difference. */
  public int readDc(PrefixCode lumaSizes, PrefixCode chromaSizes) {
    int size = code("dct_dc_size", levelKind == BitKind.LUMA ? lumaSizes : chromaSizes, levelKind);
    return size == 0 ? 0 : note("dct_dc_differential", differential(bits, size), levelKind);
  }

  public void putDc(int difference) {
    levels[scanPosition++] = difference;
  }

  /** A number of that many bits, which is negative if its first bit is 0. */
  public static int differential(BitReader bits, int size) {
    int value = bits.bits(size);
    return size == 0 || value >> (size - 1) == 1 ? value : value + 1 - (1 << size);
  }

  /** Notes a level that follows a run of zeros. */
  public void level(String element, int run, int level) {
    scanPosition += run;
    if (scanPosition >= BLOCK_LEVELS) {
      throw new StreamException("a block has more than 64 coefficients");
    }
    levels[scanPosition++] = level;
    noteOfLevels(element, () -> run + ", " + level);
  }

  public void noteOfLevels(String element, Supplier<String> value) {
    note(element, value, levelKind);
  }

  public void endLevels() {
    if (isInspected()) {
      coefficients.add(
          new BlockReport.Coefficients(
              blockName + ", in scan order", 8, Arrays.stream(levels).boxed().toList()));
    }
  }

  private boolean isInspected() {
    return current.address == inspectedAddress;
  }

  private int count(BitKind kind) {
    int end = bits.positionBits() + Math.min(0, bits.bitsLeft());
    int size = Math.max(0, end - notedBits);
    notedBits += size;
    if (size > 0) {
      bitsByKind.merge(kind, (double) size, Double::sum);
    }
    return size;
  }
}
