package org.refscope.codec.format.vp9.parse;

import java.util.Arrays;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.format.vp9.syntax.Symbol;
import org.refscope.codec.format.vp9.syntax.Vp9Tables;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.support.bits.StreamException;

/**
 * Reads the levels of one transform block. Each is a token: a magnitude up to 4, or a category with
 * extra bits. The first three nodes of the token tree have probabilities of their own; the others
 * follow from the third.
 */
final class TokenParser {
  private static final int MORE = 0;
  private static final int NOT_ZERO = 1;
  private static final int NOT_ONE = 2;
  private static final int NODES = 3;

  private static final int[] TAIL_PROBABILITIES = Vp9Tables.named("pareto");
  private static final int TAIL_NODES = 8;

  private static final int FIRST_CATEGORY = 5;
  private static final int[] CATEGORY_BASES = {5, 7, 11, 19, 35, 67};

  /** How much each token raises the contexts of the places beside it. */
  private static final byte[] ENERGIES = {0, 1, 2, 3, 3, 4, 4, 5, 5, 5, 5};

  private static final Element MORE_COEFS = Element.ofLevels("more_coefs");
  private static final Element TOKEN =
      new Element(
          "token",
          BitKind.LUMA,
          token ->
              token < FIRST_CATEGORY
                  ? String.valueOf(token)
                  : "category "
                      + (token - FIRST_CATEGORY + 1)
                      + " (from "
                      + CATEGORY_BASES[token - FIRST_CATEGORY]
                      + ")");
  private static final Element EXTRA_BITS = Element.ofLevels("extra bits");
  private static final Element SIGN = Element.ofLevels("sign_bit");

  private final SymbolReader symbols;
  private final BoolReader bools;
  private final int[] probabilities;
  private final int[] counts;
  private final Levels levels;
  private final int[][] extraBits = new int[CATEGORY_BASES.length][];
  private final byte[] energies = new byte[32 * 32];

  TokenParser(SymbolReader symbols, Levels levels, int bitDepth) {
    this.symbols = symbols;
    this.levels = levels;
    bools = symbols.bools;
    probabilities = symbols.probabilities;
    counts = symbols.counts;
    Arrays.setAll(extraBits, category -> Vp9Tables.named("extra_bits_" + (category + 1)));
    int[] deepest = extraBits[extraBits.length - 1];
    extraBits[extraBits.length - 1] = Arrays.copyOfRange(deepest, 12 - bitDepth, deepest.length);
  }

  /** Returns whether the block has any token. */
  boolean read(int size, int type, boolean chroma, boolean inter, int firstContext) {
    int kind = 4 * size + (chroma ? 2 : 0) + (inter ? 1 : 0);
    Scan scan = Scan.of(size, type);
    levels.reserve(1 + scan.places.length);
    try {
      return readTokens(scan, Symbol.TOKEN.offset + NODES * Scan.CONTEXTS * kind, firstContext) > 0;
    } catch (StreamException ended) {
      throw SymbolReader.endedIn(TOKEN);
    }
  }

  private int readTokens(Scan scan, int firstNode, int firstContext) {
    int[] places = scan.places;
    int[] entries = levels.entries;
    int end = levels.size + 1;
    int node = firstNode + NODES * firstContext;
    int index = 0;
    // After a zero there must be more, so that is not asked.
    boolean mayEnd = true;
    while (index < places.length && (!mayEnd || readMore(node))) {
      int place = places[index++];
      mayEnd = decide(node + NOT_ZERO);
      if (mayEnd) {
        int token = decide(node + NOT_ONE) ? readTail(probabilities[node + NOT_ONE]) : 1;
        energies[place] = ENERGIES[token];
        entries[end++] = Levels.entryOf(levelOf(token), place);
      } else {
        symbols.note(TOKEN, 0);
        energies[place] = 0;
      }
      int context =
          (1 + energies[scan.neighbours[2 * index]] + energies[scan.neighbours[2 * index + 1]])
              >> 1;
      node = firstNode + NODES * (scan.bands[index] + context);
    }
    entries[levels.size] = end - levels.size - 1;
    levels.size = end;
    return index;
  }

  private boolean readMore(int node) {
    boolean more = decide(node + MORE);
    symbols.note(MORE_COEFS, more ? 1 : 0);
    return more;
  }

  private boolean decide(int node) {
    if (bools.read(probabilities[node])) {
      counts[2 * node + 1]++;
      return true;
    }
    counts[2 * node]++;
    return false;
  }

  /** A token above 1. Its probabilities follow from that of a 1. */
  private int readTail(int probabilityOfOne) {
    int at = TAIL_NODES * (probabilityOfOne - 1);
    if (!bools.read(TAIL_PROBABILITIES[at])) {
      return bools.read(TAIL_PROBABILITIES[at + 1])
          ? 3 + bools.readBit(TAIL_PROBABILITIES[at + 2])
          : 2;
    }
    if (!bools.read(TAIL_PROBABILITIES[at + 3])) {
      return FIRST_CATEGORY + bools.readBit(TAIL_PROBABILITIES[at + 4]);
    }
    int upper = bools.readBit(TAIL_PROBABILITIES[at + 5]);
    return FIRST_CATEGORY + 2 + 2 * upper + bools.readBit(TAIL_PROBABILITIES[at + 6 + upper]);
  }

  private int levelOf(int token) {
    symbols.note(TOKEN, token);
    int magnitude = token < FIRST_CATEGORY ? token : readCategory(token - FIRST_CATEGORY);
    int sign = bools.readBit(BoolReader.EVEN);
    symbols.note(SIGN, sign);
    return magnitude * (1 - 2 * sign);
  }

  private int readCategory(int category) {
    int extra = 0;
    for (int probability : extraBits[category]) {
      extra = 2 * extra + bools.readBit(probability);
    }
    symbols.note(EXTRA_BITS, extra);
    return CATEGORY_BASES[category] + extra;
  }
}
