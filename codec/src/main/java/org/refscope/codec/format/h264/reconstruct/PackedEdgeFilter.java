package org.refscope.codec.format.h264.reconstruct;

import static org.refscope.codec.support.simd.Lanes.EACH;
import static org.refscope.codec.support.simd.Lanes.LOW_BYTES;
import static org.refscope.codec.support.simd.Lanes.TOPS;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Lanes;

/**
 * The fast twin of {@link EdgeFilter} for 8-bit samples. It filters four lines at once, one in each
 * lane of a long (see {@link Quads}). A test leaves its answers in the top bits of the lanes.
 */
final class PackedEdgeFilter extends PlaneFilter {
  /** By threshold index: tC of chroma at strengths 0 to 3, one to a lane. */
  private static final long[] CHROMA_LIMITS =
      IntStream.range(0, INDEX_COUNT).mapToLong(PackedEdgeFilter::chromaLimitsAt).toArray();

  private final byte[] samples;
  private final @Nullable EdgeKernels vector;
  private final byte[] room = new byte[EdgeKernels.ROOM_BYTES];

  // The four lines in hand.
  private long p3;
  private long p2;
  private long p1;
  private long p0;
  private long q0;
  private long q1;
  private long q2;
  private long q3;

  PackedEdgeFilter(byte[] samples, boolean lumaLike, @Nullable EdgeKernels vector) {
    super(lumaLike, 255);
    this.samples = samples;
    this.vector = vector;
  }

  @Override
  int sample(int at) {
    return samples[at] & 0xff;
  }

  @Override
  void setSample(int at, int value) {
    samples[at] = (byte) value;
  }

  @Override
  void filterBothSides(int at, int across, int along, int count, int strengths) {
    if (!lumaLike) {
      chromaEdge(at, across, along, count, along == 0 ? strengths * EdgeStrengths.ALL : strengths);
    } else if (vector == null || along == 0) {
      lumaEdge(at, across, along, strengths);
    } else if (across == 1) {
      vector.vertical(samples, at, along, strengths, this, room);
    } else {
      vector.horizontal(samples, at, across, strengths, this);
    }
  }

  private void lumaEdge(int at, int across, int along, int strengths) {
    for (int rest = strengths; rest != 0; ) {
      int shift = Integer.numberOfTrailingZeros(rest) & 24;
      int first = at + (shift >> 1) * along;
      if (across == 1) {
        verticalLuma(first, along, rest >> shift & 0xff);
      } else {
        horizontalLuma(first, across, rest >> shift & 0xff);
      }
      rest &= ~(0xff << shift);
    }
  }

  private void horizontalLuma(int at, int stride, int strength) {
    byte[] s = samples;
    p2 = Quads.loadRow(s, at - 3 * stride);
    p1 = Quads.loadRow(s, at - 2 * stride);
    p0 = Quads.loadRow(s, at - stride);
    q0 = Quads.loadRow(s, at);
    q1 = Quads.loadRow(s, at + stride);
    q2 = Quads.loadRow(s, at + 2 * stride);
    if (strength == 4) {
      p3 = Quads.loadRow(s, at - 4 * stride);
      q3 = Quads.loadRow(s, at + 3 * stride);
      strongLuma();
      Quads.storeRow(s, at - 3 * stride, p2);
      Quads.storeRow(s, at + 2 * stride, q2);
    } else {
      normalLuma(limitAt(strength) * EACH);
    }
    Quads.storeRow(s, at - 2 * stride, p1);
    Quads.storeRow(s, at - stride, p0);
    Quads.storeRow(s, at, q0);
    Quads.storeRow(s, at + stride, q1);
  }

  private void verticalLuma(int at, int stride, int strength) {
    long row0 = Lanes.load(samples, at - 4);
    long row1 = Lanes.load(samples, at - 4 + stride);
    long row2 = Lanes.load(samples, at - 4 + 2 * stride);
    long row3 = Lanes.load(samples, at - 4 + 3 * stride);
    long outerP = Quads.evenLanes(Quads.lowHalves(row0, row2), Quads.lowHalves(row1, row3));
    long innerP = Quads.oddLanes(Quads.lowHalves(row0, row2), Quads.lowHalves(row1, row3));
    long innerQ = Quads.evenLanes(Quads.highHalves(row0, row2), Quads.highHalves(row1, row3));
    long outerQ = Quads.oddLanes(Quads.highHalves(row0, row2), Quads.highHalves(row1, row3));
    takeInner(innerP, innerQ);
    p2 = Lanes.odd(outerP);
    q2 = Lanes.even(outerQ);
    if (strength == 4) {
      p3 = Lanes.even(outerP);
      q3 = Lanes.odd(outerQ);
      strongLuma();
      storeColumns(at - 4, stride, p3 | p2 << 8, p1 | p0 << 8);
      storeColumns(at, stride, q0 | q1 << 8, q2 | q3 << 8);
    } else {
      normalLuma(limitAt(strength) * EACH);
      storeColumns(at - 2, stride, p1 | p0 << 8, q0 | q1 << 8);
    }
  }

  /** Each lane has a line of another piece of the edge, and so its own strength. */
  private void chromaEdge(int at, int across, int along, int count, int strengths) {
    boolean strong = (strengths & 4) != 0;
    long limits = strong ? 0 : chromaLimits(index, strengths);
    if (across != 1) {
      horizontalChroma(at, across, strong, limits);
      return;
    }
    for (int line = 0; line < count; line++) {
      verticalChroma(at + line * along, count * along, strong, limits);
    }
  }

  /** The value tC of each piece, or 0 where its strength is 0. */
  static long chromaLimits(int index, int strengths) {
    long byStrength = CHROMA_LIMITS[index];
    // Only the low six bits of a shift's count are used.
    return (byStrength >>> (strengths << 4) & 0xff)
        | (byStrength >>> (strengths >> 4) & 0xff) << 16
        | (byStrength >>> (strengths >> 12) & 0xff) << 32
        | (byStrength >>> (strengths >> 20) & 0xff) << 48;
  }

  private static long chromaLimitsAt(int index) {
    return (limitAt(1, index) + 1L) << 16
        | (limitAt(2, index) + 1L) << 32
        | (limitAt(3, index) + 1L) << 48;
  }

  private void horizontalChroma(int at, int stride, boolean strong, long limits) {
    long wordP1 = Lanes.load(samples, at - 2 * stride);
    long wordP0 = Lanes.load(samples, at - stride);
    long wordQ0 = Lanes.load(samples, at);
    long wordQ1 = Lanes.load(samples, at + stride);
    long newP0 = 0;
    long newQ0 = 0;
    for (int shift = 0; shift <= 8; shift += 8) {
      p1 = wordP1 >>> shift & LOW_BYTES;
      p0 = wordP0 >>> shift & LOW_BYTES;
      q0 = wordQ0 >>> shift & LOW_BYTES;
      q1 = wordQ1 >>> shift & LOW_BYTES;
      chroma(strong, limits);
      newP0 |= p0 << shift;
      newQ0 |= q0 << shift;
    }
    Lanes.store(samples, at - stride, newP0);
    Lanes.store(samples, at, newQ0);
  }

  private void verticalChroma(int at, int stride, boolean strong, long limits) {
    byte[] s = samples;
    long evenRows = Quads.loadFour(s, at - 2) | Quads.loadFour(s, at - 2 + 2 * stride) << 32;
    long oddRows =
        Quads.loadFour(s, at - 2 + stride) | Quads.loadFour(s, at - 2 + 3 * stride) << 32;
    takeInner(Quads.evenLanes(evenRows, oddRows), Quads.oddLanes(evenRows, oddRows));
    chroma(strong, limits);
    storeColumns(at - 2, stride, p1 | p0 << 8, q0 | q1 << 8);
  }

  /** Each lane has the two samples that are next to the edge on one side. */
  private void takeInner(long pairsP, long pairsQ) {
    p1 = Lanes.even(pairsP);
    p0 = Lanes.odd(pairsP);
    q0 = Lanes.even(pairsQ);
    q1 = Lanes.odd(pairsQ);
  }

  /** Stores four rows of four samples. Each lane has two samples of one row. */
  private void storeColumns(int at, int stride, long leftPairs, long rightPairs) {
    long evenRows = Quads.evenLanes(leftPairs, rightPairs);
    long oddRows = Quads.oddLanes(leftPairs, rightPairs);
    Quads.storeFour(samples, at, evenRows);
    Quads.storeFour(samples, at + stride, oddRows);
    Quads.storeFour(samples, at + 2 * stride, evenRows >>> 32);
    Quads.storeFour(samples, at + 3 * stride, oddRows >>> 32);
  }

  private void normalLuma(long limits) {
    long steps = steps();
    long flatP = areNear(p2, p0, beta) & steps;
    long flatQ = areNear(q2, q0, beta) & steps;
    long middle = (p0 + q0 + EACH) >>> 1 & LOW_BYTES;
    moveInner((limits & Lanes.maskOf(steps)) + (flatP >>> 15) + (flatQ >>> 15));
    p1 += Quads.within(((p2 + middle) >>> 1 & LOW_BYTES) - p1, limits & Lanes.maskOf(flatP));
    q1 += Quads.within(((q2 + middle) >>> 1 & LOW_BYTES) - q1, limits & Lanes.maskOf(flatQ));
  }

  private void moveInner(long limits) {
    long delta = Quads.within(Quads.shiftRight(4 * (q0 - p0) + p1 - q1 + 4 * EACH, 3), limits);
    p0 = Quads.toSamples(p0 + delta);
    q0 = Quads.toSamples(q0 - delta);
  }

  private void strongLuma() {
    long steps = steps();
    long small = areNear(p0, q0, (alpha >> 2) + 2) & steps;
    long flatP = areNear(p2, p0, beta) & small;
    long flatQ = areNear(q2, q0, beta) & small;
    long innerP = p1 + p0 + q0;
    long innerQ = q1 + q0 + p0;
    smoothInner(steps);
    p0 = choose(flatP, (p2 + 2 * innerP + q1 + 4 * EACH) >>> 3, p0);
    q0 = choose(flatQ, (q2 + 2 * innerQ + p1 + 4 * EACH) >>> 3, q0);
    p1 = choose(flatP, (p2 + innerP + 2 * EACH) >>> 2, p1);
    q1 = choose(flatQ, (q2 + innerQ + 2 * EACH) >>> 2, q1);
    p2 = choose(flatP, (2 * p3 + 3 * p2 + innerP + 4 * EACH) >>> 3, p2);
    q2 = choose(flatQ, (2 * q3 + 3 * q2 + innerQ + 4 * EACH) >>> 3, q2);
  }

  private void chroma(boolean strong, long limits) {
    if (strong) {
      smoothInner(steps());
    } else {
      moveInner(limits & Lanes.maskOf(steps()));
    }
  }

  private void smoothInner(long steps) {
    p0 = choose(steps, (2 * p1 + p0 + q1 + 2 * EACH) >>> 2, p0);
    q0 = choose(steps, (2 * q1 + q0 + p1 + 2 * EACH) >>> 2, q0);
  }

  /** Which lines are to be filtered. */
  private long steps() {
    return areNear(p0, q0, alpha) & areNear(p1, p0, beta) & areNear(q1, q0, beta) & TOPS;
  }

  private static long areNear(long a, long b, int threshold) {
    long room = TOPS + (threshold - 1) * EACH;
    return (room + (a - b)) & (room - (a - b));
  }

  private static long choose(long answers, long ifSo, long ifNot) {
    return ifNot ^ ((ifSo ^ ifNot) & Lanes.maskOf(answers) & LOW_BYTES);
  }
}
