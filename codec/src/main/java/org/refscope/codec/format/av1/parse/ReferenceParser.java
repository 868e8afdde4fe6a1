package org.refscope.codec.format.av1.parse;

import static org.refscope.codec.format.av1.picture.Block.ALTREF;
import static org.refscope.codec.format.av1.picture.Block.ALTREF2;
import static org.refscope.codec.format.av1.picture.Block.BWDREF;
import static org.refscope.codec.format.av1.picture.Block.GOLDEN;
import static org.refscope.codec.format.av1.picture.Block.LAST;
import static org.refscope.codec.format.av1.picture.Block.LAST2;
import static org.refscope.codec.format.av1.picture.Block.LAST3;

import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.syntax.CodingTools;
import org.refscope.codec.format.av1.syntax.Segmentation;
import org.refscope.codec.model.BitKind;

/**
 * Reads a block's one or two references (5.11.25). Each flag chooses between two groups of names,
 * and its context says which group the two neighbours use more.
 */
final class ReferenceParser {
  private static final BitKind KIND = BitKind.REFERENCE_INDICES;
  private static final Symbol COMP_MODE =
      Symbol.choice("comp_mode", KIND, "one reference", "two references");
  private static final Symbol COMP_REF_TYPE =
      Symbol.choice("comp_ref_type", KIND, "one direction", "both directions");

  /**
   * A flag whose table has {@code flags} CDFs for each context, and the names behind its values.
   */
  private record Fork(Symbol symbol, int flags, int firstOfZero, int firstOfOne, int lastOfOne) {}

  private static final Fork SINGLE_BACKWARD = single(1, LAST, BWDREF, ALTREF);
  private static final Fork SINGLE_ALTREF = single(2, BWDREF, ALTREF, ALTREF);
  private static final Fork SINGLE_OLDER = single(3, LAST, LAST3, GOLDEN);
  private static final Fork SINGLE_LAST2 = single(4, LAST, LAST2, LAST2);
  private static final Fork SINGLE_GOLDEN = single(5, LAST3, GOLDEN, GOLDEN);
  private static final Fork SINGLE_ALTREF2 = single(6, BWDREF, ALTREF2, ALTREF2);
  private static final Fork FIRST_OLDER = ofPair("comp_ref", 3, 0, LAST, LAST3, GOLDEN);
  private static final Fork FIRST_LAST2 = ofPair("comp_ref", 3, 1, LAST, LAST2, LAST2);
  private static final Fork FIRST_GOLDEN = ofPair("comp_ref", 3, 2, LAST3, GOLDEN, GOLDEN);
  private static final Fork SECOND_ALTREF = ofPair("comp_bwdref", 2, 0, BWDREF, ALTREF, ALTREF);
  private static final Fork SECOND_ALTREF2 = ofPair("comp_bwdref", 2, 1, BWDREF, ALTREF2, ALTREF2);
  private static final Fork BOTH_BACKWARD = ofPair("uni_comp_ref", 3, 0, LAST, BWDREF, ALTREF);
  private static final Fork SECOND_OLDER = ofPair("uni_comp_ref", 3, 1, LAST2, LAST3, GOLDEN);
  private static final Fork SECOND_GOLDEN = ofPair("uni_comp_ref", 3, 2, LAST3, GOLDEN, GOLDEN);

  private final Cursor cursor;

  ReferenceParser(Cursor cursor) {
    this.cursor = cursor;
  }

  void read() {
    Block block = cursor.block;
    CodingTools tools = cursor.tools;
    if (block.skipMode) {
      block.reference0 = LAST + tools.skipModeReferences.get(0);
      block.reference1 = LAST + tools.skipModeReferences.get(1);
    } else if (cursor.hasFeature(Segmentation.REFERENCE)) {
      block.reference0 = tools.segmentation.value(block.segment, Segmentation.REFERENCE);
    } else if (cursor.hasFeature(Segmentation.SKIP)
        || cursor.hasFeature(Segmentation.GLOBAL_MOTION)) {
      block.reference0 = LAST;
    } else if (!tools.allowsCompound
        || !block.isAtLeast8x8()
        || !cursor.reader.readFlag(COMP_MODE, compoundContext(block))) {
      block.reference0 =
          read(SINGLE_BACKWARD)
              ? readBackward(SINGLE_ALTREF, SINGLE_ALTREF2)
              : readForward(SINGLE_OLDER, SINGLE_LAST2, SINGLE_GOLDEN);
    } else if (cursor.reader.readFlag(COMP_REF_TYPE, directionContext(block))) {
      block.reference0 = readForward(FIRST_OLDER, FIRST_LAST2, FIRST_GOLDEN);
      block.reference1 = readBackward(SECOND_ALTREF, SECOND_ALTREF2);
    } else if (read(BOTH_BACKWARD)) {
      block.reference0 = BWDREF;
      block.reference1 = ALTREF;
    } else {
      block.reference0 = LAST;
      block.reference1 = read(SECOND_OLDER) ? choose(SECOND_GOLDEN) : LAST2;
    }
  }

  private int readForward(Fork older, Fork last2, Fork golden) {
    return choose(read(older) ? golden : last2);
  }

  private int readBackward(Fork altref, Fork altref2) {
    return read(altref) ? ALTREF : choose(altref2);
  }

  /** For a flag between two single names. */
  private int choose(Fork fork) {
    return read(fork) ? fork.firstOfOne : fork.firstOfZero;
  }

  private boolean read(Fork fork) {
    int lead =
        vote(fork, cursor.above.reference0)
            + vote(fork, cursor.above.reference1)
            + vote(fork, cursor.left.reference0)
            + vote(fork, cursor.left.reference1);
    return cursor.reader.readFlag(fork.symbol, fork.flags * (1 + Integer.signum(lead)));
  }

  private static int vote(Fork fork, int reference) {
    if (reference < fork.firstOfZero || reference > fork.lastOfOne) {
      return 0;
    }
    return reference < fork.firstOfOne ? 1 : -1;
  }

  private int compoundContext(Block block) {
    Block above = cursor.above;
    Block left = cursor.left;
    if (!block.hasAbove || !block.hasLeft) {
      Block only = block.hasAbove ? above : left;
      if (only.isCompound()) {
        return 3;
      }
      return isBackward(only.reference0) || (!block.hasAbove && !block.hasLeft) ? 1 : 0;
    }
    if (above.isCompound() != left.isCompound()) {
      Block single = above.isCompound() ? left : above;
      return isBackward(single.reference0) || !single.isInter() ? 3 : 2;
    }
    if (above.isCompound()) {
      return 4;
    }
    return isBackward(above.reference0) == isBackward(left.reference0) ? 0 : 1;
  }

  private int directionContext(Block block) {
    Block above = cursor.above;
    Block left = cursor.left;
    int pairs = Cursor.count(above.isCompound(), left.isCompound());
    int oneWayPairs = Cursor.count(isOneWayPair(above), isOneWayPair(left));
    if (!above.isInter() || !left.isInter()) {
      if (pairs == 0) {
        return 2;
      }
      return block.hasAbove && block.hasLeft ? 1 + 2 * oneWayPairs : 4 * oneWayPairs;
    }
    int sameDirection = isBackward(above.reference0) == isBackward(left.reference0) ? 1 : 0;
    return switch (pairs) {
      case 0 -> 1 + 2 * sameDirection;
      case 1 -> oneWayPairs == 0 ? 1 : 3 + sameDirection;
      default -> oneWayPairs < 2 ? 2 * oneWayPairs : 3 + sameDirection;
    };
  }

  private static boolean isOneWayPair(Block block) {
    return block.isCompound() && isBackward(block.reference0) == isBackward(block.reference1);
  }

  private static boolean isBackward(int reference) {
    return reference >= BWDREF;
  }

  private static Fork single(int number, int firstOfZero, int firstOfOne, int lastOfOne) {
    Symbol symbol = Symbol.flag("single_ref_p1", KIND).sibling("single_ref_p" + number, number - 1);
    return new Fork(symbol, 6, firstOfZero, firstOfOne, lastOfOne);
  }

  private static Fork ofPair(
      String table, int flags, int place, int firstOfZero, int firstOfOne, int lastOfOne) {
    Symbol symbol =
        Symbol.flag(table, KIND).sibling(place == 0 ? table : table + "_p" + place, place);
    return new Fork(symbol, flags, firstOfZero, firstOfOne, lastOfOne);
  }
}
