package org.refscope.codec.format.av1.filter;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Plane;

/**
 * A piece of a stripe with a margin of three samples, as loop restoration sees it (7.17.6).
 *
 * <p>The filters treat it as one long row of ints, and work out values that nobody reads between
 * its rows. The JIT compiler turns such a loop into vector code by itself, even in JDK 17, if its
 * body is short, has no minimum or maximum, and reads and writes only at its index plus constant
 * multiples of {@link #PITCH}. So the filters take many small steps, and reach a neighbour in the
 * row through a shifted copy, which costs next to nothing.
 */
final class Patch {
  static final int MAX_WIDTH = 64;
  static final int MARGIN = 3;

  /** A multiple of the widest vector. */
  static final int PITCH = 80;

  static final int SIZE = PITCH * (FilterChain.STRIPE_ROWS + 2 * MARGIN + 1);

  /** Starts with the top left sample of the margin. */
  final int[] samples = new int[SIZE];

  int width;
  int height;
  int bitDepth;
  private int origin;

  /**
   * Takes the samples at (x, y), up to the plane's right edge.
   *
   * @param followsOn whether the last patch lies to its left, and so has since been overwritten
   */
  void load(Plane plane, Plane deblocked, int x, int y, int maxWidth, int rows, boolean followsOn) {
    int lastWidth = width;
    width = Math.min(maxWidth, plane.width - x);
    height = rows;
    bitDepth = plane.bitDepth;
    origin = y * plane.stride + x;
    int left = x == 0 || followsOn ? 0 : -MARGIN;
    int right = Math.min(width + MARGIN, plane.width - x);
    for (int row = -MARGIN; row < rows + MARGIN; row++) {
      int inFrame = Arithmetic.clamp(y + row, 0, plane.height - 1);
      Plane source = inFrame < y || inFrame >= y + rows ? deblocked : plane;
      int from = Arithmetic.clamp(inFrame, y - 2, y + rows + 1) * source.stride + x;
      int to = (row + MARGIN) * PITCH + MARGIN;
      if (followsOn) {
        System.arraycopy(samples, to + lastWidth - MARGIN, samples, to - MARGIN, MARGIN);
      }
      widen(source.samples, from + left, to + left, right - left);
      if (x == 0) {
        Arrays.fill(samples, to - MARGIN, to, samples[to]);
      }
      Arrays.fill(samples, to + right, to + width + MARGIN, samples[to + right - 1]);
    }
  }

  /** Puts filtered samples, which have the same pitch but no margin, in the patch's place. */
  void store(int[] filtered, Plane plane) {
    for (int row = 0; row < height; row++) {
      narrow(filtered, row * PITCH, plane.samples, origin + row * plane.stride, width);
    }
  }

  /** Divides by a power of two, rounds, and clips. */
  static void roundAndClip(int[] values, int count, int shift, int min, int max) {
    int bias = (1 << (shift - 1)) - (min << shift);
    int range = max - min;
    for (int i = 0; i < count; i++) {
      int aboveMin = (values[i] + bias) >> shift;
      int aboveMax = aboveMin - (aboveMin & (aboveMin >> 31)) - range;
      values[i] = max + (aboveMax & (aboveMax >> 31));
    }
  }

  private void widen(short[] source, int from, int to, int count) {
    for (int i = 0; i < count; i++) {
      samples[to + i] = source[from + i];
    }
  }

  private static void narrow(int[] source, int from, short[] target, int to, int count) {
    for (int i = 0; i < count; i++) {
      target[to + i] = (short) source[from + i];
    }
  }
}
