package org.refscope.codec.format.lab.pixels;

import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.refscope.codec.format.h264.reconstruct.InverseTransform;

/** H.264's transform of 4 or 8 at one quantiser, with levels kept in zigzag order. */
public final class Transform {
  /** Larger levels cannot come from 8-bit samples, and would overflow. */
  public static final int MAX_LEVEL = 4095;

  // The scales of H.264 8.5.9, by QP modulo 6 and class of position.
  private static final int[][] SCALES_4 = {
    {10, 13, 16}, {11, 14, 18}, {13, 16, 20}, {14, 18, 23}, {16, 20, 25}, {18, 23, 29}
  };
  private static final int[][] SCALES_8 = {
    {20, 18, 32, 19, 25, 24}, {22, 19, 35, 21, 28, 26}, {26, 23, 42, 24, 33, 31},
    {28, 25, 45, 26, 35, 33}, {32, 28, 51, 30, 40, 38}, {36, 32, 58, 34, 46, 43}
  };
  private static final int[] CLASSES_8 = {0, 3, 4, 3, 3, 1, 5, 1, 4, 5, 2, 5, 3, 1, 5, 1};
  private static final int[] ZIGZAG_4 = makeZigzag(4);
  private static final int[] ZIGZAG_8 = makeZigzag(8);

  private final int size;
  private final int[] zigzag;
  private final int[] scales;
  private final int[] block = new int[64];

  public Transform(int size, int qp) {
    this.size = size;
    zigzag = zigzag(size);
    scales = new int[size * size];
    for (int i = 0; i < scales.length; i++) {
      int x = zigzag[i] % size;
      int y = zigzag[i] / size;
      scales[i] =
          size == 4
              ? SCALES_4[qp % 6][x % 2 + y % 2] << (qp / 6 + 2)
              : SCALES_8[qp % 6][CLASSES_8[y % 4 * 4 + x % 4]] << (qp / 6);
    }
  }

  /** Colour is quantised more finely at high QPs, where its loss would show first. */
  public static int chromaQp(int lumaQp) {
    return lumaQp - Math.max(0, lumaQp - 29) / 2;
  }

  /** The place in the block, row by row, of each level. */
  public static int[] zigzag(int size) {
    return size == 4 ? ZIGZAG_4 : ZIGZAG_8;
  }

  /** Four times what the level at a place in zigzag order is multiplied by. */
  public int scale(int index) {
    return scales[index];
  }

  /** Adds the residual of the first {@code count} levels to a plane. */
  public void add(short[] levels, int from, int count, Plane target, int at) {
    add(levels, from, count, target, at, 255);
  }

  /** The same, with sums clipped at {@code max}. */
  public void add(short[] levels, int from, int count, Plane target, int at, int max) {
    for (int i = 0; i < count; i++) {
      block[zigzag[i]] = (levels[from + i] * scales[i] + 2) >> 2;
    }
    if (count == 1) {
      InverseTransform.addDc(block, 0, size, target.samples, at, target.stride, max);
    } else if (size == 4) {
      InverseTransform.add4x4(block, 0, target.samples, at, target.stride, max);
    } else {
      InverseTransform.add8x8(block, 0, target.samples, at, target.stride, max);
    }
  }

  private static int[] makeZigzag(int size) {
    IntUnaryOperator diagonal = place -> place % size + place / size;
    return IntStream.range(0, size * size)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(diagonal::applyAsInt)
                .thenComparingInt(place -> diagonal.applyAsInt(place) % 2 == 0 ? -place : place))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
