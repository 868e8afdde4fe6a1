package org.refscope.codec.format.av1.predict;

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
  private static final int[] FILTERS = Tables.named("Warped_Filters");

  private static final int PHASE_SHIFT = GlobalMotion.PRECISION_BITS - 6;
  private static final int FRACTION_MASK = (1 << GlobalMotion.PRECISION_BITS) - 1;

  /** Rounds a position to its phase, and counts that from the table's first row. */
  private static final int PHASE_OFFSET =
      (1 << GlobalMotion.PRECISION_BITS) + (1 << (PHASE_SHIFT - 1));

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

  /** Predicts a plane of a block from one reference, and returns true, if a warp applies there. */
  boolean predict(Block block, int list, int plane, Window out) {
    int shiftX = frame.chroma.shiftX(plane);
    int shiftY = frame.chroma.shiftY(plane);
    int width = (4 * block.columns) >> shiftX;
    int height = (4 * block.rows) >> shiftY;
    if (width < SIDE || height < SIDE || !warp.setFor(frame, block, list)) {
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

  private void shearAcross(int fraction) {
    short[] in = source.samples;
    for (int y = 0, from = source.at; y < SOURCE_SIDE; y++, from += source.stride) {
      int position =
          PHASE_OFFSET + fraction + warp.beta * (y - SOURCE_SIDE / 2) - warp.alpha * (SIDE / 2);
      for (int x = 0; x < SIDE; x++, position += warp.alpha) {
        between[y * SIDE + x] =
            first.apply(
                SubsampleFilters.sum(FILTERS, TAPS * (position >> PHASE_SHIFT), in, from + x, 1));
      }
    }
  }

  private void shearDown(int fraction, Rounding rounding, Window out, int corner) {
    short[] target = out.samples;
    for (int y = 0, to = corner; y < SIDE; y++, to += out.stride) {
      int position =
          PHASE_OFFSET + fraction + warp.delta * (y - SIDE / 2) - warp.gamma * (SIDE / 2);
      for (int x = 0; x < SIDE; x++, position += warp.gamma) {
        target[to + x] =
            rounding.apply(
                SubsampleFilters.sum(
                    FILTERS, TAPS * (position >> PHASE_SHIFT), between, y * SIDE + x, SIDE));
      }
    }
  }
}
