package org.refscope.codec.format.av1.predict;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.model.Area;

/**
 * Predicts a rectangle from one reference by one vector (7.11.3.4): a horizontal filter and then a
 * vertical one, each left out where the vector has no fraction. The result is either finished
 * samples, or half of a compound prediction as {@link Rounding} describes it.
 */
final class Interpolator {
  static final int MAX_SIDE = 128;

  private static final int MARGIN = SubsampleFilters.TAPS - 1;

  private final ParsedFrame frame;
  private final ReferenceFrame[] references;
  private final InterKernels kernels;
  private final boolean[] scaled = new boolean[Block.ALTREF + 1];
  private final Rounding first;

  /** Each for finished samples, and then for half of a compound. */
  private final Rounding[] second;

  private final Rounding[] onlyHorizontal;
  private final Rounding[] onlyVertical;
  private final Window source = new Window();
  private final Window spare;
  private final Window between;
  private @Nullable ScaledInterpolator scaling;
  private int plane;
  private int x;
  private int y;
  private int width;
  private int height;

  /** The first of the {@code references} is the frame itself, for block copy. */
  Interpolator(
      ParsedFrame frame, ReferenceFrame[] references, InterKernels kernels, Scratch scratch) {
    this.frame = frame;
    this.references = references;
    this.kernels = kernels;
    spare = scratch.beyondEdge;
    between = scratch.betweenPasses;
    for (int reference = Block.LAST;
        !frame.header.isIntra() && reference <= Block.ALTREF;
        reference++) {
      scaled[reference] = frame.isScaled(reference);
    }
    int depth = frame.bitDepth;
    first = Rounding.first(depth);
    second = new Rounding[] {Rounding.second(depth, false), Rounding.second(depth, true)};
    onlyHorizontal =
        new Rounding[] {Rounding.only(depth, false, true), Rounding.only(depth, true, true)};
    onlyVertical =
        new Rounding[] {Rounding.only(depth, false, false), Rounding.only(depth, true, false)};
  }

  /** Chooses the rectangle, in samples of its plane. */
  void moveTo(int colourPlane, int left, int top, int columns, int rows) {
    plane = colourPlane;
    x = left;
    y = top;
    width = columns;
    height = rows;
  }

  /** By the first (0) or second (1) vector of {@code mover}, and with its filters. */
  void predict(Block mover, int list, boolean compound, Window out) {
    ReferenceFrame reference = references[mover.reference(list)];
    int left = 16 * x + sixteenthsAcross(mover.mv(list));
    int top = 16 * y + sixteenthsDown(mover.mv(list));
    int kind = compound ? 1 : 0;
    if (scaled[mover.reference(list)]) {
      scaling = scaling == null ? new ScaledInterpolator(frame) : scaling;
      scaling.predict(
          reference, plane, mover, new Area(left, top, width, height), second[kind], out);
      return;
    }
    boolean across = (left & 15) != 0;
    boolean down = (top & 15) != 0;
    reference.locate(
        plane,
        (left >> 4) - (across ? SubsampleFilters.TAPS_BEFORE : 0),
        (top >> 4) - (down ? SubsampleFilters.TAPS_BEFORE : 0),
        width + (across ? MARGIN : 0),
        height + (down ? MARGIN : 0),
        source,
        spare);
    int[] horizontal = SubsampleFilters.taps(mover.horizontalFilter, width, left & 15);
    int[] vertical = SubsampleFilters.taps(mover.verticalFilter, height, top & 15);
    if (across && down) {
      filterBothWays(horizontal, vertical, second[kind], out);
    } else if (across) {
      kernels.filter(source, 1, horizontal, onlyHorizontal[kind], out, width, height);
    } else if (down) {
      kernels.filter(source, source.stride, vertical, onlyVertical[kind], out, width, height);
    } else if (compound) {
      kernels.widen(source, frame.bitDepth, out, width, height);
    } else {
      source.copyTo(out, width, height);
    }
  }

  /**
   * Whether both vectors of a compound block point at whole samples. Those can be mixed as they
   * are, since a filter would only scale them.
   */
  boolean needsNoFilter(Block block) {
    int both = block.mv0 | block.mv1;
    return ((sixteenthsAcross(both) | sixteenthsDown(both)) & 15) == 0
        && !scaled[block.reference0]
        && !scaled[block.reference1];
  }

  /** Points a window at the whole samples under a vector, which may be built in {@code buffer}. */
  void locate(Block block, int list, Window window, Window buffer) {
    int mv = block.mv(list);
    references[block.reference(list)].locate(
        plane,
        x + (sixteenthsAcross(mv) >> 4),
        y + (sixteenthsDown(mv) >> 4),
        width,
        height,
        window,
        buffer);
  }

  private int sixteenthsAcross(int mv) {
    return (2 * Mv.x(mv)) >> frame.chroma.shiftX(plane);
  }

  private int sixteenthsDown(int mv) {
    return (2 * Mv.y(mv)) >> frame.chroma.shiftY(plane);
  }

  private void filterBothWays(int[] horizontal, int[] vertical, Rounding rounding, Window out) {
    // Most filters have no outer taps, and need two rows less. An extra row makes the count even.
    int unusedRows = vertical[0] == 0 && vertical[MARGIN] == 0 ? 1 : 0;
    source.at += unusedRows * source.stride;
    between.stride = width;
    between.at = unusedRows * width;
    kernels.filter(
        source, 1, horizontal, first, between, width, height + MARGIN + 1 - 2 * unusedRows);
    between.at = 0;
    kernels.filter(between, width, vertical, rounding, out, width, height);
  }
}
