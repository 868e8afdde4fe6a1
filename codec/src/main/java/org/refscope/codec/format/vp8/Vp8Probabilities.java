package org.refscope.codec.format.vp8;

import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BoolDecoder;
import org.refscope.codec.support.bits.NumberTables;

/**
 * Reads the end of the frame header, for the syntax view. Of the more than a thousand flags that
 * say whether a probability is updated, only those that are set are listed, as the new value.
 */
final class Vp8Probabilities {
  private static final int[] BANDS_CONTEXTS_NODES = {8, 3, 11};
  private static final int VECTOR_PROBABILITIES = 19;

  /** How likely it is that each probability stays: for tokens, then for vectors. */
  private static final int[] STAYS =
      NumberTables.read(Vp8Probabilities.class, "update-probabilities.txt").stream()
          .flatMap(List::stream)
          .mapToInt(Integer::parseInt)
          .toArray();

  private static final int TOKEN_PROBABILITIES = STAYS.length - 2 * VECTOR_PROBABILITIES;

  private Vp8Probabilities() {}

  static void read(BitReader bits, BoolDecoder bools, boolean key) {
    bits.structure(
        "token_prob_update",
        () -> {
          for (int i = 0; i < TOKEN_PROBABILITIES; i++) {
            if (bools.bool(STAYS[i])) {
              bools.literal("coeff_prob" + indices(i), 8);
            }
          }
        });
    if (bools.flag("mb_no_skip_coeff")) {
      bools.literal("prob_skip_false", 8);
    }
    if (!key) {
      bools.literal("prob_intra", 8);
      bools.literal("prob_last", 8);
      bools.literal("prob_gf", 8);
      readModes(bools, "intra_16x16_prob", 4);
      readModes(bools, "intra_chroma_prob", 3);
      bits.structure("mv_prob_update", () -> readVectors(bools));
    }
  }

  private static void readModes(BoolDecoder bools, String name, int count) {
    if (bools.flag(name + "_update_flag")) {
      for (int i = 0; i < count; i++) {
        bools.literal(name, 8);
      }
    }
  }

  private static void readVectors(BoolDecoder bools) {
    for (int i = 0; i < 2 * VECTOR_PROBABILITIES; i++) {
      if (bools.bool(STAYS[TOKEN_PROBABILITIES + i])) {
        bools.literal(
            "prob[" + i / VECTOR_PROBABILITIES + "][" + i % VECTOR_PROBABILITIES + "]", 7);
      }
    }
  }

  /** Such as "[1][0][2][10]": block type, band, context and node. */
  private static String indices(int flat) {
    String inner = "";
    int rest = flat;
    for (int i = BANDS_CONTEXTS_NODES.length - 1; i >= 0; i--) {
      inner = "[" + rest % BANDS_CONTEXTS_NODES[i] + "]" + inner;
      rest /= BANDS_CONTEXTS_NODES[i];
    }
    return "[" + rest + "]" + inner;
  }
}
