package org.refscope.codec.format.av1.parse;

import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.BlockSize;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.Chroma;

/** Reads an intra block's modes (5.11.7, 5.11.22). */
final class IntraParser {
  private static final BitKind KIND = BitKind.INTRA_MODES;
  private static final Symbol INTRA_FRAME_Y_MODE = mode("intra_frame_y_mode", Mode.UV_CFL_PRED);
  private static final Symbol Y_MODE = mode("y_mode", Mode.UV_CFL_PRED);
  private static final Symbol UV_MODE = mode("uv_mode", Mode.UV_CFL_PRED);
  private static final Symbol UV_MODE_WITH_CFL = mode("uv_mode", Mode.UV_CFL_PRED + 1);
  private static final Symbol ANGLE_Y =
      Symbol.choice("angle_delta_y", KIND, "-9°", "-6°", "-3°", "0°", "+3°", "+6°", "+9°");
  private static final Symbol ANGLE_UV = ANGLE_Y.sibling("angle_delta_uv", 0);
  private static final Symbol CFL_SIGNS = Symbol.of("cfl_alpha_signs", KIND, 8);
  private static final Symbol ALPHA_U = Symbol.of("cfl_alpha_u", KIND, 16);
  private static final Symbol ALPHA_V = ALPHA_U.sibling("cfl_alpha_v", 0);
  private static final Symbol USE_FILTER_INTRA = Symbol.flag("use_filter_intra", KIND);
  private static final Symbol FILTER_INTRA_MODE =
      Symbol.of(
          Element.choice("filter_intra_mode", KIND, Mode.FILTER_NAMES.toArray(String[]::new)), 5);

  /** Sorts a neighbour's mode into five kinds. */
  private static final byte[] MODE_CONTEXTS = {0, 1, 2, 3, 4, 4, 4, 4, 3, 0, 1, 2, 0};

  private static final int MAX_ANGLE_DELTA = 3;
  private static final int SIGN_ZERO = 0;
  private static final int SIGN_NEGATIVE = 1;

  private final Cursor cursor;
  private final SymbolReader reader;
  private final PaletteParser palettes;
  private final ColourMapParser colourMaps;

  IntraParser(Cursor cursor) {
    this.cursor = cursor;
    reader = cursor.reader;
    palettes = new PaletteParser(cursor);
    colourMaps = new ColourMapParser(cursor);
  }

  void read() {
    Block block = cursor.block;
    int longerSide = 4 * Math.max(block.rows, block.columns);
    block.yMode =
        cursor.header.isIntra()
            ? reader.read(
                INTRA_FRAME_Y_MODE,
                5 * MODE_CONTEXTS[cursor.above.yMode] + MODE_CONTEXTS[cursor.left.yMode])
            : reader.read(Y_MODE, BlockSize.group(block.size));
    block.yAngleDelta = readAngleDelta(ANGLE_Y, block.yMode);
    if (block.hasChroma) {
      Chroma chroma = cursor.frame.chroma;
      boolean allowsCfl =
          block.lossless
              ? BlockSize.inPlane(block.size, chroma.shiftX(1), chroma.shiftY(1))
                  == BlockSize.BLOCK_4X4
              : longerSide <= 32;
      block.uvMode = reader.read(allowsCfl ? UV_MODE_WITH_CFL : UV_MODE, block.yMode);
      if (block.uvMode == Mode.UV_CFL_PRED) {
        readAlphas(block);
      }
      block.uvAngleDelta = readAngleDelta(ANGLE_UV, block.uvMode);
    }
    if (cursor.header.screenContent && block.size >= BlockSize.BLOCK_8X8 && longerSide <= 64) {
      palettes.read();
    }
    if (cursor.sequence.filterIntra
        && block.yMode == Mode.DC_PRED
        && block.yPaletteSize == 0
        && longerSide <= 32
        && reader.readFlag(USE_FILTER_INTRA, block.size)) {
      block.filterIntraMode = reader.read(FILTER_INTRA_MODE, 0);
    }
    colourMaps.read();
  }

  private int readAngleDelta(Symbol symbol, int mode) {
    return cursor.block.size >= BlockSize.BLOCK_8X8 && Mode.isDirectional(mode)
        ? reader.read(symbol, mode - Mode.V_PRED) - MAX_ANGLE_DELTA
        : 0;
  }

  /** One symbol gives both signs, which cannot both be zero. */
  private void readAlphas(Block block) {
    int signs = reader.read(CFL_SIGNS, 0) + 1;
    block.alphaU = readAlpha(ALPHA_U, signs / 3, signs % 3);
    block.alphaV = readAlpha(ALPHA_V, signs % 3, signs / 3);
  }

  private int readAlpha(Symbol symbol, int sign, int otherSign) {
    if (sign == SIGN_ZERO) {
      return 0;
    }
    int magnitude = 1 + reader.read(symbol, 3 * (sign - 1) + otherSign);
    return sign == SIGN_NEGATIVE ? -magnitude : magnitude;
  }

  private static Symbol mode(String name, int values) {
    return Symbol.of(new Element(name, KIND, mode -> mode + " (" + Mode.name(mode) + ")"), values);
  }
}
