package org.refscope.codec.h264.reconstruct;

import java.util.Arrays;
import org.refscope.codec.model.Structure;

/** Predicts a block from a reference plane, at a fractional position (8.4.2.2). */
final class Interpolator {
  private static final int EDGE_STRIDE = 24;

  private final Window source = new Window(0, 0);
  private final char[] edge = new char[EDGE_STRIDE * 22];
  private final Window half = new Window(16, 16);
  private final int[] columns = new int[22];
  private int width;
  private int height;
  private int max;

  /** The block at quarter-sample position ({@code x}, {@code y}) of a frame or field. */
  void luma(
      Samples reference,
      Structure part,
      Target plane,
      int x,
      int y,
      int blockWidth,
      int blockHeight,
      Window out) {
    width = blockWidth;
    height = blockHeight;
    max = plane.max;
    fetch(reference.planes[plane.plane], part, plane.planeWidth, x >> 2, y >> 2, 2, 3);
    int fractionX = x & 3;
    int fractionY = y & 3;
    // The nearer of the whole-sample columns and rows on each side.
    int column = source.at + (fractionX >> 1 & fractionX);
    int row = source.at + (fractionY >> 1 & fractionY) * source.stride;
    if (fractionY == 0 && fractionX == 0) {
      Pixels.copy(
          source.samples, source.at, source.stride, out.samples, out.at, out.stride, width, height);
    } else if (fractionY == 0) {
      across(source.at, out);
      averageIf(fractionX != 2, source.samples, column, source.stride, out);
    } else if (fractionX == 0) {
      down(source.at, out);
      averageIf(fractionY != 2, source.samples, row, source.stride, out);
    } else {
      diagonal(fractionX, fractionY, column, row, out);
    }
  }

  /** The block at eighth-sample position ({@code x}, {@code y}) of a chroma frame or field. */
  void chroma(
      Samples reference,
      Structure part,
      Target plane,
      int x,
      int y,
      int blockWidth,
      int blockHeight,
      Window out) {
    width = blockWidth;
    height = blockHeight;
    fetch(reference.planes[plane.plane], part, plane.planeWidth, x >> 3, y >> 3, 0, 1);
    int right = x & 7;
    int below = y & 7;
    if ((right | below) == 0) {
      Pixels.copy(
          source.samples, source.at, source.stride, out.samples, out.at, out.stride, width, height);
      return;
    }
    char[] in = source.samples;
    char[] to = out.samples;
    int stride = source.stride;
    for (int column = 0; column < width; column += 2) {
      int from = source.at + column;
      int at = out.at + column;
      long upper = blendPair(in, from, right);
      for (int row = 0; row < height; row++, at += out.stride) {
        from += stride;
        long lower = blendPair(in, from, right);
        long both = (8 - below) * upper + below * lower + (32L << 32 | 32);
        to[at] = (char) (both >> 6);
        to[at + 1] = (char) (both >> 38);
        upper = lower;
      }
    }
  }

  /** Two neighbouring results, one in each half, for the price of one. */
  private static long blendPair(char[] in, int at, int right) {
    long middle = in[at + 1];
    return (8 - right) * (in[at] | middle << 32) + right * (middle | (long) in[at + 2] << 32);
  }

  private void diagonal(int fractionX, int fractionY, int column, int row, Window out) {
    if (fractionX == 2 || fractionY == 2) {
      centre(out);
    } else {
      across(row, out);
    }
    if (fractionX != 2) {
      down(column, half);
    } else if (fractionY != 2) {
      across(row, half);
    }
    averageIf(fractionX != 2 || fractionY != 2, half.samples, 0, half.stride, out);
  }

  /** Points the source at a block; where its margins leave the picture, at a padded copy. */
  private void fetch(
      char[] plane, Structure part, int planeWidth, int x, int y, int before, int after) {
    int stride = part.isField() ? 2 * planeWidth : planeWidth;
    int first = part == Structure.BOTTOM ? planeWidth : 0;
    if (x >= before
        && y >= before
        && x + width + after <= planeWidth
        && (long) (y + height + after) * stride <= plane.length) {
      source.set(plane, first + y * stride + x, stride);
      return;
    }
    int lastRow = plane.length / stride - 1;
    int length = width + before + after;
    int leftPad = Pixels.clip(before - x, length);
    int rightPad = Pixels.clip(x + width + after - planeWidth, length);
    for (int row = 0; row < height + before + after; row++) {
      int from = first + Pixels.clip(y - before + row, lastRow) * stride;
      int to = row * EDGE_STRIDE;
      Arrays.fill(edge, to, to + leftPad, plane[from]);
      System.arraycopy(
          plane,
          from + Pixels.clip(x - before, planeWidth - 1),
          edge,
          to + leftPad,
          length - leftPad - rightPad);
      Arrays.fill(edge, to + length - rightPad, to + length, plane[from + planeWidth - 1]);
    }
    source.set(edge, before * EDGE_STRIDE + before, EDGE_STRIDE);
  }

  private void across(int first, Window out) {
    for (int y = 0; y < height; y++) {
      filter(first + y * source.stride, 1, width, out.samples, out.at + y * out.stride, 1);
    }
  }

  private void down(int first, Window out) {
    for (int x = 0; x < width; x++) {
      filter(first + x, source.stride, height, out.samples, out.at + x, out.stride);
    }
  }

  /** The six-tap filter along one row or column. */
  private void filter(int from, int step, int length, char[] to, int at, int outStep) {
    char[] in = source.samples;
    int a = in[from - 2 * step];
    int b = in[from - step];
    int c = in[from];
    int d = in[from + step];
    int e = in[from + 2 * step];
    for (int i = 0; i < length; i++) {
      int f = in[from + (i + 3) * step];
      to[at + i * outStep] = (char) Pixels.clip((taps(a, b, c, d, e, f) + 16) >> 5, max);
      a = b;
      b = c;
      c = d;
      d = e;
      e = f;
    }
  }

  private void centre(Window out) {
    char[] in = source.samples;
    int stride = source.stride;
    for (int y = 0; y < height; y++) {
      int from = source.at + y * stride - 2;
      for (int x = 0; x < width + 5; x++, from++) {
        columns[x] =
            taps(
                in[from - 2 * stride],
                in[from - stride],
                in[from],
                in[from + stride],
                in[from + 2 * stride],
                in[from + 3 * stride]);
      }
      for (int x = 0, at = out.at + y * out.stride; x < width; x++) {
        out.samples[at + x] =
            (char)
                Pixels.clip(
                    (taps(
                                columns[x],
                                columns[x + 1],
                                columns[x + 2],
                                columns[x + 3],
                                columns[x + 4],
                                columns[x + 5])
                            + 512)
                        >> 10,
                    max);
      }
    }
  }

  private static int taps(int a, int b, int c, int d, int e, int f) {
    return a + f + 5 * (4 * (c + d) - b - e);
  }

  private void averageIf(boolean wanted, char[] other, int from, int stride, Window out) {
    if (wanted) {
      Weighting.average(other, from, stride, out, width, height);
    }
  }
}
