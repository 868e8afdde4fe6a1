package org.refscope.codec.format.hevc.parse;

import org.refscope.codec.format.hevc.syntax.RangeTool;
import org.refscope.codec.support.bits.ArithmeticDecoder;
import org.refscope.codec.support.bits.StreamException;

/** Reads the sizes and signs of a group's coefficients, and adds them to the map. */
final class LevelParser {
  private static final int FLAGGED_LEVELS = 8;
  private static final int MAX_SUFFIX_BITS = 16;

  /** By kind of block, how large recent levels were; part of the entropy coder's state. */
  final int[] riceStatistics = new int[4];

  private final Cursor cursor;
  private final ArithmeticDecoder cabac;
  private final CodingMap map;
  private final boolean persistentRice;
  private boolean luma;
  private boolean mayHideSigns;
  private int kind;
  private boolean previousGroupExceededOne;

  LevelParser(Cursor cursor) {
    this.cursor = cursor;
    cabac = cursor.cabac;
    map = cursor.map;
    persistentRice = cursor.sps.uses(RangeTool.PERSISTENT_RICE);
  }

  void startBlock(boolean isLuma, boolean untransformed, boolean signsMayBeHidden) {
    luma = isLuma;
    mayHideSigns = signsMayBeHidden;
    kind = (isLuma ? 2 : 0) + (untransformed ? 1 : 0);
    previousGroupExceededOne = false;
  }

  /** {@code span} is the distance in the scan from the first of the coefficients to the last. */
  void parseGroup(int[] places, int count, int span, boolean isDcGroup) {
    int set = (luma ? 0 : 4) + (luma && !isDcGroup ? 2 : 0) + (previousGroupExceededOne ? 1 : 0);
    int aboveOne = 0;
    for (int i = 0; i < Math.min(count, FLAGGED_LEVELS); i++) {
      aboveOne |=
          cabac.decode(Contexts.ABOVE_1 + 4 * set + (aboveOne != 0 ? 0 : Math.min(i + 1, 3))) << i;
    }
    cursor.noted(DataElements.ABOVE_1, aboveOne | 1 << Math.min(count, FLAGGED_LEVELS));
    previousGroupExceededOne = aboveOne != 0;
    int firstAboveOne = Integer.lowestOneBit(aboveOne);
    int aboveTwo =
        aboveOne == 0
            ? 0
            : firstAboveOne
                * cursor.noted(DataElements.ABOVE_2, cabac.decode(Contexts.ABOVE_2 + set));
    int hasRemainder = (aboveOne ^ firstAboveOne) | aboveTwo | (-1 << FLAGGED_LEVELS);
    int signCount = mayHideSigns && span > 3 ? count - 1 : count;
    int signs =
        cursor.noted(DataElements.SIGNS, cabac.bypassBits(signCount) | 1 << signCount)
            << (32 - signCount);
    int rice = riceStatistics[kind] >> 2;
    boolean adapts = persistentRice;
    int sum = 0;
    for (int i = 0; i < count; i++, signs <<= 1) {
      int size = 1 + ((aboveOne >> i) & 1) + ((aboveTwo >> i) & 1);
      if (((hasRemainder >> i) & 1) != 0) {
        int remainder = cursor.noted(DataElements.REMAINDER, readRemainder(rice));
        if (adapts) {
          adapt(remainder, rice);
          adapts = false;
        }
        size += remainder;
        rice += size > 3 << rice && (rice < 4 || persistentRice) ? 1 : 0;
      }
      sum += size;
      // A hidden sign is told by whether the group's sum is odd.
      int negative = i == signCount ? -(sum & 1) : signs >> 31;
      map.addLevel(
          places[i],
          Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, (size ^ negative) - negative)));
    }
  }

  private int readRemainder(int rice) {
    int prefix = 0;
    while (prefix < 32 && cabac.bypass() != 0) {
      prefix++;
    }
    int length = rice + Math.max(0, prefix - 3);
    if (length > MAX_SUFFIX_BITS) {
      throw new StreamException("coeff_abs_level_remaining is too large");
    }
    int base = prefix <= 3 ? prefix : (1 << (prefix - 3)) + 2;
    return (base << rice) + (length == 0 ? 0 : cabac.bypassBits(length));
  }

  private void adapt(int remainder, int rice) {
    if (remainder >= 3 << rice) {
      riceStatistics[kind]++;
    } else if (2 * remainder < 1 << rice && riceStatistics[kind] > 0) {
      riceStatistics[kind]--;
    }
  }
}
