package org.refscope.codec.format.av1.predict;

import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.syntax.FrameSize;
import org.refscope.codec.model.Area;

/**
 * Predicts from a reference of another size (7.11.3.3, 7.11.3.4). Each sample then has a phase of
 * its own. Positions are in 1024ths of a sample.
 */
final class ScaledInterpolator {
  private static final int POSITION_BITS = 10;
  private static final int SCALE_BITS = 14;
  private static final int PHASE_SHIFT = POSITION_BITS - 4;
  private static final int TAPS = SubsampleFilters.TAPS;

  /** A reference is at most twice as large. */
  private static final int MAX_SOURCE_SIDE = 2 * Interpolator.MAX_SIDE + TAPS + 1;

  private final FrameSize size;
  private final Rounding first;
  private final Window source = new Window();
  private final Window spare = new Window(MAX_SOURCE_SIDE, MAX_SOURCE_SIDE);
  private final short[] between = new short[Interpolator.MAX_SIDE * MAX_SOURCE_SIDE];

  ScaledInterpolator(ParsedFrame frame) {
    size = frame.size;
    first = Rounding.first(frame.bitDepth);
  }

  /** The corner of {@code moved} is where the vector points to, in sixteenths, before scaling. */
  void predict(
      ReferenceFrame reference, int plane, Block mover, Area moved, Rounding second, Window out) {
    int width = moved.width();
    int height = moved.height();
    int scaleX = scale(reference.width(), size.codedWidth());
    int scaleY = scale(reference.height(), size.height());
    int startX = start(moved.x(), scaleX);
    int startY = start(moved.y(), scaleY);
    int stepX = Arithmetic.round(scaleX, SCALE_BITS - POSITION_BITS);
    int stepY = Arithmetic.round(scaleY, SCALE_BITS - POSITION_BITS);
    int fractionX = startX & ((1 << POSITION_BITS) - 1);
    int fractionY = startY & ((1 << POSITION_BITS) - 1);
    int rows = ((fractionY + (height - 1) * stepY) >> POSITION_BITS) + TAPS;
    reference.locate(
        plane,
        (startX >> POSITION_BITS) - SubsampleFilters.TAPS_BEFORE,
        (startY >> POSITION_BITS) - SubsampleFilters.TAPS_BEFORE,
        ((fractionX + (width - 1) * stepX) >> POSITION_BITS) + TAPS,
        rows,
        source,
        spare);
    for (int x = 0, position = fractionX; x < width; x++, position += stepX) {
      int[] taps =
          SubsampleFilters.taps(mover.horizontalFilter, width, position >> PHASE_SHIFT & 15);
      int from = source.at + (position >> POSITION_BITS);
      for (int y = 0; y < rows; y++, from += source.stride) {
        between[y * width + x] = first.apply(SubsampleFilters.sum(taps, source.samples, from, 1));
      }
    }
    for (int y = 0, position = fractionY; y < height; y++, position += stepY) {
      int[] taps =
          SubsampleFilters.taps(mover.verticalFilter, height, position >> PHASE_SHIFT & 15);
      int from = (position >> POSITION_BITS) * width;
      for (int x = 0; x < width; x++) {
        out.samples[out.at + y * out.stride + x] =
            second.apply(SubsampleFilters.sum(taps, between, from + x, width));
      }
    }
  }

  private static int scale(int referenceLength, int ownLength) {
    return ((referenceLength << SCALE_BITS) + ownLength / 2) / ownLength;
  }

  /** It is the centres of samples that scale, not their corners. */
  private static int start(int sixteenths, int scale) {
    long corner = (sixteenths + 8L) * scale - (8L << SCALE_BITS);
    return (int) Arithmetic.roundSigned(corner, SCALE_BITS - PHASE_SHIFT)
        + (1 << (PHASE_SHIFT - 1));
  }
}
