package org.refscope.codec.format.h264.make;

import java.util.List;
import org.refscope.codec.format.card.Card;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.support.bits.BitWriter;

/** Writes a card as the data of one CAVLC slice (7.3.4, 7.3.5). */
final class Macroblocks {
  /** I_16x16_2_0_0: DC prediction, with no AC or chroma coefficients (Table 7-11). */
  private static final int INTRA_DC = 3;

  private Macroblocks() {}

  static void write(BitWriter bits, Card card, SliceType type, List<List<Script.Stored>> lists) {
    for (int row = 0; row < card.rows(); row++) {
      for (int column = 0; column < card.columns(); column++) {
        if (!type.isIntra()) {
          bits.ue(0); // mb_skip_run
        }
        Card.Block block = card.block(column, row);
        if (block instanceof Card.Copy copy) {
          // P_L0_16x16; or B_L0_16x16 and B_L1_16x16.
          bits.ue(type == SliceType.P ? 0 : 1 + copy.list());
          writeCopy(bits, copy, lists.get(copy.list()).size());
        } else if (block == Card.Intra.PCM) {
          bits.ue(type.firstIntraMbType() + SliceType.I_PCM);
          card.writeSamples(bits, column, row);
        } else {
          bits.ue(type.firstIntraMbType() + INTRA_DC);
          writeFlat(bits, isPcm(card, column - 1, row) || isPcm(card, column, row - 1));
        }
      }
    }
  }

  private static void writeCopy(BitWriter bits, Card.Copy copy, int listLength) {
    // ref_idx is te(v): an inverted bit if it can only be 0 or 1.
    if (listLength == 2) {
      bits.flag(copy.index() == 0);
    } else if (listLength > 2) {
      bits.ue(copy.index());
    }
    bits.se(copy.differenceX());
    bits.se(copy.differenceY());
    bits.ue(0); // coded_block_pattern
  }

  private static void writeFlat(BitWriter bits, boolean besidePcm) {
    bits.ue(0); // intra_chroma_pred_mode: DC
    bits.se(0); // mb_qp_delta
    // The coeff_token of no DC coefficients. A PCM neighbour counts as 16, so nC is 0, 8 or 16
    // (9.2.1).
    if (besidePcm) {
      bits.bits(6, 0b000011);
    } else {
      bits.flag(true);
    }
  }

  private static boolean isPcm(Card card, int column, int row) {
    return column >= 0 && row >= 0 && card.block(column, row) == Card.Intra.PCM;
  }
}
