package org.refscope.codec.format.vp9.reconstruct;

import static org.refscope.codec.format.vp9.reconstruct.Cosines.rounded;

/** Runs the butterflies with products of 64 bits, which suit coefficients of any size. */
final class ScalarButterflyKernels implements ButterflyKernels {
  @Override
  public void run(int[] butterflies, int[] work, int lanes) {
    for (int lane = 0; lane < lanes; lane += 2) {
      runPair(butterflies, work, lane);
    }
  }

  /** Two lanes share the cost of reading the list. */
  private static void runPair(int[] butterflies, int[] work, int lane) {
    for (int at = 0; at < butterflies.length; at += BUTTERFLY_SIZE) {
      int x = work[butterflies[at] + lane];
      int nextX = work[butterflies[at] + lane + 1];
      int y = work[butterflies[at + 1] + lane];
      int nextY = work[butterflies[at + 1] + lane + 1];
      int first = butterflies[at + 2] + lane;
      int second = butterflies[at + 3] + lane;
      long cos = butterflies[at + 4];
      long sin = butterflies[at + 5];
      if (cos == 0) {
        work[first] = x + y;
        work[first + 1] = nextX + nextY;
        work[second] = x - y;
        work[second + 1] = nextX - nextY;
      } else {
        work[first] = rounded(x * cos - y * sin);
        work[first + 1] = rounded(nextX * cos - nextY * sin);
        work[second] = rounded(x * sin + y * cos);
        work[second + 1] = rounded(nextX * sin + nextY * cos);
      }
    }
  }
}
