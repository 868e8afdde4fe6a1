package org.refscope.codec.format.hevc.reconstruct;

import static org.refscope.codec.support.simd.Lanes.EACH;
import static org.refscope.codec.support.simd.Lanes.LOW_BYTES;
import static org.refscope.codec.support.simd.Lanes.TOPS;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.refscope.codec.support.simd.Lanes;

/**
 * The fast twin of {@link EdgeFilter#luma}, for 8-bit samples that may change on both sides. A long
 * holds a sample of each of the piece's four lines, the first and the last line in its outer lanes.
 */
final class PackedEdgeFilter {
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EVEN_LANES = 0x0000_ffff_0000_ffffL;
  private static final long LOW_INT = 0xffff_ffffL;

  /** Added to a signed change, so that its lane stays positive. */
  private static final int BIAS = 256;

  private static final long BIASES = BIAS * EACH;

  private final byte[] bytes;
  private final int pitch;
  private long p3;
  private long p2;
  private long p1;
  private long p0;
  private long q0;
  private long q1;
  private long q2;
  private long q3;

  PackedEdgeFilter(Plane plane) {
    bytes = plane.bytes;
    pitch = plane.width;
  }

  /** Takes the place of the first sample after the edge. */
  void horizontalEdge(int at, int beta, int tc) {
    p3 = loadRow(at - 4 * pitch);
    p2 = loadRow(at - 3 * pitch);
    p1 = loadRow(at - 2 * pitch);
    p0 = loadRow(at - pitch);
    q0 = loadRow(at);
    q1 = loadRow(at + pitch);
    q2 = loadRow(at + 2 * pitch);
    q3 = loadRow(at + 3 * pitch);
    if (filter(beta, tc)) {
      storeRow(at - 3 * pitch, p2);
      storeRow(at - 2 * pitch, p1);
      storeRow(at - pitch, p0);
      storeRow(at, q0);
      storeRow(at + pitch, q1);
      storeRow(at + 2 * pitch, q2);
    }
  }

  /** Transposes the four lines as pairs of samples, filters them, and transposes them back. */
  void verticalEdge(int at, int beta, int tc) {
    int first = at - 4;
    long line0 = Lanes.load(bytes, first);
    long line1 = Lanes.load(bytes, first + pitch);
    long line2 = Lanes.load(bytes, first + 2 * pitch);
    long line3 = Lanes.load(bytes, first + 3 * pitch);
    long upperEven = evenLanes(line0, line1);
    long upperOdd = oddLanes(line0, line1);
    long lowerEven = evenLanes(line2, line3);
    long lowerOdd = oddLanes(line2, line3);
    long outerP = lowInts(upperEven, lowerEven);
    long innerP = lowInts(upperOdd, lowerOdd);
    long innerQ = highInts(upperEven, lowerEven);
    long outerQ = highInts(upperOdd, lowerOdd);
    p3 = Lanes.even(outerP);
    p2 = Lanes.odd(outerP);
    p1 = Lanes.even(innerP);
    p0 = Lanes.odd(innerP);
    q0 = Lanes.even(innerQ);
    q1 = Lanes.odd(innerQ);
    q2 = Lanes.even(outerQ);
    q3 = Lanes.odd(outerQ);
    if (filter(beta, tc)) {
      storeLines(first, p3 | p2 << 8, p1 | p0 << 8, q0 | q1 << 8, q2 | q3 << 8);
    }
  }

  private void storeLines(int first, long outerP, long innerP, long innerQ, long outerQ) {
    long upperEven = lowInts(outerP, innerQ);
    long upperOdd = lowInts(innerP, outerQ);
    long lowerEven = highInts(outerP, innerQ);
    long lowerOdd = highInts(innerP, outerQ);
    Lanes.store(bytes, first, evenLanes(upperEven, upperOdd));
    Lanes.store(bytes, first + pitch, oddLanes(upperEven, upperOdd));
    Lanes.store(bytes, first + 2 * pitch, evenLanes(lowerEven, lowerOdd));
    Lanes.store(bytes, first + 3 * pitch, oddLanes(lowerEven, lowerOdd));
  }

  /** Returns whether the piece is filtered at all. */
  private boolean filter(int beta, int tc) {
    long bendsP = distance(p2 + p0, 2 * p1);
    long bendsQ = distance(q2 + q0, 2 * q1);
    int bendP = sumOfOuterLanes(bendsP);
    int bendQ = sumOfOuterLanes(bendsQ);
    if (bendP + bendQ >= beta) {
      return false;
    }
    long smooth =
        isBelow(2 * (bendsP + bendsQ), beta >> 2)
            & isBelow(distance(p3, p0) + distance(q3, q0), beta >> 3)
            & isBelow(distance(p0, q0), (5 * tc + 1) >> 1);
    if ((smooth & smooth << 48) < 0) {
      strong(2 * tc);
    } else {
      int sideLimit = (beta + (beta >> 1)) >> 3;
      weak(tc, tc >> 1 & (bendP - sideLimit) >> 31, tc >> 1 & (bendQ - sideLimit) >> 31);
    }
    return true;
  }

  private void strong(int maxChange) {
    long middleP = p1 + p0 + q0 + 2 * EACH;
    long middleQ = q1 + q0 + p0 + 2 * EACH;
    long oldP1 = p1;
    p0 = approach(p0, (p2 + 2 * middleP + q1) >>> 3, maxChange);
    p1 = approach(p1, (p2 + middleP) >>> 2, maxChange);
    p2 = approach(p2, (2 * p3 + 3 * p2 + middleP + 2 * EACH) >>> 3, maxChange);
    q0 = approach(q0, (q2 + 2 * middleQ + oldP1) >>> 3, maxChange);
    q1 = approach(q1, (q2 + middleQ) >>> 2, maxChange);
    q2 = approach(q2, (2 * q3 + 3 * q2 + middleQ + 2 * EACH) >>> 3, maxChange);
  }

  private void weak(int tc, int maxChangeP1, int maxChangeQ1) {
    long steps = (9 * (q0 - p0) - 3 * (q1 - p1) + 8 * EACH + 16 * BIASES) >>> 4 & 0xfff * EACH;
    long filtered =
        Lanes.maskOf(isBelow(steps, BIAS + 10 * tc) & ~isBelow(steps, BIAS + 1 - 10 * tc));
    long deltas = limit(steps, tc * EACH & filtered);
    long opposites = 2 * BIASES - deltas;
    p1 = weakSecond(p2, p1, p0, deltas, maxChangeP1 * EACH & filtered);
    q1 = weakSecond(q2, q1, q0, opposites, maxChangeQ1 * EACH & filtered);
    p0 = Lanes.clip(p0 + deltas, BIAS);
    q0 = Lanes.clip(q0 + opposites, BIAS);
  }

  private static long weakSecond(long own2, long own1, long own0, long deltas, long maxChanges) {
    long means = (own2 + own0 + EACH) >>> 1 & LOW_BYTES;
    long changes = (means + deltas + BIASES - own1) >>> 1 & ~TOPS;
    return Lanes.clip(own1 + limit(changes, maxChanges), BIAS);
  }

  /** Of {@code goals}, only the low byte of each lane counts. */
  private static long approach(long samples, long goals, int maxChange) {
    return samples + limit((goals & LOW_BYTES) + BIASES - samples, maxChange * EACH) - BIASES;
  }

  /** Limits biased changes to {@code max} either way. */
  private static long limit(long changes, long max) {
    long lowest = BIASES - max;
    return lowest + excess(changes, lowest) - excess(changes, BIASES + max);
  }

  /** In each lane, how much the first is above the second, or else 0. */
  private static long excess(long lanes, long others) {
    long differences = (lanes | TOPS) - others;
    return differences & Lanes.maskOf(differences);
  }

  private static long distance(long lanes, long others) {
    return 2 * excess(lanes, others) + others - lanes;
  }

  /** Leaves the answers in the lanes' top bits. */
  private static long isBelow(long lanes, int bound) {
    return (0x7fff + bound) * EACH - lanes;
  }

  private static int sumOfOuterLanes(long lanes) {
    return (char) lanes + (int) (lanes >>> 48);
  }

  /** The lanes hold samples 0, 2, 1 and 3. */
  private long loadRow(int at) {
    long four = Integer.toUnsignedLong((int) INTS.get(bytes, at));
    return (four & 0x00ff_00ffL) | (four & 0xff00_ff00L) << 24;
  }

  private void storeRow(int at, long lanes) {
    INTS.set(bytes, at, (int) (lanes | lanes >>> 24));
  }

  private static long evenLanes(long one, long other) {
    return (one & EVEN_LANES) | (other & EVEN_LANES) << 16;
  }

  private static long oddLanes(long one, long other) {
    return (one >>> 16 & EVEN_LANES) | (other & ~EVEN_LANES);
  }

  private static long lowInts(long one, long other) {
    return (one & LOW_INT) | other << 32;
  }

  private static long highInts(long one, long other) {
    return one >>> 32 | (other & ~LOW_INT);
  }
}
