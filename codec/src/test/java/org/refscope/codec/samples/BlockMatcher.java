package org.refscope.codec.samples;

import org.refscope.codec.format.h264.parse.Mv;
import org.refscope.codec.model.Frame;

/** A plain motion search over whole macroblocks of 8-bit luma; good enough for the sample. */
final class BlockMatcher {
  private static final int RANGE_QUARTERS = 4 * 96;

  /** A vector, and its sum of absolute differences plus a little for its length. */
  record Match(int mv, int cost) {}

  private final Frame source;
  private final int left;
  private final int top;

  BlockMatcher(Frame source, int left, int top) {
    this.source = source;
    this.left = left;
    this.top = top;
  }

  /** The best vector near zero or near one of the {@code hints}. */
  Match search(Frame reference, int... hints) {
    Match best = new Match(0, cost(reference, 0));
    for (int hint : hints) {
      best = better(best, reference, hint);
    }
    for (int step = 64; step >= 1 && best.cost() > 0; step /= 2) {
      Match before;
      do {
        before = best;
        for (int i = 0; i < 9; i++) {
          best =
              better(
                  best,
                  reference,
                  Mv.add(before.mv(), Mv.of((i % 3 - 1) * step, (i / 3 - 1) * step)));
        }
      } while (!best.equals(before));
    }
    return best;
  }

  /** The cost of one vector, with bilinear interpolation standing in for the codec's. */
  int cost(Frame reference, int mv) {
    int fractionX = Mv.x(mv) & 3;
    int fractionY = Mv.y(mv) & 3;
    int sum = 0;
    for (int y = top; y < top + 16; y++) {
      for (int x = left + y % 2; x < left + 16; x += 2) {
        int fromX = x + (Mv.x(mv) >> 2);
        int fromY = y + (Mv.y(mv) >> 2);
        int upper =
            (4 - fractionX) * luma(reference, fromX, fromY)
                + fractionX * luma(reference, fromX + 1, fromY);
        int lower =
            (4 - fractionX) * luma(reference, fromX, fromY + 1)
                + fractionX * luma(reference, fromX + 1, fromY + 1);
        sum +=
            Math.abs(((4 - fractionY) * upper + fractionY * lower + 8) / 16 - luma(source, x, y));
      }
    }
    return 2 * sum + (Math.abs(Mv.x(mv)) + Math.abs(Mv.y(mv))) / 4;
  }

  private Match better(Match best, Frame reference, int mv) {
    if (mv == best.mv() || Math.max(Math.abs(Mv.x(mv)), Math.abs(Mv.y(mv))) > RANGE_QUARTERS) {
      return best;
    }
    int cost = cost(reference, mv);
    return cost < best.cost() ? new Match(mv, cost) : best;
  }

  private static int luma(Frame frame, int x, int y) {
    return frame.sample(0, x, y);
  }
}
