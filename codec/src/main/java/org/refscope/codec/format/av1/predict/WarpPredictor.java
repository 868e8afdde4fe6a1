package org.refscope.codec.format.av1.predict;

import java.util.stream.IntStream;
import org.refscope.codec.format.av1.motion.Warp;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.syntax.GlobalMotion;

/**
 * Predicts by an affine model (7.11.3.5). The centre of each 8×8 samples is moved by the model.
 * Around it, a horizontal and then a vertical filter change their phase from sample to sample.
 */
final class WarpPredictor {
  private static final int SIDE = 8;
  private static final int TAPS = SubsampleFilters.TAPS;
  private static final int SOURCE_SIDE = SIDE + TAPS - 1;

  /** For each 64th of a sample, from -1 to 2. */
  private static final long[] TAP_PAIRS = tapPairs(Tables.named("Warped_Filters"));

  private static final int PHASE_SHIFT = GlobalMotion.PRECISION_BITS - 6;
  private static final int FRACTION_MASK = GlobalMotion.ONE - 1;

  /** Rounds a position to its phase, and counts that from the table's first row. */
  private static final int PHASE_OFFSET = GlobalMotion.ONE + (1 << (PHASE_SHIFT - 1));

  private final ParsedFrame frame;
  private final ReferenceFrame[] references;
  private final Warp warp = new Warp();
  private final Rounding first;
  private final Rounding finished;
  private final Rounding half;
  private final Window source = new Window();
  private final Window spare = new Window(SOURCE_SIDE, SOURCE_SIDE);
  private final short[] between = new short[SIDE * SOURCE_SIDE];

  WarpPredictor(ParsedFrame frame, ReferenceFrame[] references) {
    this.frame = frame;
    this.references = references;
    first = Rounding.first(frame.bitDepth);
    finished = Rounding.second(frame.bitDepth, false);
    half = Rounding.second(frame.bitDepth, true);
  }

  boolean applies(Block block, int list) {
    return warp.setFor(frame, block, list);
  }

  /** Predicts a plane of a block from one reference, and returns true, if a warp applies there. */
  boolean predict(Block block, int list, int plane, Window out) {
    int shiftX = frame.chroma.shiftX(plane);
    int shiftY = frame.chroma.shiftY(plane);
    int width = (4 * block.columns) >> shiftX;
    int height = (4 * block.rows) >> shiftY;
    if (width < SIDE || height < SIDE || !applies(block, list)) {
      return false;
    }
    int[] model = warp.model;
    for (int y = 0; y < height; y += SIDE) {
      for (int x = 0; x < width; x += SIDE) {
        long centreX = 4L * block.column + ((x + SIDE / 2) << shiftX);
        long centreY = 4L * block.row + ((y + SIDE / 2) << shiftY);
        long movedX = (model[2] * centreX + model[3] * centreY + model[0]) >> shiftX;
        long movedY = (model[4] * centreX + model[5] * centreY + model[1]) >> shiftY;
        references[block.reference(list)].locate(
            plane,
            (int) (movedX >> GlobalMotion.PRECISION_BITS) - SOURCE_SIDE / 2,
            (int) (movedY >> GlobalMotion.PRECISION_BITS) - SOURCE_SIDE / 2,
            SOURCE_SIDE,
            SOURCE_SIDE,
            source,
            spare);
        shearAcross((int) movedX & FRACTION_MASK);
        shearDown(
            (int) movedY & FRACTION_MASK,
            block.isCompound() ? half : finished,
            out,
            out.at + y * out.stride + x);
      }
    }
    return true;
  }

  /** Leaves each column of the result as a row of {@link #between}. */
  private void shearAcross(int fraction) {
    int position =
        PHASE_OFFSET + fraction - warp.beta * (SOURCE_SIDE / 2) - warp.alpha * (SIDE / 2);
    for (int y = 0; y < SOURCE_SIDE; y++, position += warp.beta) {
      filterLine(
          source.samples, source.rowAt(y), position, warp.alpha, first, between, y, SOURCE_SIDE);
    }
  }

  private void shearDown(int fraction, Rounding rounding, Window out, int corner) {
    int position = PHASE_OFFSET + fraction - (warp.gamma + warp.delta) * (SIDE / 2);
    for (int x = 0; x < SIDE; x++, position += warp.gamma) {
      filterLine(
          between,
          x * SOURCE_SIDE,
          position,
          warp.delta,
          rounding,
          out.samples,
          corner + x,
          out.stride);
    }
  }

  /**
   * Filters fifteen samples into eight. Two neighbours share a long, and their two taps share
   * another in the opposite order, so that the upper half of the product is their weighted sum.
   */
  private static void filterLine(
      short[] in,
      int from,
      int position,
      int phaseStep,
      Rounding rounding,
      short[] out,
      int to,
      int outStep) {
    long a = pair(in[from], in[from + 1]);
    long b = pair(in[from + 1], in[from + 2]);
    long c = pair(in[from + 2], in[from + 3]);
    long d = pair(in[from + 3], in[from + 4]);
    long e = pair(in[from + 4], in[from + 5]);
    long f = pair(in[from + 5], in[from + 6]);
    for (int end = to + SIDE * outStep; to != end; to += outStep, from++, position += phaseStep) {
      long g = pair(in[from + 6], in[from + 7]);
      int taps = position >> PHASE_SHIFT << 2;
      long sums =
          a * TAP_PAIRS[taps]
              + c * TAP_PAIRS[taps + 1]
              + e * TAP_PAIRS[taps + 2]
              + g * TAP_PAIRS[taps + 3];
      out[to] = rounding.apply(ScalarInterKernels.upperHalf(sums));
      a = b;
      b = c;
      c = d;
      d = e;
      e = f;
      f = g;
    }
  }

  private static long pair(long lower, long upper) {
    return lower + (upper << 32);
  }

  private static long[] tapPairs(int[] taps) {
    return IntStream.range(0, taps.length / 2)
        .mapToLong(i -> pair(taps[2 * i + 1], taps[2 * i]))
        .toArray();
  }
}
