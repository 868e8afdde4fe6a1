package org.refscope.codec.format.av1.parse;

import static org.refscope.codec.format.av1.picture.TxType.ADST_ADST;
import static org.refscope.codec.format.av1.picture.TxType.ADST_DCT;
import static org.refscope.codec.format.av1.picture.TxType.ADST_FLIPADST;
import static org.refscope.codec.format.av1.picture.TxType.DCT_ADST;
import static org.refscope.codec.format.av1.picture.TxType.DCT_DCT;
import static org.refscope.codec.format.av1.picture.TxType.DCT_FLIPADST;
import static org.refscope.codec.format.av1.picture.TxType.FLIPADST_ADST;
import static org.refscope.codec.format.av1.picture.TxType.FLIPADST_DCT;
import static org.refscope.codec.format.av1.picture.TxType.FLIPADST_FLIPADST;
import static org.refscope.codec.format.av1.picture.TxType.H_ADST;
import static org.refscope.codec.format.av1.picture.TxType.H_DCT;
import static org.refscope.codec.format.av1.picture.TxType.H_FLIPADST;
import static org.refscope.codec.format.av1.picture.TxType.IDTX;
import static org.refscope.codec.format.av1.picture.TxType.V_ADST;
import static org.refscope.codec.format.av1.picture.TxType.V_DCT;
import static org.refscope.codec.format.av1.picture.TxType.V_FLIPADST;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.TransformBlock;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.format.av1.picture.TxType;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.Chroma;

/** Finds the kind of each transform (5.11.40, 5.11.47). Only luma codes one; chroma derives it. */
final class TxTypeParser {
  /** The kinds that a transform may have, in the order of the symbol's values. */
  private static final class Choice {
    final int[] types;
    final Symbol symbol;
    final int mask;

    Choice(String element, int... types) {
      this.types = types;
      symbol =
          Symbol.of(
              new Element(
                  element, BitKind.LUMA, value -> value + " (" + TxType.name(types[value]) + ")"),
              types.length);
      mask = IntStream.of(types).map(type -> 1 << type).sum();
    }
  }

  private static final Choice INTRA_FULL =
      new Choice("intra_tx_type", IDTX, DCT_DCT, V_DCT, H_DCT, ADST_ADST, ADST_DCT, DCT_ADST);
  private static final Choice INTRA_REDUCED =
      new Choice("intra_tx_type", IDTX, DCT_DCT, ADST_ADST, ADST_DCT, DCT_ADST);
  private static final Choice INTER_FULL =
      new Choice(
          "inter_tx_type",
          IDTX,
          V_DCT,
          H_DCT,
          V_ADST,
          H_ADST,
          V_FLIPADST,
          H_FLIPADST,
          DCT_DCT,
          ADST_DCT,
          DCT_ADST,
          FLIPADST_DCT,
          DCT_FLIPADST,
          ADST_ADST,
          FLIPADST_FLIPADST,
          ADST_FLIPADST,
          FLIPADST_ADST);
  private static final Choice INTER_16X16 =
      new Choice(
          "inter_tx_type",
          IDTX,
          V_DCT,
          H_DCT,
          DCT_DCT,
          ADST_DCT,
          DCT_ADST,
          FLIPADST_DCT,
          DCT_FLIPADST,
          ADST_ADST,
          FLIPADST_FLIPADST,
          ADST_FLIPADST,
          FLIPADST_ADST);
  private static final Choice INTER_REDUCED = new Choice("inter_tx_type", IDTX, DCT_DCT);

  /** By intra mode: the ADST suits a direction in which the prediction gets worse. */
  private static final int[] OF_CHROMA_MODE = {
    DCT_DCT, ADST_DCT, DCT_ADST, DCT_DCT, ADST_ADST, ADST_DCT, DCT_ADST, DCT_ADST, ADST_DCT,
    ADST_ADST, ADST_DCT, DCT_ADST, ADST_ADST, DCT_DCT
  };

  private static final int[] MODE_OF_FILTER_INTRA = {
    Mode.DC_PRED, Mode.V_PRED, Mode.H_PRED, Mode.D157_PRED, Mode.DC_PRED
  };
  private static final int SQUARE_CELLS = 16;

  private final Cursor cursor;

  /** For each cell of the present 64×64 samples, if it is inter. */
  private final byte[] lumaTypes = new byte[SQUARE_CELLS * SQUARE_CELLS];

  TxTypeParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** For a transform block that has coefficients. */
  int read(TransformBlock transform) {
    Block block = cursor.block;
    Choice choice = block.lossless ? null : choiceFor(block, transform.size);
    if (choice == null) {
      return DCT_DCT;
    }
    if (transform.plane > 0) {
      int type = block.hasVector ? typeOfLuma(block, transform) : OF_CHROMA_MODE[block.uvMode];
      return (choice.mask >> type & 1) != 0 ? type : DCT_DCT;
    }
    if (cursor.tools.quantiserIndex(block.segment, cursor.tools.quantiser.baseIndex) == 0) {
      return DCT_DCT;
    }
    int context = TxSize.squareInside(transform.size);
    if (!block.hasVector) {
      int mode =
          block.filterIntraMode == Block.NONE
              ? block.yMode
              : MODE_OF_FILTER_INTRA[block.filterIntraMode];
      context = context * Mode.UV_CFL_PRED + mode;
    }
    return choice.types[cursor.reader.read(choice.symbol, context)];
  }

  /** Keeps a luma transform's kind for the chroma at its place. */
  void remember(TransformBlock transform) {
    if (transform.plane == 0 && cursor.block.hasVector) {
      int first = cellOf(transform.y >> 2, transform.x >> 2);
      for (int row = 0; row < TxSize.rows(transform.size); row++) {
        int at = first + row * SQUARE_CELLS;
        Arrays.fill(lumaTypes, at, at + TxSize.columns(transform.size), (byte) transform.type);
      }
    }
  }

  private int typeOfLuma(Block block, TransformBlock transform) {
    Chroma chroma = cursor.frame.chroma;
    return lumaTypes[
        cellOf(
            Math.max(block.row, transform.y >> 2 << chroma.shiftY(1)),
            Math.max(block.column, transform.x >> 2 << chroma.shiftX(1)))];
  }

  private static int cellOf(int row, int column) {
    return (row & (SQUARE_CELLS - 1)) * SQUARE_CELLS + (column & (SQUARE_CELLS - 1));
  }

  /** Null where there is only the DCT (5.11.48). */
  private @Nullable Choice choiceFor(Block block, int size) {
    int around = TxSize.squareAround(size);
    boolean reduced = cursor.tools.reducedTxSet;
    boolean is16x16 = size == TxSize.TX_16X16;
    if (around >= TxSize.TX_32X32) {
      return block.hasVector && around == TxSize.TX_32X32 ? INTER_REDUCED : null;
    }
    if (block.hasVector) {
      return reduced ? INTER_REDUCED : is16x16 ? INTER_16X16 : INTER_FULL;
    }
    return reduced || is16x16 ? INTRA_REDUCED : INTRA_FULL;
  }
}
