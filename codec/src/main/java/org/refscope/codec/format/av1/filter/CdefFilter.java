package org.refscope.codec.format.av1.filter;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.syntax.Cdef;
import org.refscope.codec.model.Chroma;

/**
 * The constrained directional enhancement filter, which removes ringing: chooses each 8x8 block's
 * direction and strengths (7.15, 7.15.1).
 */
final class CdefFilter {
  /** Chroma of half the width sees each direction of luma at a steeper angle. */
  private static final int[] DIRECTIONS_IN_422 = {7, 0, 2, 4, 5, 6, 6, 6};

  private final ParsedFrame frame;
  private final Planes source;
  private final CdefPlane[] planes;
  private final CdefDirection finder = new CdefDirection();

  /** The target must hold a copy of the source's rows before they are filtered. */
  CdefFilter(ParsedFrame frame, Planes source, Planes target, @Nullable CdefKernels vector) {
    this.frame = frame;
    this.source = source;
    planes = new CdefPlane[source.count()];
    for (int plane = 0; plane < planes.length; plane++) {
      int damping = frame.tools.cdef.damping() - (plane == 0 ? 0 : 1);
      var block =
          new CdefBlock(
              8 >> frame.chroma.shiftX(plane),
              8 >> frame.chroma.shiftY(plane),
              frame.bitDepth,
              damping,
              vector);
      planes[plane] =
          new CdefPlane(
              source.plane(plane), target.plane(plane), frame.miCols / 2, frame.miRows / 2, block);
    }
  }

  /** Filters a range of luma rows, and their chroma. Both ends are multiples of 8. */
  void filter(int top, int bottom) {
    Cdef settings = frame.tools.cdef;
    for (int row = top / 8; settings.enabled() && row < bottom / 8; row++) {
      for (int first = 0; first < frame.miCols / 2; first += 8) {
        int index = frame.cdefIndexAt(8 * first, 8 * row);
        if (index != ParsedFrame.NO_CDEF && settings.presets().get(index).hasStrength()) {
          filterRun(
              row, first, Math.min(first + 8, frame.miCols / 2), settings.presets().get(index));
        }
      }
    }
  }

  private void filterRun(int row, int firstColumn, int endColumn, Cdef.Preset preset) {
    for (int column = firstColumn; column < endColumn; ) {
      Block first = frame.blockAt(2 * row, 2 * column);
      if (first.skip && first.isAtLeast8x8()) {
        column = (first.column + first.columns) / 2;
        continue;
      }
      if (!first.skip || !othersAreSkipped(2 * row, 2 * column)) {
        filterBlock(row, column, preset);
      }
      column++;
    }
  }

  /** The other three cells of 8×8 samples. */
  private boolean othersAreSkipped(int miRow, int miCol) {
    return frame.blockAt(miRow + 1, miCol + 1).skip
        && frame.blockAt(miRow, miCol + 1).skip
        && frame.blockAt(miRow + 1, miCol).skip;
  }

  private void filterBlock(int row, int column, Cdef.Preset preset) {
    int shift = frame.bitDepth - 8;
    int direction = 0;
    if (preset.lumaPrimary() != 0 || preset.chromaPrimary() != 0) {
      int stride = source.plane(0).stride;
      direction =
          finder.find(source.plane(0).samples, 8 * (row * stride + column), stride, frame.bitDepth);
    }
    planes[0].filter(
        row,
        column,
        adjusted(preset.lumaPrimary() << shift, finder.variance()),
        preset.lumaSecondary() << shift,
        preset.lumaPrimary() == 0 ? 0 : direction);
    int chromaDirection = frame.chroma == Chroma.YUV422 ? DIRECTIONS_IN_422[direction] : direction;
    for (int plane = 1; plane < planes.length; plane++) {
      planes[plane].filter(
          row,
          column,
          preset.chromaPrimary() << shift,
          preset.chromaSecondary() << shift,
          preset.chromaPrimary() == 0 ? 0 : chromaDirection);
    }
  }

  /** The clearer a block's direction, the more of the primary strength it gets. */
  private static int adjusted(int strength, int variance) {
    int clarity = Math.min(12, Arithmetic.floorLog2(variance >> 6 | 1));
    return variance == 0 ? 0 : (strength * (4 + clarity) + 8) >> 4;
  }
}
