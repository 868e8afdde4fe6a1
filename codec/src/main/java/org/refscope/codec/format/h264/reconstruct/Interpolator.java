package org.refscope.codec.format.h264.reconstruct;

import java.util.Arrays;
import org.refscope.codec.model.Structure;

/** Predicts a block from a reference plane, at a fractional position (8.4.2.2). */
final class Interpolator {
  private static final int EDGE_STRIDE = 24;

  private final Window source = new Window(0, 0);
  private final char[] edge = new char[EDGE_STRIDE * 22];
  private final Window half = new Window(16, 16);
  private final PredictionKernels.Scratch scratch = new PredictionKernels.Scratch();
  private final PredictionKernels kernels;
  private int width;
  private int height;
  private int max;

  Interpolator(PredictionKernels kernels) {
    this.kernels = kernels;
  }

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
      kernels.copy(source, out, width, height);
    } else if (fractionY == 0) {
      across(source.at, out);
      averageIf(fractionX != 2, source, column, out);
    } else if (fractionX == 0) {
      down(source.at, out);
      averageIf(fractionY != 2, source, row, out);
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
      kernels.copy(source, out, width, height);
    } else {
      kernels.bilinear(source, right, below, out, width, height);
    }
  }

  private void diagonal(int fractionX, int fractionY, int column, int row, Window out) {
    if (fractionX == 2 || fractionY == 2) {
      kernels.centre(source, out, width, height, max, scratch);
    } else {
      across(row, out);
    }
    if (fractionX != 2) {
      down(column, half);
    } else if (fractionY != 2) {
      across(row, half);
    }
    averageIf(fractionX != 2 || fractionY != 2, half, 0, out);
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
    kernels.halfSamples(source, first, 1, out, width, height, max);
  }

  private void down(int first, Window out) {
    kernels.halfSamples(source, first, source.stride, out, width, height, max);
  }

  private void averageIf(boolean wanted, Window other, int from, Window out) {
    if (wanted) {
      kernels.average(other, from, out, width, height);
    }
  }
}
