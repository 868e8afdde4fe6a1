package org.refscope.codec.format.h264.reconstruct;

/** Filters the samples across one plane's block edges, at any bit depth (8.7.2.3, 8.7.2.4). */
public final class EdgeFilter extends PlaneFilter {
  private final char[] samples;
  private final int max;

  /** Filters a plane whose samples go up to {@code max}, by the luma rules or the chroma ones. */
  public EdgeFilter(char[] samples, boolean lumaLike, int max) {
    super(lumaLike, max);
    this.samples = samples;
    this.max = max;
  }

  @Override
  int sample(int at) {
    return samples[at];
  }

  @Override
  void setSample(int at, int value) {
    samples[at] = (char) value;
  }

  @Override
  void filterBothSides(int at, int across, int along, int count, int strengths) {
    // Mostly the whole edge has one strength, and one long run is faster than four short ones.
    int strength = strengths & 0xff;
    if (strengths == strength * EdgeStrengths.ALL) {
      filterRun(at, across, along, 4 * count, strength);
      return;
    }
    for (int rest = strengths, from = at; rest != 0; rest >>>= 8, from += count * along) {
      if ((rest & 0xff) != 0) {
        filterRun(from, across, along, count, rest & 0xff);
      }
    }
  }

  /** Filters {@code count} lines at one strength, from 1 to 4. */
  public void filterRun(int at, int across, int along, int count, int strength) {
    if (!lumaLike) {
      chroma(at, across, along, count, strength == 4 ? -1 : limitAt(strength) + 1);
    } else if (strength == 4) {
      strongLuma(at, across, along, count);
    } else {
      normalLuma(at, across, along, count, limitAt(strength));
    }
  }

  private boolean isStep(int p1, int p0, int q0, int q1) {
    return stepMask(p1, p0, q0, q1) != 0;
  }

  /** All ones where the line is to be filtered, else 0. */
  private int stepMask(int p1, int p0, int q0, int q1) {
    return ((Math.abs(p0 - q0) - alpha) & (Math.abs(p1 - p0) - beta) & (Math.abs(q1 - q0) - beta))
        >> 31;
  }

  private void normalLuma(int first, int across, int along, int count, int limit) {
    char[] s = samples;
    for (int i = 0, at = first; i < count; i++, at += along) {
      int p1 = s[at - 2 * across];
      int p0 = s[at - across];
      int q0 = s[at];
      int q1 = s[at + across];
      if (!isStep(p1, p0, q0, q1)) {
        continue;
      }
      int p2 = s[at - 3 * across];
      int q2 = s[at + 2 * across];
      // All ones where that side is flat.
      int flatP = (Math.abs(p2 - p0) - beta) >> 31;
      int flatQ = (Math.abs(q2 - q0) - beta) >> 31;
      int middle = (p0 + q0 + 1) >> 1;
      int delta = within((4 * (q0 - p0) + p1 - q1 + 4) >> 3, limit - flatP - flatQ);
      s[at - 2 * across] = (char) (p1 + (within((p2 + middle - 2 * p1) >> 1, limit) & flatP));
      s[at - across] = Pixels.toSample(p0 + delta, max);
      s[at] = Pixels.toSample(q0 - delta, max);
      s[at + across] = (char) (q1 + (within((q2 + middle - 2 * q1) >> 1, limit) & flatQ));
    }
  }

  private void strongLuma(int first, int across, int along, int count) {
    char[] s = samples;
    for (int i = 0, at = first; i < count; i++, at += along) {
      int p1 = s[at - 2 * across];
      int p0 = s[at - across];
      int q0 = s[at];
      int q1 = s[at + across];
      if (isStep(p1, p0, q0, q1)) {
        boolean small = Math.abs(p0 - q0) < (alpha >> 2) + 2;
        strongSide(at - across, -across, small, p1, p0, q0, q1);
        strongSide(at, across, small, q1, q0, p0, p1);
      }
    }
  }

  /** One side of a strong edge, named as the p side; {@code away} leads away from the edge. */
  private void strongSide(int at, int away, boolean small, int p1, int p0, int q0, int q1) {
    char[] s = samples;
    int p2 = s[at + 2 * away];
    if (small && Math.abs(p2 - p0) < beta) {
      int inner = p1 + p0 + q0;
      s[at] = (char) ((p2 + 2 * inner + q1 + 4) >> 3);
      s[at + away] = (char) ((p2 + inner + 2) >> 2);
      s[at + 2 * away] = (char) ((2 * s[at + 3 * away] + 3 * p2 + inner + 4) >> 3);
    } else {
      s[at] = (char) ((2 * p1 + p0 + q1 + 2) >> 2);
    }
  }

  /** A negative {@code limit} asks for the strong filter. */
  private void chroma(int first, int across, int along, int count, int limit) {
    char[] s = samples;
    for (int i = 0, at = first; i < count; i++, at += along) {
      int p1 = s[at - 2 * across];
      int p0 = s[at - across];
      int q0 = s[at];
      int q1 = s[at + across];
      // A mask, since the processor cannot guess which lines are filtered.
      int filtered = stepMask(p1, p0, q0, q1);
      if (limit < 0) {
        s[at - across] = (char) (p0 + (((2 * p1 - 3 * p0 + q1 + 2) >> 2) & filtered));
        s[at] = (char) (q0 + (((2 * q1 - 3 * q0 + p1 + 2) >> 2) & filtered));
      } else {
        int delta = within((4 * (q0 - p0) + p1 - q1 + 4) >> 3, limit) & filtered;
        s[at - across] = Pixels.toSample(p0 + delta, max);
        s[at] = Pixels.toSample(q0 - delta, max);
      }
    }
  }

  private static int within(int value, int limit) {
    return Math.max(-limit, Math.min(value, limit));
  }
}
