package org.refscope.codec.format.av1.filter;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Arithmetic;

/**
 * CDEF's filter on one block (7.15.3). Four primary taps lie along the block's direction, and eight
 * secondary ones at 45 degrees to it. Each pulls the sample towards itself, but less and less as
 * their difference grows past the strength, so that real edges stay sharp.
 */
final class CdefBlock {
  /** Cdef_Directions: for each direction, the row and column of its near tap and of its far one. */
  private static final int[][] TAPS = {
    {-1, 1, -2, 2},
    {0, 1, -1, 2},
    {0, 1, 0, 2},
    {0, 1, 1, 2},
    {1, 1, 2, 2},
    {1, 0, 2, 1},
    {1, 0, 2, 0},
    {1, 0, 2, -1}
  };

  private static final int MAX_STRENGTH = 15;

  final int width;
  final int height;

  /**
   * Where taps lie, near then far: the primary ones, then the secondary. Each has a mirror image.
   */
  final int[] offsets = new int[6];

  /** Turns {@link #absent} into a value above all samples, and leaves samples as they are. */
  final int absentToHigh;

  /** For the vector kernels, which leave it zero. */
  final short[] sums = new short[8 * 8];

  int primary;
  int secondary;

  /** The weight of the near primary taps. With that of the far ones it makes 6. */
  int nearWeight;

  int stride;

  private final int bitDepth;
  private final int damping;
  private final @Nullable CdefKernels vector;

  /** For each strength so far used, the pull of each difference, at its low bits. */
  private final short[] @Nullable [] pulls;

  /** The damping is that for 8 bits. */
  CdefBlock(int width, int height, int bitDepth, int damping, @Nullable CdefKernels vector) {
    this.width = width;
    this.height = height;
    this.bitDepth = bitDepth;
    this.damping = damping + bitDepth - 8;
    this.vector = vector;
    absentToHigh = (2 << bitDepth) - 1;
    pulls = new short[(MAX_STRENGTH << (bitDepth - 8)) + 1][];
  }

  /** Stands for a sample outside the frame: too far below all samples to pull at them. */
  short absent() {
    return (short) -(1 << bitDepth);
  }

  /** Sets the filter up for a block whose rows are {@code sourceStride} apart. */
  void aim(int primaryStrength, int secondaryStrength, int direction, int sourceStride) {
    primary = primaryStrength;
    secondary = secondaryStrength;
    stride = sourceStride;
    nearWeight = 4 - (primary >> (bitDepth - 8) & 1);
    placeTaps(0, direction);
    placeTaps(2, (direction + 2) & 7);
    placeTaps(4, (direction - 2) & 7);
  }

  /** Right of a narrow block, four samples of the source may be copied too. */
  void filter(short[] source, int from, short[] target, int to, int targetStride) {
    if (vector != null) {
      vector.filter(this, source, from, target, to, targetStride);
      return;
    }
    for (int row = 0; row < height; row++, from += stride, to += targetStride) {
      if (secondary == 0) {
        primaryRow(source, from, target, to);
      } else if (primary == 0) {
        secondaryRow(source, from, target, to);
      } else {
        fullRow(source, from, target, to);
      }
    }
  }

  /** How much of a difference is taken off the strength. */
  int shiftFor(int strength) {
    return max(0, damping - Arithmetic.floorLog2(strength | 1));
  }

  private void placeTaps(int at, int direction) {
    int[] taps = TAPS[direction];
    offsets[at] = taps[0] * stride + taps[1];
    offsets[at + 1] = taps[2] * stride + taps[3];
  }

  // One kind of tap weighs less than 16 in all, so it cannot overshoot, and needs no clipping.

  private void primaryRow(short[] s, int from, short[] target, int to) {
    short[] pull = pullsAt(primary);
    int near = offsets[0];
    int far = offsets[1];
    for (int at = from; at < from + width; at++) {
      int x = s[at];
      int sum =
          nearWeight * pulled(pull, s[at + near], s[at - near], x)
              + (6 - nearWeight) * pulled(pull, s[at + far], s[at - far], x);
      target[to++] = (short) (x + sixteenths(sum));
    }
  }

  private void secondaryRow(short[] s, int from, short[] target, int to) {
    short[] pull = pullsAt(secondary);
    int near = offsets[2];
    int far = offsets[3];
    int otherNear = offsets[4];
    int otherFar = offsets[5];
    for (int at = from; at < from + width; at++) {
      int x = s[at];
      int sum = pulled(pull, s[at + near], s[at - near], x);
      sum += pulled(pull, s[at + otherNear], s[at - otherNear], x);
      sum += sum + pulled(pull, s[at + far], s[at - far], x);
      sum += pulled(pull, s[at + otherFar], s[at - otherFar], x);
      target[to++] = (short) (x + sixteenths(sum));
    }
  }

  private void fullRow(short[] s, int from, short[] target, int to) {
    short[] along = pullsAt(primary);
    short[] aside = pullsAt(secondary);
    int[] o = offsets;
    for (int at = from; at < from + width; at++) {
      int x = s[at];
      int sum = pulled(aside, s[at + o[2]], s[at - o[2]], x);
      sum += pulled(aside, s[at + o[4]], s[at - o[4]], x);
      sum += sum + pulled(aside, s[at + o[3]], s[at - o[3]], x);
      sum += pulled(aside, s[at + o[5]], s[at - o[5]], x);
      sum += nearWeight * pulled(along, s[at + o[0]], s[at - o[0]], x);
      sum += (6 - nearWeight) * pulled(along, s[at + o[1]], s[at - o[1]], x);
      int change = sixteenths(sum);
      // Some tap lies on the side of any change, so a change of 1 cannot overshoot.
      target[to++] = (short) (change * change <= 1 ? x + change : clipped(s, at, x + change));
    }
  }

  /** To the range of the sample and its taps. */
  private int clipped(short[] s, int at, int value) {
    int lowest = s[at];
    int highest = lowest;
    for (int offset : offsets) {
      lowest = min(lowest, min(s[at + offset] & absentToHigh, s[at - offset] & absentToHigh));
      highest = max(highest, max(s[at + offset], s[at - offset]));
    }
    return max(lowest, min(highest, value));
  }

  private static int pulled(short[] pull, int tap, int mirrorTap, int x) {
    return pull[(tap - x) & (pull.length - 1)] + pull[(mirrorTap - x) & (pull.length - 1)];
  }

  /** Rounded away from zero. */
  private static int sixteenths(int sum) {
    return (sum + 8 + (sum >> 31)) >> 4;
  }

  private short[] pullsAt(int strength) {
    short[] pull = pulls[strength];
    return pull != null ? pull : tabulate(strength);
  }

  /** The standard's constrain(). */
  private short[] tabulate(int strength) {
    short[] pull = new short[4 << bitDepth];
    int shift = shiftFor(strength);
    for (int difference = 1; difference >> shift < strength; difference++) {
      pull[difference] = (short) min(difference, strength - (difference >> shift));
      pull[pull.length - difference] = (short) -pull[difference];
    }
    pulls[strength] = pull;
    return pull;
  }
}
