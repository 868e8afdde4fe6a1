package org.refscope.codec.format.av1.parse;

import java.util.Arrays;
import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.BlockSize;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/** Reads the colours of a block's palettes (5.11.46). */
final class PaletteParser {
  private static final BitKind KIND = BitKind.INTRA_MODES;
  private static final Symbol HAS_Y = Symbol.flag("has_palette_y", KIND);
  private static final Symbol HAS_UV = Symbol.flag("has_palette_uv", KIND);
  private static final Symbol SIZE_Y = Symbol.of("palette_size_y_minus_2", KIND, 7);
  private static final Symbol SIZE_UV = Symbol.of("palette_size_uv_minus_2", KIND, 7);
  private static final Element V_BY_DELTAS = new Element("delta_encode_palette_colors_v", KIND);
  private static final Element V_SIGN = new Element("palette_delta_sign_bit_v", KIND);
  private static final Syntax[] BY_PLANE = {Syntax.of("y"), Syntax.of("u"), Syntax.of("v")};

  /** The elements of one plane. */
  private record Syntax(Element fromCache, Element colour, Element extraBits, Element delta) {
    static Syntax of(String plane) {
      return new Syntax(
          new Element("use_palette_color_cache_" + plane, KIND),
          new Element("palette_colors_" + plane, KIND),
          new Element("palette_num_extra_bits_" + plane, KIND),
          new Element("palette_delta_" + plane, KIND));
    }
  }

  private final Cursor cursor;
  private final SymbolReader reader;
  private final ParsedFrame frame;
  private final int[] cache = new int[2 * Block.MAX_COLOURS];

  PaletteParser(Cursor cursor) {
    this.cursor = cursor;
    reader = cursor.reader;
    frame = cursor.frame;
  }

  void read() {
    Block block = cursor.block;
    int sizeContext = BlockSize.log2Width(block.size) + BlockSize.log2Height(block.size) - 6;
    int neighbours = Cursor.count(cursor.above.yPaletteSize > 0, cursor.left.yPaletteSize > 0);
    if (block.yMode == Mode.DC_PRED && reader.readFlag(HAS_Y, 3 * sizeContext + neighbours)) {
      block.paletteAt = frame.allocate(3 * Block.MAX_COLOURS);
      block.yPaletteSize = reader.read(SIZE_Y, sizeContext) + 2;
      readAscending(block, 0);
    }
    if (block.hasChroma
        && block.uvMode == Mode.DC_PRED
        && reader.readFlag(HAS_UV, block.yPaletteSize > 0 ? 1 : 0)) {
      if (block.yPaletteSize == 0) {
        block.paletteAt = frame.allocate(3 * Block.MAX_COLOURS);
      }
      block.uvPaletteSize = reader.read(SIZE_UV, sizeContext) + 2;
      readAscending(block, 1);
      readV(block);
    }
  }

  /** Some colours are taken from the neighbours, and the others rise from the lowest. */
  private void readAscending(Block block, int plane) {
    Syntax syntax = BY_PLANE[plane];
    int[] data = frame.data;
    int first = block.coloursAt(plane);
    int end = first + block.paletteSize(plane);
    int at = first;
    int cached = fillCache(block, plane);
    for (int i = 0; i < cached && at < end; i++) {
      if (reader.readBit(syntax.fromCache) == 1) {
        data[at++] = cache[i];
      }
    }
    if (at < end) {
      data[at++] = reader.readLiteral(syntax.colour, frame.bitDepth);
    }
    int bits = at < end ? frame.bitDepth - 3 + reader.readLiteral(syntax.extraBits, 2) : 0;
    int minStep = plane == 0 ? 1 : 0;
    int limit = 1 << frame.bitDepth;
    for (; at < end; at++) {
      data[at] =
          Math.min(limit - 1, data[at - 1] + minStep + reader.readLiteral(syntax.delta, bits));
      bits = Math.min(bits, Arithmetic.ceilLog2(limit - data[at] - minStep));
    }
    Arrays.sort(data, first, end);
  }

  /** V goes with U, so it has no order of its own. */
  private void readV(Block block) {
    Syntax syntax = BY_PLANE[2];
    boolean byDeltas = reader.readBit(V_BY_DELTAS) == 1;
    int bits = byDeltas ? frame.bitDepth - 4 + reader.readLiteral(syntax.extraBits, 2) : 0;
    int colour = 0;
    for (int i = 0; i < block.uvPaletteSize; i++) {
      if (byDeltas && i > 0) {
        int delta = reader.readLiteral(syntax.delta, bits);
        colour += delta != 0 && reader.readBit(V_SIGN) == 1 ? -delta : delta;
      } else {
        colour = reader.readLiteral(syntax.colour, frame.bitDepth);
      }
      frame.data[block.coloursAt(2) + i] = colour & ((1 << frame.bitDepth) - 1);
    }
  }

  /** The neighbours' colours in order, each once; none from the row of 64×64 samples above. */
  private int fillCache(Block block, int plane) {
    Block above = block.row % 16 == 0 ? Block.ABSENT : cursor.above;
    int fromAbove = above.paletteSize(plane);
    int total = fromAbove + cursor.left.paletteSize(plane);
    for (int i = 0; i < total; i++) {
      cache[i] =
          frame
              .data[
              i < fromAbove
                  ? above.coloursAt(plane) + i
                  : cursor.left.coloursAt(plane) + i - fromAbove];
    }
    Arrays.sort(cache, 0, total);
    int distinct = 0;
    for (int i = 0; i < total; i++) {
      if (distinct == 0 || cache[i] != cache[distinct - 1]) {
        cache[distinct++] = cache[i];
      }
    }
    return distinct;
  }
}
