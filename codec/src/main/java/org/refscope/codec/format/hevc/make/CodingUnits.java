package org.refscope.codec.format.hevc.make;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.format.card.Card;
import org.refscope.codec.format.hevc.parse.Contexts;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.support.bits.ArithmeticEncoder;
import org.refscope.codec.support.bits.BitWriter;

/**
 * Writes a card as the data of one slice. Each coding tree block is split into four of its blocks.
 */
final class CodingUnits {
  private static final int SLICE_QP = 26;

  /** The context of the second bin of inter_pred_idc. The first one's is the unit's depth. */
  private static final int WHICH_LIST = 4;

  private static final int DEPTH = 1;

  private final BitWriter bits;
  private final Card card;
  private final List<List<Script.Stored>> lists;
  private final ArithmeticEncoder cabac;

  CodingUnits(BitWriter bits, Card card, List<List<Script.Stored>> lists) {
    this.bits = bits;
    this.card = card;
    this.lists = lists;
    cabac = new ArithmeticEncoder(bits, Contexts.COUNT);
    Contexts.initialise(cabac, lists.size(), SLICE_QP);
  }

  void write() {
    for (int row = 0; row < card.rows(); row += 2) {
      for (int column = 0; column < card.columns(); column += 2) {
        writeTree(column, row);
        cabac.terminate(row + 2 >= card.rows() && column + 2 >= card.columns());
      }
    }
  }

  private void writeTree(int left, int top) {
    int right = Math.min(left + 2, card.columns());
    int bottom = Math.min(top + 2, card.rows());
    // A tree that crosses the picture's edge is split without a flag.
    if (right == left + 2 && bottom == top + 2) {
      int splitNeighbours = (left > 0 ? 1 : 0) + (top > 0 ? 1 : 0);
      cabac.encode(Contexts.SPLIT_CU + splitNeighbours, true);
    }
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        writeUnit(column, row);
      }
    }
  }

  private void writeUnit(int column, int row) {
    Card.Block block = card.block(column, row);
    if (!lists.isEmpty()) {
      cabac.encode(Contexts.SKIP, false);
      cabac.encode(Contexts.PRED_MODE, block instanceof Card.Intra);
    }
    cabac.encode(Contexts.PART_MODE, true); // 2Nx2N
    if (block instanceof Card.Copy copy) {
      writeCopy(copy);
      return;
    }
    cabac.terminate(block == Card.Intra.PCM); // pcm_flag
    if (block == Card.Intra.PCM) {
      card.writeSamples(bits, column, row);
    } else {
      writeFlat();
    }
  }

  /** Every neighbour counts as DC, so the likely modes are planar, DC and vertical. */
  private void writeFlat() {
    cabac.encode(Contexts.PREV_INTRA_LUMA, true);
    cabac.bypass(true); // mpm_idx is 1
    cabac.bypass(false);
    cabac.encode(Contexts.CHROMA_MODE, false); // as luma
    cabac.encode(Contexts.CBF_CHROMA, false);
    cabac.encode(Contexts.CBF_CHROMA, false);
    cabac.encode(Contexts.CBF_LUMA + 1, false);
  }

  private void writeCopy(Card.Copy copy) {
    cabac.encode(Contexts.MERGE_FLAG, false);
    if (lists.size() == 2) {
      cabac.encode(Contexts.INTER_DIRECTION + DEPTH, false);
      cabac.encode(Contexts.INTER_DIRECTION + WHICH_LIST, copy.list() == 1);
    }
    // ref_idx is truncated unary, with contexts for its first two bins.
    int bins = Math.min(copy.index() + 1, lists.get(copy.list()).size() - 1);
    for (int bin = 0; bin < bins; bin++) {
      if (bin < 2) {
        cabac.encode(Contexts.REFERENCE_INDEX + bin, bin < copy.index());
      } else {
        cabac.bypass(bin < copy.index());
      }
    }
    writeDifference(copy.differenceX(), copy.differenceY());
    cabac.encode(Contexts.MVP_FLAG, false);
    cabac.encode(Contexts.ROOT_CBF, false);
  }

  /** A difference is of whole samples, so a part that is not 0 is above 1. */
  private void writeDifference(int x, int y) {
    cabac.encode(Contexts.MVD_ABOVE_0, x != 0);
    cabac.encode(Contexts.MVD_ABOVE_0, y != 0);
    int[] moving = IntStream.of(x, y).filter(part -> part != 0).toArray();
    Arrays.stream(moving).forEach(part -> cabac.encode(Contexts.MVD_ABOVE_1, true));
    for (int part : moving) {
      cabac.bypassExpGolomb(Math.abs(part) - 2, 1);
      cabac.bypass(part < 0);
    }
  }
}
