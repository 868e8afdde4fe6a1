package org.refscope.codec.format.av1.filter;

import static java.lang.Math.abs;

import org.refscope.codec.format.av1.picture.Arithmetic;

/**
 * The deblocking of the lines of samples that cross an edge, at one level (7.14.6). A line is p6 to
 * p0, the edge, and q0 to q6. Its q0 lies at {@code at}, and q1 at {@code at + across}; {@code
 * along} leads to the next line.
 *
 * <p>A line with a large step is left alone, since that is likely part of the picture. A flat line
 * is smoothed with the widest filter that fits, and any other gets the narrow filter. Tests are
 * differences joined by OR, which is negative if one of them fails: that saves branches.
 */
final class EdgeFilter {
  final int limit;
  final int edgeLimit;
  final int varianceLimit;
  final int flatLimit;
  final int maxSample;

  /** The limits are the standard's limit, blimit and thresh, for 8 bits. */
  EdgeFilter(int bitDepth, int limit, int edgeLimit, int varianceLimit) {
    flatLimit = 1 << (bitDepth - 8);
    this.limit = limit * flatLimit;
    this.edgeLimit = edgeLimit * flatLimit;
    this.varianceLimit = varianceLimit * flatLimit;
    maxSample = (1 << bitDepth) - 1;
  }

  /** Filters that many lines, and looks at 4, 6, 8 or 14 samples of each. */
  void filter(int taps, short[] s, int first, int lines, int along, int across) {
    int end = first + lines * along;
    if (taps == 4) {
      fourTaps(s, first, end, along, across);
    } else if (taps == 6) {
      sixTaps(s, first, end, along, across);
    } else {
      eightOrFourteenTaps(s, first, end, along, across, taps == 14);
    }
  }

  private void fourTaps(short[] s, int first, int end, int along, int across) {
    for (int at = first; at != end; at += along) {
      int p1 = s[at - 2 * across];
      int p0 = s[at - across];
      int q0 = s[at];
      int q1 = s[at + across];
      int inner = Math.max(abs(p1 - p0), abs(q1 - q0));
      if (((limit - inner) | edgeMargin(p1, p0, q0, q1)) >= 0) {
        narrow(s, at, across, p1, p0, q0, q1, inner);
      }
    }
  }

  private void sixTaps(short[] s, int first, int end, int along, int across) {
    for (int at = first; at != end; at += along) {
      int p2 = s[at - 3 * across];
      int p1 = s[at - 2 * across];
      int p0 = s[at - across];
      int q0 = s[at];
      int q1 = s[at + across];
      int q2 = s[at + 2 * across];
      int inner = Math.max(abs(p1 - p0), abs(q1 - q0));
      int steps = (limit - inner) | (limit - abs(p2 - p1)) | (limit - abs(q2 - q1));
      if ((steps | edgeMargin(p1, p0, q0, q1)) < 0) {
        continue;
      }
      if (((flatLimit - inner) | flatMargin(p2, p0, q2, q0)) < 0) {
        narrow(s, at, across, p1, p0, q0, q1, inner);
        continue;
      }
      int sum = 3 * p2 + 2 * (p1 + p0) + q0 + 4;
      s[at - 2 * across] = (short) (sum >> 3);
      sum += q0 + q1 - 2 * p2;
      s[at - across] = (short) (sum >> 3);
      sum += q1 + q2 - p2 - p1;
      s[at] = (short) (sum >> 3);
      s[at + across] = (short) ((sum + 2 * q2 - p1 - p0) >> 3);
    }
  }

  private void eightOrFourteenTaps(
      short[] s, int first, int end, int along, int across, boolean fourteen) {
    for (int at = first; at != end; at += along) {
      int p3 = s[at - 4 * across];
      int p2 = s[at - 3 * across];
      int p1 = s[at - 2 * across];
      int p0 = s[at - across];
      int q0 = s[at];
      int q1 = s[at + across];
      int q2 = s[at + 2 * across];
      int q3 = s[at + 3 * across];
      int inner = Math.max(abs(p1 - p0), abs(q1 - q0));
      int steps = (limit - inner) | (limit - abs(p2 - p1)) | (limit - abs(q2 - q1));
      steps |= (limit - abs(p3 - p2)) | (limit - abs(q3 - q2));
      if ((steps | edgeMargin(p1, p0, q0, q1)) < 0) {
        continue;
      }
      if (((flatLimit - inner) | flatMargin(p2, p0, q2, q0) | flatMargin(p3, p0, q3, q0)) < 0) {
        narrow(s, at, across, p1, p0, q0, q1, inner);
      } else if (!fourteen || !smoothFourteen(s, at, across)) {
        int sum = 3 * p3 + p2 + p1 + p0 + q0 + 4;
        s[at - 3 * across] = (short) ((sum + p2) >> 3);
        sum += q1 - p3;
        s[at - 2 * across] = (short) ((sum + p1) >> 3);
        sum += q2 - p3;
        s[at - across] = (short) ((sum + p0) >> 3);
        sum += q3 - p3;
        s[at] = (short) ((sum + q0) >> 3);
        sum += q3 - p2;
        s[at + across] = (short) ((sum + q1) >> 3);
        s[at + 2 * across] = (short) ((sum + q3 - p1 + q2) >> 3);
      }
    }
  }

  /** Returns false, and changes nothing, unless the outer samples are flat too. */
  private boolean smoothFourteen(short[] s, int at, int across) {
    int p6 = s[at - 7 * across];
    int p5 = s[at - 6 * across];
    int p4 = s[at - 5 * across];
    int p0 = s[at - across];
    int q0 = s[at];
    int q4 = s[at + 4 * across];
    int q5 = s[at + 5 * across];
    int q6 = s[at + 6 * across];
    if ((flatMargin(p4, p0, q4, q0) | flatMargin(p5, p0, q5, q0) | flatMargin(p6, p0, q6, q0))
        < 0) {
      return false;
    }
    int p3 = s[at - 4 * across];
    int p2 = s[at - 3 * across];
    int p1 = s[at - 2 * across];
    int q1 = s[at + across];
    int q2 = s[at + 2 * across];
    int q3 = s[at + 3 * across];
    // Thirteen samples, of which the middle three count twice, slide along the line.
    int sum = 7 * p6 + 2 * (p5 + p4) + p3 + p2 + p1 + p0 + q0 + 8;
    s[at - 6 * across] = (short) (sum >> 4);
    sum += q1 - p6 + p3 - p6;
    s[at - 5 * across] = (short) (sum >> 4);
    sum += q2 - p6 + p2 - p5;
    s[at - 4 * across] = (short) (sum >> 4);
    sum += q3 - p6 + p1 - p4;
    s[at - 3 * across] = (short) (sum >> 4);
    sum += q4 - p6 + p0 - p3;
    s[at - 2 * across] = (short) (sum >> 4);
    sum += q5 - p6 + q0 - p2;
    s[at - across] = (short) (sum >> 4);
    sum += q6 - p6 + q1 - p1;
    s[at] = (short) (sum >> 4);
    sum += q6 - p5 + q2 - p0;
    s[at + across] = (short) (sum >> 4);
    sum += q6 - p4 + q3 - q0;
    s[at + 2 * across] = (short) (sum >> 4);
    sum += q6 - p3 + q4 - q1;
    s[at + 3 * across] = (short) (sum >> 4);
    sum += q6 - p2 + q5 - q2;
    s[at + 4 * across] = (short) (sum >> 4);
    s[at + 5 * across] = (short) ((sum + q6 - p1 + q6 - q3) >> 4);
    return true;
  }

  /** 7.14.6.3. With high variance beside the edge, only p0 and q0 change. */
  private void narrow(short[] s, int at, int across, int p1, int p0, int q0, int q1, int inner) {
    int highVariance = (varianceLimit - inner) >> 31;
    int step = clampSigned((clampSigned(p1 - q1) & highVariance) + 3 * (q0 - p0));
    int fromQ = Math.min(step + 4, maxSample >> 1) >> 3;
    int toP = Math.min(step + 3, maxSample >> 1) >> 3;
    int outer = (fromQ + 1) >> 1 & ~highVariance;
    s[at - 2 * across] = clip(p1 + outer);
    s[at - across] = clip(p0 + toP);
    s[at] = clip(q0 - fromQ);
    s[at + across] = clip(q1 - outer);
  }

  private int edgeMargin(int p1, int p0, int q0, int q1) {
    return edgeLimit - 2 * abs(p0 - q0) - (abs(p1 - q1) >> 1);
  }

  private int flatMargin(int p, int p0, int q, int q0) {
    return (flatLimit - abs(p - p0)) | (flatLimit - abs(q - q0));
  }

  private int clampSigned(int value) {
    return Arithmetic.clamp(value, ~(maxSample >> 1), maxSample >> 1);
  }

  private short clip(int value) {
    return (short) ((value & ~maxSample) == 0 ? value : ~value >> 31 & maxSample);
  }
}
