package org.refscope.codec.format.av1.parse;

import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.syntax.BlockDeltas;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.Chroma;

/**
 * Reads what the first blocks of a superblock say for all of it: the CDEF presets, and changes to
 * the quantiser index and the loop filter levels.
 */
final class DeltaParser {
  private static final Element CDEF_IDX = new Element("cdef_idx", BitKind.FILTER_PARAMETERS);
  private static final Syntax QUANTISER = Syntax.of("delta_q", BitKind.QP_DELTAS);
  private static final Syntax FILTER = Syntax.of("delta_lf", BitKind.FILTER_PARAMETERS);

  /** From this size on, a change has further elements. */
  private static final int LARGE = 3;

  private static final int MAX_FILTER_DELTA = 63;

  /** The elements of one kind of change. */
  private record Syntax(Symbol size, Element length, Element bits, Element sign) {
    static Syntax of(String prefix, BitKind kind) {
      return new Syntax(
          Symbol.of(prefix + "_abs", kind, LARGE + 1),
          new Element(prefix + "_rem_bits", kind),
          new Element(prefix + "_abs_bits", kind),
          new Element(prefix + "_sign_bit", kind));
    }
  }

  private final Cursor cursor;
  private final BlockDeltas settings;
  private boolean due;
  private int quantiserIndex;

  /** As {@link Block#filterDeltas}. */
  private int filterDeltas;

  DeltaParser(Cursor cursor) {
    this.cursor = cursor;
    settings = cursor.tools.deltas;
    quantiserIndex = cursor.tools.quantiser.baseIndex;
  }

  void beginSuperblock() {
    due = settings.quantiser();
  }

  void read() {
    Block block = cursor.block;
    if (!block.skip && cursor.tools.cdef.enabled()) {
      readCdefIndex(block);
    }
    boolean fillsSuperblock = Math.min(block.rows, block.columns) == cursor.frame.superblockCells;
    if (due && !(block.skip && fillsSuperblock)) {
      int change = readChange(QUANTISER, 0) << settings.quantiserShift();
      quantiserIndex = Arithmetic.clamp(quantiserIndex + change, 1, 255);
      if (settings.filter()) {
        readFilterDeltas();
      }
    }
    due = false;
    block.quantiserIndex = cursor.tools.quantiserIndex(block.segment, quantiserIndex);
    block.filterDeltas = filterDeltas;
  }

  /** The first block with a residual in each 64×64 samples chooses the preset. */
  private void readCdefIndex(Block block) {
    ParsedFrame frame = cursor.frame;
    int first = block.row / 16 * frame.cdefStride + block.column / 16;
    if (frame.cdefIndex[first] != ParsedFrame.NO_CDEF) {
      return;
    }
    byte preset = (byte) cursor.reader.readLiteral(CDEF_IDX, cursor.tools.cdef.indexBits());
    for (int down = 0; 16 * down < block.rows; down++) {
      for (int across = 0; 16 * across < block.columns; across++) {
        frame.cdefIndex[first + down * frame.cdefStride + across] = preset;
      }
    }
  }

  private void readFilterDeltas() {
    int count = !settings.eachFilter() ? 1 : cursor.frame.chroma == Chroma.MONOCHROME ? 2 : 4;
    for (int i = 0; i < count; i++) {
      int change = readChange(FILTER, settings.eachFilter() ? 1 + i : 0) << settings.filterShift();
      int old = (byte) (filterDeltas >> (8 * i));
      int delta = Arithmetic.clamp(old + change, -MAX_FILTER_DELTA, MAX_FILTER_DELTA);
      filterDeltas ^= ((old ^ delta) & 0xff) << (8 * i);
    }
  }

  private int readChange(Syntax syntax, int context) {
    SymbolReader reader = cursor.reader;
    int size = reader.read(syntax.size, context);
    if (size == LARGE) {
      int length = reader.readLiteral(syntax.length, 3) + 1;
      size = reader.readLiteral(syntax.bits, length) + (1 << length) + 1;
    }
    return size != 0 && reader.readBit(syntax.sign) == 1 ? -size : size;
  }
}
