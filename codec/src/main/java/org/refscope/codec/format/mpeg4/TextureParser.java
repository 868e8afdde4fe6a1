package org.refscope.codec.format.mpeg4;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.format.anchor.PrefixCode;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Reads the coefficients of a macroblock's six blocks. */
final class TextureParser {
  static final int BLOCKS = 6;

  private static final PrefixCode LUMA_DC_SIZES = Vop.table("dc_size_luma");
  private static final PrefixCode CHROMA_DC_SIZES = Vop.table("dc_size_chroma");
  private static final PrefixCode INTRA = Vop.table("coefficients_intra");
  private static final PrefixCode INTER = Vop.table("coefficients_inter");
  private static final String ELEMENT = "run, level";
  private static final int RUN = 0;
  private static final int LEVEL = 1;
  private static final int LAST = 2;
  private static final int ESCAPE = -1;

  /** A larger DC difference is followed by a marker. */
  private static final int MAX_UNMARKED_DC = 255;

  private TextureParser() {}

  static int readDc(MacroblockReader reader, int block) {
    reader.beginLevels(block);
    int difference = reader.readDc(LUMA_DC_SIZES, CHROMA_DC_SIZES);
    if (Math.abs(difference) > MAX_UNMARKED_DC) {
      reader.flag("marker_bit", BitKind.FRAMING);
    }
    return difference;
  }

  /** {@code dcOf} gives each block's DC difference, if that has a code of its own. */
  static void read(
      MacroblockReader reader, int pattern, boolean intra, @Nullable IntUnaryOperator dcOf) {
    for (int block = 0; block < BLOCKS; block++) {
      boolean coded = (pattern >> (BLOCKS - 1 - block) & 1) != 0;
      if (coded || dcOf != null) {
        reader.beginLevels(block);
        if (dcOf != null) {
          reader.putDc(dcOf.applyAsInt(block));
        }
        boolean more = coded;
        while (more) {
          more = !readLevel(reader, intra ? INTRA : INTER);
        }
        reader.endLevels();
      }
    }
  }

  /** Returns whether it is the block's last. */
  private static boolean readLevel(MacroblockReader reader, PrefixCode table) {
    BitReader bits = reader.bits();
    int[] code = table.read(bits, "a coefficient");
    int run = code[RUN];
    int level = code[LEVEL];
    if (run == ESCAPE) {
      boolean extendsLevel = bits.bits(1) == 0;
      if (!extendsLevel && bits.bits(1) == 1) {
        return readPlainLevel(reader);
      }
      code = table.read(bits, "an escaped coefficient");
      if (code[RUN] == ESCAPE) {
        throw new StreamException("a coefficient is escaped twice");
      }
      // It counts on from the table's largest level for that run, or longest run for that level.
      run = code[RUN] + (extendsLevel ? 0 : largest(table, code, RUN, LEVEL) + 1);
      level = code[LEVEL] + (extendsLevel ? largest(table, code, LEVEL, RUN) : 0);
    }
    reader.level(ELEMENT, run, bits.bits(1) == 0 ? level : -level);
    return code[LAST] == 1;
  }

  private static boolean readPlainLevel(MacroblockReader reader) {
    BitReader bits = reader.bits();
    boolean last = bits.bits(1) == 1;
    int run = bits.bits(6);
    bits.skip(1);
    int level = bits.signed("level", 12);
    bits.skip(1);
    reader.level(ELEMENT, run, level);
    return last;
  }

  private static int largest(PrefixCode table, int[] code, int wanted, int shared) {
    int largest = 0;
    for (int[] row : table.rows()) {
      if (row[LAST] == code[LAST] && row[shared] == code[shared]) {
        largest = Math.max(largest, row[wanted]);
      }
    }
    return largest;
  }
}
