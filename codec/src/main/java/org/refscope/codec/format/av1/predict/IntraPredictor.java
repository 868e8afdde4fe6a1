package org.refscope.codec.format.av1.predict;

import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Planes;

/** Predicts one rectangle of a block from the samples around it (7.11.2). */
final class IntraPredictor {
  private static final int FIRST = IntraEdges.FIRST;

  /** For sides of 4 to 64 samples, one after another: each starts at its length less 4. */
  private static final int[] SMOOTH_WEIGHTS = Tables.named("Sm_Weights");

  /** By mode, by the eight samples of a patch, and by its seven neighbours. */
  private static final int[] FILTER_TAPS = Tables.named("Intra_Filter_Taps");

  private final Planes planes;
  private final int maxSample;
  private final IntraEdges edges;
  private final DirectionalPredictor directional;
  private final Window target = new Window();
  private final int[] neighbours = new int[7];

  IntraPredictor(ParsedFrame frame, Planes planes) {
    this.planes = planes;
    maxSample = planes.plane(0).maxSample();
    edges = new IntraEdges(frame, planes);
    directional = new DirectionalPredictor(edges, frame.header.sequence.intraEdgeFilter, maxSample);
  }

  /** The position is in samples of the plane. For chroma from luma, this gives the DC part. */
  void predict(Block block, int plane, int mode, int x, int y, int width, int height) {
    target.moveTo(planes.plane(plane), x, y);
    edges.moveTo(block, plane, x, y, width, height);
    if (Mode.isDirectional(mode)) {
      directional.predict(mode, plane == 0 ? block.yAngleDelta : block.uvAngleDelta, target);
      return;
    }
    edges.load(false, false);
    if (plane == 0 && block.filterIntraMode != Block.NONE) {
      predictRecursively(block.filterIntraMode);
    } else if (Mode.isSmooth(mode)) {
      predictSmoothly(mode != Mode.SMOOTH_H_PRED, mode != Mode.SMOOTH_V_PRED);
    } else if (mode == Mode.PAETH_PRED) {
      predictByGradient();
    } else {
      target.fill(width, height, average());
    }
  }

  /** 7.11.2.5. */
  private int average() {
    int fromAbove = edges.hasAbove ? edges.width : 0;
    int fromLeft = edges.hasLeft ? edges.height : 0;
    int sum = 0;
    for (int i = 0; i < fromAbove; i++) {
      sum += edges.above[FIRST + i];
    }
    for (int i = 0; i < fromLeft; i++) {
      sum += edges.left[FIRST + i];
    }
    int count = fromAbove + fromLeft;
    return count == 0 ? (maxSample + 1) / 2 : (sum + count / 2) / count;
  }

  /** Paeth: whichever of three neighbours is nearest to above + left - corner (7.11.2.2). */
  private void predictByGradient() {
    short[] out = target.samples;
    int corner = edges.corner();
    for (int y = 0, row = target.at; y < edges.height; y++, row += target.stride) {
      int left = edges.left[FIRST + y];
      int offAbove = Math.abs(left - corner);
      for (int x = 0; x < edges.width; x++) {
        int above = edges.above[FIRST + x];
        int offLeft = Math.abs(above - corner);
        int offCorner = Math.abs(above + left - 2 * corner);
        int other = offAbove <= offCorner ? above : corner;
        out[row + x] = (short) (offLeft <= Math.min(offAbove, offCorner) ? left : other);
      }
    }
  }

  /** Fades from each edge to the last sample of the other one (7.11.2.6). */
  private void predictSmoothly(boolean down, boolean across) {
    short[] out = target.samples;
    short[] above = edges.above;
    int width = edges.width;
    int height = edges.height;
    int bottom = edges.left[FIRST + height - 1];
    int right = above[FIRST + width - 1];
    // With one direction only, that one counts twice.
    int downShare = down ? (across ? 1 : 2) : 0;
    int acrossShare = 2 - downShare;
    int base = 256 * (downShare * bottom + acrossShare * right + 1);
    for (int y = 0, row = target.at; y < height; y++, row += target.stride) {
      int weightOfAbove = downShare * SMOOTH_WEIGHTS[height - 4 + y];
      int leftLead = acrossShare * (edges.left[FIRST + y] - right);
      for (int x = 0; x < width; x++) {
        int sum =
            base
                + weightOfAbove * (above[FIRST + x] - bottom)
                + SMOOTH_WEIGHTS[width - 4 + x] * leftLead;
        out[row + x] = (short) (sum >> 9);
      }
    }
  }

  /** Filter intra: each patch of 4×2 samples follows from the seven beside it (7.11.2.3). */
  private void predictRecursively(int filterMode) {
    short[] out = target.samples;
    int stride = target.stride;
    for (int y = 0; y < edges.height; y += 2) {
      for (int x = 0; x < edges.width; x += 4) {
        for (int i = 0; i < 5; i++) {
          neighbours[i] = predictedOrEdge(x + i - 1, y - 1);
        }
        neighbours[5] = predictedOrEdge(x - 1, y);
        neighbours[6] = predictedOrEdge(x - 1, y + 1);
        for (int sample = 0, tap = 8 * 7 * filterMode; sample < 8; sample++) {
          int sum = 0;
          for (int i = 0; i < 7; i++) {
            sum += FILTER_TAPS[tap++] * neighbours[i];
          }
          out[target.at + (y + sample / 4) * stride + x + sample % 4] =
              (short) Arithmetic.clamp(Arithmetic.round(sum, 4), 0, maxSample);
        }
      }
    }
  }

  private int predictedOrEdge(int x, int y) {
    if (y < 0) {
      return edges.above[FIRST + x];
    }
    return x < 0 ? edges.left[FIRST + y] : target.samples[target.at + y * target.stride + x];
  }
}
