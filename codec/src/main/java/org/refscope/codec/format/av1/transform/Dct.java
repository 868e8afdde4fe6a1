package org.refscope.codec.format.av1.transform;

import static org.refscope.codec.format.av1.transform.Butterflies.reversed;

/**
 * The inverse DCT of 4 to 64 points (7.13.2.3). The standard interleaves the steps of all lengths.
 * Here they are sorted by the part of T that they touch: a DCT is the DCT of half its length on the
 * even inputs, some butterflies on the odd ones, and the sums and differences of the two halves.
 */
final class Dct {
  private Dct() {}

  /** Only the first {@code inputs} are read. */
  static LineTransform of(int log2Length, int inputs) {
    var t = new Butterflies.Builder(1 << log2Length, inputs, i -> reversed(log2Length, i));
    t.rotateAndFlip(0, 1, 32);
    for (int length = 4; length <= 1 << log2Length; length *= 2) {
      switch (length) {
        case 4 -> t.rotate(2, 3, 48);
        case 8 -> oddHalfOf8(t);
        case 16 -> oddHalfOf16(t);
        case 32 -> oddHalfOf32(t);
        default -> oddHalfOf64(t);
      }
      fold(t, 0, length, length);
    }
    return t.build(i -> i, i -> 1);
  }

  /** Steps 8, 13 and 18. */
  private static void oddHalfOf8(Butterflies.Builder t) {
    for (int i = 0; i < 2; i++) {
      t.rotate(4 + i, 7 - i, 56 - 32 * i);
    }
    fold(t, 4, 8, 2);
    t.rotateAndFlip(6, 5, 32);
  }

  /** Steps 5, 9, 14, 19 and 23. */
  private static void oddHalfOf16(Butterflies.Builder t) {
    for (int i = 0; i < 4; i++) {
      t.rotate(8 + i, 15 - i, 12 + 16 * reversed(2, 3 - i));
    }
    fold(t, 8, 16, 2);
    for (int i = 0; i < 2; i++) {
      t.rotateAndFlip(14 - i, 9 + i, 48 + 64 * i);
    }
    fold(t, 8, 16, 4);
    for (int i = 0; i < 2; i++) {
      t.rotateAndFlip(13 - i, 10 + i, 32);
    }
  }

  /** Steps 3, 6, 10, 15, 20, 24 and 27. */
  private static void oddHalfOf32(Butterflies.Builder t) {
    for (int i = 0; i < 8; i++) {
      t.rotate(16 + i, 31 - i, 6 + 8 * reversed(3, 7 - i));
    }
    fold(t, 16, 32, 2);
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        t.rotateAndFlip(30 - 4 * i - j, 17 + 4 * i + j, 56 - 32 * i + 64 * j);
      }
    }
    fold(t, 16, 32, 4);
    for (int i = 0; i < 4; i++) {
      t.rotateAndFlip(29 - i, 18 + i, i < 2 ? 48 : 112);
    }
    fold(t, 16, 32, 8);
    for (int i = 0; i < 4; i++) {
      t.rotateAndFlip(27 - i, 20 + i, 32);
    }
  }

  /** Steps 2, 4, 7, 11, 16, 21, 25, 28 and 30. */
  private static void oddHalfOf64(Butterflies.Builder t) {
    for (int i = 0; i < 16; i++) {
      t.rotate(32 + i, 63 - i, 63 - 4 * reversed(4, i));
    }
    fold(t, 32, 64, 2);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 2; j++) {
        t.rotateAndFlip(62 - 4 * i - j, 33 + 4 * i + j, 60 - 16 * reversed(2, i) + 64 * j);
      }
    }
    fold(t, 32, 64, 4);
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 4; j++) {
        t.rotateAndFlip(61 - 8 * i - j, 34 + 8 * i + j, 56 - 32 * i + 64 * (j / 2));
      }
    }
    fold(t, 32, 64, 8);
    for (int i = 0; i < 8; i++) {
      t.rotateAndFlip(59 - i, 36 + i, i < 4 ? 48 : 112);
    }
    fold(t, 32, 64, 16);
    for (int i = 0; i < 8; i++) {
      t.rotateAndFlip(55 - i, 40 + i, 32);
    }
  }

  /** In each group, pairs every value with its mirror image. Every second group is flipped. */
  private static void fold(Butterflies.Builder t, int from, int to, int groupSize) {
    for (int first = from, flip = 0; first < to; first += groupSize, flip ^= 1) {
      for (int i = 0; i < groupSize / 2; i++) {
        t.hadamard(first + i, first + groupSize - 1 - i, flip);
      }
    }
  }
}
