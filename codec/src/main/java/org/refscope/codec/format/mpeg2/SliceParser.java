package org.refscope.codec.format.mpeg2;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.format.anchor.Macroblock;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.format.anchor.PrefixCode;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Parses the macroblocks of one slice. */
final class SliceParser {

  private static final PrefixCode INCREMENTS = table("address_increment");
  private static final Map<CodedFrame.Kind, PrefixCode> TYPES =
      Map.of(
          CodedFrame.Kind.I,
          table("type_i"),
          CodedFrame.Kind.P,
          table("type_p"),
          CodedFrame.Kind.B,
          table("type_b"));
  private static final PrefixCode PATTERNS = table("pattern");
  private static final PrefixCode LUMA_DC_SIZES = table("dc_size_luma");
  private static final PrefixCode CHROMA_DC_SIZES = table("dc_size_chroma");
  private static final PrefixCode TABLE_ZERO = table("coefficients_zero");
  private static final PrefixCode TABLE_ONE = table("coefficients_one");
  private static final int[] NON_LINEAR_SCALES = {
    0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 28, 32, 36, 40, 44, 48, 52, 56, 64,
    72, 80, 88, 96, 104, 112
  };
  private static final List<String> TYPE_FLAGS =
      List.of("intra", "pattern", "backward", "forward", "quant");
  private static final String RUN_AND_LEVEL = "run, level";
  private static final int INTRA = 1;
  private static final int PATTERN = 2;
  private static final int BACKWARD = 4;
  private static final int FORWARD = 8;
  private static final int QUANT = 16;
  private static final int ESCAPE = -1;
  private static final int END_OF_BLOCK = -2;
  private static final int ESCAPED_MACROBLOCKS = 33;

  /** A start code begins with this many zeros, and no macroblock does. */
  private static final int START_CODE_ZEROS = 23;

  /** A slice's header, with the rows that it adds to those of its start code. */
  record Header(int moreRows, int scaleCode) {}

  private final Mpeg2Picture header;
  private final FrameFormat format;
  private final MacroblockReader reader;
  private final int slice;
  private final VectorParser vectors;
  private int scale;
  private int previousType = INTRA;

  SliceParser(Mpeg2Picture header, FrameFormat format, MacroblockReader reader, int slice) {
    this.header = header;
    this.format = format;
    this.reader = reader;
    this.slice = slice;
    vectors = new VectorParser(header, reader);
  }

  static PrefixCode table(String name) {
    return PrefixCode.beside(SliceParser.class, name);
  }

  static Header readHeader(BitReader bits, boolean isTall) {
    int moreRows = isTall ? bits.bits("slice_vertical_position_extension", 3) << 7 : 0;
    int scaleCode = bits.bits("quantiser_scale_code", 5);
    while (bits.flag("extra_bit_slice")) {
      bits.bits("extra_information_slice", 8);
    }
    return new Header(moreRows, scaleCode);
  }

  void parse(int startCodeRow, BitReader bits) {
    int address = startCodeRow * reader.map().columns();
    try {
      Header start =
          readHeader(
              bits,
              header.extended && format.codedHeight() > Mpeg2Sequence.MAX_HEIGHT_WITH_PLAIN_ROWS);
      address += start.moreRows() * reader.map().columns();
      scale = scaleOf(start.scaleCode());
      reader.beginData(bits);
      boolean first = true;
      do {
        int increment = readIncrement(bits);
        for (int passed = 1; passed < increment; passed++, address++) {
          if (!first) {
            skip(reader.begin(address, slice));
          }
        }
        Macroblock macroblock = reader.begin(address, slice);
        reader.note("macroblock_address_increment", increment, BitKind.MODES);
        read(macroblock);
        address++;
        first = false;
      } while (Integer.numberOfLeadingZeros(bits.peek32()) < START_CODE_ZEROS);
      bits.skip(bits.bitsLeft());
      reader.noteOutside(BitKind.FRAMING);
    } catch (StreamException broken) {
      reader.fail(address, address + 1, broken);
    }
  }

  private static int readIncrement(BitReader bits) {
    int escaped = 0;
    int value;
    do {
      value = INCREMENTS.read(bits, "macroblock_address_increment")[0];
      escaped += value == ESCAPE ? ESCAPED_MACROBLOCKS : 0;
    } while (value <= 0);
    return escaped + value;
  }

  private int scaleOf(int code) {
    return header.nonLinearScale ? NON_LINEAR_SCALES[code] : header.extended ? 2 * code : code;
  }

  private void skip(Macroblock macroblock) {
    macroblock.quantiser = scale;
    boolean inB = header.kind == CodedFrame.Kind.B;
    if (header.kind == CodedFrame.Kind.I || (inB && (previousType & INTRA) != 0)) {
      throw new StreamException("it is skipped, but has nothing to take its prediction from");
    }
    if (!inB) {
      vectors.reset();
    }
    macroblock.predict(
        "Skipped",
        BlockMode.SKIP,
        vectors.predicted(
            !inB || (previousType & FORWARD) != 0, inB && (previousType & BACKWARD) != 0));
    reader.explain(
        MacroblockReader.ALL_PARTS,
        "skipped macroblocks",
        () ->
            inB
                ? "A skipped macroblock of a B picture has the directions of the macroblock before it, and the vector predictors as its vectors."
                : "A skipped macroblock of a P picture copies the same place of the anchor.");
  }

  private void read(Macroblock macroblock) {
    int type = requireNonNull(TYPES.get(header.kind)).read(reader.bits(), "macroblock_type")[0];
    reader.note("macroblock_type", () -> describe(type), BitKind.MODES);
    previousType = type;
    boolean intra = (type & INTRA) != 0;
    boolean forward = (type & FORWARD) != 0;
    boolean backward = (type & BACKWARD) != 0;
    VectorParser.Prediction prediction =
        forward || backward ? vectors.readPrediction() : vectors.plainPrediction();
    if (!header.structure.isField() && !header.framesOnly && (type & (INTRA | PATTERN)) != 0) {
      reader.flag("dct_type", BitKind.RESIDUAL_FLAGS);
    }
    if ((type & QUANT) != 0) {
      scale = scaleOf(reader.field("quantiser_scale_code", 5, BitKind.QP_DELTAS));
    }
    macroblock.quantiser = scale;
    if (forward || backward) {
      macroblock.predict(
          Macroblock.directionOf(forward, backward)
              + (header.extended ? " (" + prediction.label + ")" : ""),
          Macroblock.modeOf(forward, backward),
          vectors.read(prediction, forward, backward));
    } else {
      predictWithoutVectors(macroblock, intra);
    }
    readBlocks(intra, (type & PATTERN) != 0);
  }

  private void predictWithoutVectors(Macroblock macroblock, boolean intra) {
    reader.explain(
        MacroblockReader.ALL_PARTS,
        "macroblock_type",
        () ->
            intra
                ? "An intra macroblock uses no other picture. Each block's DC is coded as a difference from the block before it."
                : "Its type codes no vector, so the vector is zero, and the predictors are reset.");
    if (intra && header.concealmentVectors) {
      reader.explain(
          MacroblockReader.ALL_PARTS,
          "concealment_motion_vectors",
          () ->
              "It carries a vector that serves only to conceal a loss, and to predict the next vector.");
      vectors.read(vectors.plainPrediction(), true, false);
      reader.flag("marker_bit", BitKind.FRAMING);
    } else {
      vectors.reset();
    }
    if (!intra) {
      macroblock.predict("No motion compensation", BlockMode.ZERO, vectors.predicted(true, false));
    }
  }

  private static String describe(int type) {
    return IntStream.range(0, TYPE_FLAGS.size())
        .filter(bit -> (type >> bit & 1) != 0)
        .mapToObj(TYPE_FLAGS::get)
        .collect(Collectors.joining(", "));
  }

  private void readBlocks(boolean intra, boolean hasPattern) {
    int moreChroma =
        format.chroma() == Chroma.YUV420 ? 0 : format.chroma() == Chroma.YUV422 ? 2 : 6;
    int pattern = intra ? -1 : 0;
    if (hasPattern) {
      pattern =
          PATTERNS.read(reader.bits(), "coded_block_pattern")[0] << moreChroma
              | reader.bits().bits(moreChroma);
      reader.note("coded_block_pattern", pattern, BitKind.RESIDUAL_FLAGS);
    }
    int count = 6 + moreChroma;
    for (int block = 0; block < count; block++) {
      if ((pattern >> (count - 1 - block) & 1) != 0) {
        reader.beginLevels(block);
        readLevels(reader.bits(), intra);
        reader.endLevels();
      }
    }
  }

  private void readLevels(BitReader bits, boolean intra) {
    if (intra) {
      reader.putDc(reader.readDc(LUMA_DC_SIZES, CHROMA_DC_SIZES));
    } else if (bits.peek32() < 0) {
      // A block cannot end before its first level, so there a level of 1 has a shorter code.
      reader.level(RUN_AND_LEVEL, 0, bits.bits(2) == 0b10 ? 1 : -1);
    }
    PrefixCode table = intra && header.intraTableOne ? TABLE_ONE : TABLE_ZERO;
    for (int[] code = table.read(bits, "a coefficient");
        code[0] != END_OF_BLOCK;
        code = table.read(bits, "a coefficient")) {
      if (code[0] == ESCAPE) {
        reader.level(RUN_AND_LEVEL, bits.bits(6), readEscapedLevel(bits));
      } else {
        reader.level(RUN_AND_LEVEL, code[0], bits.bits(1) == 0 ? code[1] : -code[1]);
      }
    }
    reader.noteOfLevels("end of block", () -> "");
  }

  private int readEscapedLevel(BitReader bits) {
    if (header.extended) {
      return bits.signed("signed_level", 12);
    }
    int level = bits.signed("level", 8);
    return level == 0 ? bits.bits(8) : level == Byte.MIN_VALUE ? bits.bits(8) - 256 : level;
  }
}
