package org.refscope.codec.format.h264.reconstruct;

import java.util.Arrays;
import org.refscope.codec.model.Structure;

/** Predicts a block from a reference plane, at a fractional position (8.4.2.2). */
final class Interpolator {
  private static final int EDGE_STRIDE = 24;

  private final Window source = new Window(0, 0);
  private final char[] edge = new char[EDGE_STRIDE * 22];
  private final Window half = new Window(16, 16);
  private final int[] columnSums = new int[21];
  private int width;
  private int height;
  private int max;

  void interpolate(Source from, Target plane, int blockWidth, int blockHeight, Window out) {
    width = blockWidth;
    height = blockHeight;
    max = plane.max;
    char[] reference = from.frame.chars[plane.plane];
    if (plane.lumaLike) {
      fetch(reference, from.part, plane.planeWidth, from.x >> 2, from.y >> 2, 2, 3);
      luma(from.x & 3, from.y & 3, out);
    } else {
      int y = from.chromaY(plane);
      fetch(reference, from.part, plane.planeWidth, from.x >> 3, y >> 3, 0, 1);
      chroma(from.x & 7, y & 7, out);
    }
  }

  private void luma(int fractionX, int fractionY, Window out) {

    // At three quarters, the nearer whole sample is the next one.
    int column = source.at + (fractionX == 3 ? 1 : 0);
    int row = source.at + (fractionY == 3 ? source.stride : 0);
    if (fractionY == 0 && fractionX == 0) {
      PredictionKernels.copy(source, out, width, height);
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

  private void chroma(int right, int below, Window out) {
    if ((right | below) == 0) {
      PredictionKernels.copy(source, out, width, height);
    } else {
      PredictionKernels.bilinear(source, right, below, out, width, height);
    }
  }

  private void diagonal(int fractionX, int fractionY, int column, int row, Window out) {
    if (fractionX == 2 || fractionY == 2) {
      PredictionKernels.centre(source, out, width, height, max, columnSums);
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
    PredictionKernels.halfSamples(source, first, 1, out, width, height, max);
  }

  private void down(int first, Window out) {
    PredictionKernels.halfSamples(source, first, source.stride, out, width, height, max);
  }

  private void averageIf(boolean wanted, Window other, int from, Window out) {
    if (wanted) {
      PredictionKernels.average(other, from, out, width, height);
    }
  }
}
