package org.refscope.codec.format.hevc.reconstruct;

/**
 * Smooths pieces of the edges that run one way. As in the standard, P is the side before the edge
 * and Q the one after it, and samples are numbered away from it.
 */
final class EdgeFilter {
  private final Plane plane;

  /** The steps from sample to sample, across the edge and along it. */
  private final int across;

  private final int along;

  private boolean changesP;
  private boolean changesQ;

  EdgeFilter(Plane plane, boolean verticalEdges) {
    this.plane = plane;
    across = verticalEdges ? 1 : plane.width;
    along = verticalEdges ? plane.width : 1;
  }

  void allowChanges(boolean beforeEdge, boolean afterEdge) {
    changesP = beforeEdge;
    changesQ = afterEdge;
  }

  /** Filters four lines, judged by the first and the last. */
  void luma(int x, int y, int beta, int tc) {
    int first = y * plane.width + x;
    int last = first + 3 * along;
    int bendP0 = bend(first - across, -across);
    int bendQ0 = bend(first, across);
    int bendP3 = bend(last - across, -across);
    int bendQ3 = bend(last, across);
    if (bendP0 + bendQ0 + bendP3 + bendQ3 >= beta) {
      return;
    }
    if (2 * Math.max(bendP0 + bendQ0, bendP3 + bendQ3) < beta >> 2
        && isSmallStep(first, beta, tc)
        && isSmallStep(last, beta, tc)) {
      for (int line = 0; line < 4; line++) {
        strong(first + line * along, 2 * tc);
      }
    } else {
      int sideLimit = (beta + (beta >> 1)) >> 3;
      for (int line = 0; line < 4; line++) {
        weak(first + line * along, tc, bendP0 + bendP3 < sideLimit, bendQ0 + bendQ3 < sideLimit);
      }
    }
  }

  void chroma(int x, int y, int lines, int tc) {
    for (int line = 0, at = y * plane.width + x; line < lines; line++, at += along) {
      int p0 = plane.get(at - across);
      int q0 = plane.get(at);
      int delta =
          limit((4 * (q0 - p0) + plane.get(at - 2 * across) - plane.get(at + across) + 4) >> 3, tc);
      plane.setClipped(at - across, changesP ? p0 + delta : p0);
      plane.setClipped(at, changesQ ? q0 - delta : q0);
    }
  }

  private int bend(int at, int step) {
    return Math.abs(plane.get(at) - 2 * plane.get(at + step) + plane.get(at + 2 * step));
  }

  private boolean isSmallStep(int at, int beta, int tc) {
    int p0 = plane.get(at - across);
    int q0 = plane.get(at);
    return Math.abs(plane.get(at - 4 * across) - p0) + Math.abs(plane.get(at + 3 * across) - q0)
            < beta >> 3
        && Math.abs(p0 - q0) < (5 * tc + 1) >> 1;
  }

  private void strong(int at, int maxChange) {
    int p1 = plane.get(at - 2 * across);
    int p0 = plane.get(at - across);
    int q0 = plane.get(at);
    int q1 = plane.get(at + across);
    if (changesP) {
      strongSide(at - across, -across, p0, p1, q0, q1, maxChange);
    }
    if (changesQ) {
      strongSide(at, across, q0, q1, p0, p1, maxChange);
    }
  }

  private void strongSide(
      int at, int step, int own0, int own1, int other0, int other1, int maxChange) {
    int own2 = plane.get(at + 2 * step);
    int own3 = plane.get(at + 3 * step);
    int middle = own1 + own0 + other0;
    plane.set(at, own0 + limit(((own2 + 2 * middle + other1 + 4) >> 3) - own0, maxChange));
    plane.set(at + step, own1 + limit(((own2 + middle + 2) >> 2) - own1, maxChange));
    plane.set(
        at + 2 * step, own2 + limit(((2 * own3 + 3 * own2 + middle + 4) >> 3) - own2, maxChange));
  }

  private void weak(int at, int tc, boolean reachesP1, boolean reachesQ1) {
    int p1 = plane.get(at - 2 * across);
    int p0 = plane.get(at - across);
    int q0 = plane.get(at);
    int q1 = plane.get(at + across);
    int step = (9 * (q0 - p0) - 3 * (q1 - p1) + 8) >> 4;
    if (Math.abs(step) >= 10 * tc) {
      return;
    }
    int delta = limit(step, tc);
    if (changesP) {
      weakSide(at - across, -across, p0, p1, delta, reachesP1 ? tc >> 1 : 0);
    }
    if (changesQ) {
      weakSide(at, across, q0, q1, -delta, reachesQ1 ? tc >> 1 : 0);
    }
  }

  private void weakSide(int at, int step, int own0, int own1, int delta, int maxSecondChange) {
    plane.setClipped(at, own0 + delta);
    if (maxSecondChange > 0) {
      plane.setClipped(
          at + step,
          own1
              + limit(
                  (((plane.get(at + 2 * step) + own0 + 1) >> 1) - own1 + delta) >> 1,
                  maxSecondChange));
    }
  }

  private static int limit(int value, int max) {
    return Math.max(-max, Math.min(max, value));
  }
}
