package org.refscope.codec.format.vp9.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.format.vp9.syntax.CompressedHeader;
import org.refscope.codec.format.vp9.syntax.Segmentation;
import org.refscope.codec.format.vp9.syntax.Symbol;
import org.refscope.codec.model.BitKind;

/**
 * Reads which references an inter block uses. Each flag's context says how strongly the neighbours
 * above and to the left suggest its value, from 0 to 4.
 */
final class ReferenceParser {
  private static final int NO_HINT = 2;
  private static final Element NOT_LAST =
      Element.choice("single_ref_p2", BitKind.REFERENCE_INDICES, "GOLDEN", "ALTREF");

  private final Cursor cursor;
  private final SymbolReader symbols;
  private final CompressedHeader.ReferenceMode mode;

  /** Every compound block uses the one reference that lies on the other side in time. */
  private final int fixed;

  private final boolean fixedIsSecond;

  /** It chooses between the other two. */
  private final int firstChoice;

  private final int secondChoice;

  ReferenceParser(Cursor cursor, SymbolReader symbols, CompressedHeader.ReferenceMode mode) {
    this.cursor = cursor;
    this.symbols = symbols;
    this.mode = mode;
    boolean[] future = cursor.frame.header().signBias;
    fixed =
        future[0] == future[1] ? Block.ALTREF : future[0] == future[2] ? Block.GOLDEN : Block.LAST;
    fixedIsSecond = future[fixed - 1];
    firstChoice = fixed == Block.LAST ? Block.GOLDEN : Block.LAST;
    secondChoice = fixed == Block.ALTREF ? Block.GOLDEN : Block.ALTREF;
  }

  void read() {
    Block block = cursor.block;
    // The rules do not tell above from left, so a lone neighbour is always the first.
    Block one = cursor.above == null ? cursor.left : cursor.above;
    Block other = cursor.above == null ? null : cursor.left;
    int ofSegment = cursor.frame.header().segmentation.referenceOf(block.segment);
    block.secondReference = Block.NONE;
    if (ofSegment != Segmentation.ABSENT) {
      block.firstReference = ofSegment;
    } else if (mode == CompressedHeader.ReferenceMode.COMPOUND
        || (mode == CompressedHeader.ReferenceMode.EITHER
            && symbols.readFlag(Symbol.COMPOUND, compoundContext(one, other)))) {
      int chosen =
          symbols.readFlag(Symbol.COMPOUND_REFERENCE, choiceContext(one, other))
              ? secondChoice
              : firstChoice;
      block.firstReference = fixedIsSecond ? chosen : fixed;
      block.secondReference = fixedIsSecond ? fixed : chosen;
    } else if (!symbols.readFlag(Symbol.SINGLE_REFERENCE, 2 * lastContext(one, other))) {
      block.firstReference = Block.LAST;
    } else {
      boolean altref =
          symbols.read(Symbol.SINGLE_REFERENCE, 2 * goldenContext(one, other) + 1, NOT_LAST) == 1;
      block.firstReference = altref ? Block.ALTREF : Block.GOLDEN;
    }
  }

  private int compoundContext(@Nullable Block one, @Nullable Block other) {
    if (one == null) {
      return 1;
    }
    if (other == null) {
      return one.isCompound() ? 3 : count(one.firstReference == fixed);
    }
    if (one.isCompound() == other.isCompound()) {
      return one.isCompound()
          ? 4
          : count((one.firstReference == fixed) != (other.firstReference == fixed));
    }
    Block single = one.isCompound() ? other : one;
    return 2 + count(single.firstReference == fixed || !single.isInter());
  }

  private int choiceContext(@Nullable Block one, @Nullable Block other) {
    if (one == null || !(one.isInter() || (other != null && other.isInter()))) {
      return NO_HINT;
    }
    if (other == null) {
      return choiceOf(one) == secondChoice ? 0 : one.isCompound() ? 4 : 3;
    }
    if (!one.isInter() || !other.isInter()) {
      return choiceOf(one.isInter() ? one : other) == secondChoice ? 1 : 3;
    }
    boolean alike = choiceOf(one) == choiceOf(other);
    if (alike && choiceOf(one) == secondChoice) {
      return 0;
    }
    if (one.isCompound() && other.isCompound()) {
      return alike ? 4 : 2;
    }
    if (one.isCompound() || other.isCompound()) {
      if (choiceOf(one.isCompound() ? one : other) == secondChoice) {
        return 1;
      }
      return choiceOf(one.isCompound() ? other : one) == secondChoice ? 2 : 4;
    }
    if (alike) {
      return 3;
    }
    return choiceOf(one) == secondChoice || choiceOf(other) == secondChoice ? 1 : 4;
  }

  /** A compound block's reference that is not the fixed one, or a single block's only one. */
  private int choiceOf(Block block) {
    return block.isCompound() && !fixedIsSecond ? block.secondReference : block.firstReference;
  }

  private static int lastContext(@Nullable Block one, @Nullable Block other) {
    if (one == null || !(one.isInter() || (other != null && other.isInter()))) {
      return NO_HINT;
    }
    if (other == null || !one.isInter() || !other.isInter()) {
      Block inter = other == null || one.isInter() ? one : other;
      return inter.isCompound()
          ? 1 + count(inter.uses(Block.LAST))
          : 4 * count(inter.uses(Block.LAST));
    }
    if (one.isCompound() && other.isCompound()) {
      return 1 + count(one.uses(Block.LAST) || other.uses(Block.LAST));
    }
    if (one.isCompound() || other.isCompound()) {
      Block compound = one.isCompound() ? one : other;
      Block single = one.isCompound() ? other : one;
      return 3 * count(single.uses(Block.LAST)) + count(compound.uses(Block.LAST));
    }
    return 2 * count(one.uses(Block.LAST)) + 2 * count(other.uses(Block.LAST));
  }

  private static int goldenContext(@Nullable Block one, @Nullable Block other) {
    if (one == null || !(one.isInter() || (other != null && other.isInter()))) {
      return NO_HINT;
    }
    if (other == null) {
      return one.isCompound() ? 3 * golden(one) : one.uses(Block.LAST) ? NO_HINT : 4 * golden(one);
    }
    if (!one.isInter() || !other.isInter()) {
      Block inter = one.isInter() ? one : other;
      return inter.isCompound()
          ? 1 + 2 * golden(inter)
          : inter.uses(Block.LAST) ? 3 : 4 * golden(inter);
    }
    if (one.isCompound() && other.isCompound()) {
      boolean alike =
          one.firstReference == other.firstReference
              && one.secondReference == other.secondReference;
      return alike ? 3 * golden(one) : NO_HINT;
    }
    if (one.isCompound() || other.isCompound()) {
      int inCompound = golden(one.isCompound() ? one : other);
      return switch ((one.isCompound() ? other : one).firstReference) {
        case Block.GOLDEN -> 3 + inCompound;
        case Block.ALTREF -> inCompound;
        default -> 1 + 2 * inCompound;
      };
    }
    if (one.uses(Block.LAST) && other.uses(Block.LAST)) {
      return 3;
    }
    boolean oneIsLast = one.uses(Block.LAST) || other.uses(Block.LAST);
    return (oneIsLast ? 4 : 2) * (golden(one) + golden(other));
  }

  private static int golden(Block block) {
    return count(block.uses(Block.GOLDEN));
  }

  private static int count(boolean condition) {
    return condition ? 1 : 0;
  }
}
