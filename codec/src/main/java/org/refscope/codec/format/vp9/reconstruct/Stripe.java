package org.refscope.codec.format.vp9.reconstruct;

import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;

/**
 * The samples of one row of superblocks while it is being made, which are few enough to stay in the
 * processor's cache. Above them lie the last rows of the stripe before: for intra prediction one as
 * it was before the loop filter, and for the loop filter eight as the filter left them.
 */
final class Stripe {
  /** The rows at the foot of a plane's stripe that the filtering of the next may still change. */
  private static final int UNSETTLED_ROWS = 8;

  private static final int LUMA_ROWS = 64;

  final Plane[] planes = new Plane[3];

  private final Chroma chroma;
  private final Plane[] unsettled = new Plane[3];
  private final Plane[] unfilteredFoot = new Plane[3];

  /** For each plane: the position that the frame's first sample would have. */
  private final int[] origins = new int[3];

  private int superblockRow;

  Stripe(ParsedFrame frame) {
    chroma = frame.format().chroma();
    int bitDepth = frame.format().lumaBits();
    for (int plane = 0; plane < planes.length; plane++) {
      int width = ((64 * frame.superblocksAcross()) >> chroma.shiftX(plane)) + TapKernels.STRIP;
      planes[plane] = Plane.blank(width, UNSETTLED_ROWS + rowsOf(plane), bitDepth);
      unsettled[plane] = Plane.blank(width, UNSETTLED_ROWS, bitDepth);
      unfilteredFoot[plane] = Plane.blank(width, 1, bitDepth);
    }
  }

  /** The position of a sample, given by its place in the frame's plane. */
  int at(int plane, int x, int y) {
    return origins[plane] + y * planes[plane].width + x;
  }

  void beginBuilding(int row) {
    superblockRow = row;
    for (int plane = 0; plane < planes.length; plane++) {
      int width = planes[plane].width;
      origins[plane] = (UNSETTLED_ROWS - row * rowsOf(plane)) * width;
      planes[plane].copy((UNSETTLED_ROWS - 1) * width, unfilteredFoot[plane], 0, width, 1);
    }
  }

  void endBuilding() {
    for (int plane = 0; plane < planes.length; plane++) {
      Plane own = planes[plane];
      unfilteredFoot[plane].copy(0, own, (own.height - 1) * own.width, own.width, 1);
      own.copy(0, unsettled[plane], 0, own.width, UNSETTLED_ROWS);
    }
  }

  /** Puts the settled rows into the frame, and keeps the others. The last stripe settles all. */
  void deliverTo(Frame frame) {
    boolean last = LUMA_ROWS * (superblockRow + 1) >= frame.format().planeHeight(0);
    for (int plane = 0; plane < planes.length; plane++) {
      Plane own = planes[plane];
      Plane whole = Plane.of(frame, plane);
      int top = Math.max(0, superblockRow * rowsOf(plane) - UNSETTLED_ROWS);
      int bottom = last ? whole.height : (superblockRow + 1) * rowsOf(plane) - UNSETTLED_ROWS;
      whole.copy(top * whole.width, own, at(plane, 0, top), whole.width, bottom - top);
      unsettled[plane].copy(0, own, rowsOf(plane) * own.width, own.width, UNSETTLED_ROWS);
    }
  }

  /** How many of the frame's luma rows are delivered in every plane. */
  int settledLumaRows() {
    return LUMA_ROWS * (superblockRow + 1) - (UNSETTLED_ROWS << chroma.shiftY(1));
  }

  private int rowsOf(int plane) {
    return LUMA_ROWS >> chroma.shiftY(plane);
  }
}
