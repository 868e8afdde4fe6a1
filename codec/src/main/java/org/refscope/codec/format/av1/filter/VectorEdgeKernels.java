package org.refscope.codec.format.av1.filter;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Deblocks eight lines at once, one in each lane. A first pass makes a mask of the lines for each
 * of three filters. Each filter that has any then adds its changes under its mask.
 *
 * <pre>
 * work: | narrow lines | flat lines | lines that are flat far out | a change for each row ...
 * </pre>
 */
final class VectorEdgeKernels implements EdgeKernels {
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;
  private static final int LANES = 8;
  private static final int SIGN_SHIFT = Short.SIZE - 1;

  private static final int NARROW = 0;
  private static final int FLAT = LANES;
  private static final int FLAT_FAR = 2 * LANES;
  private static final int CHANGES = 3 * LANES;

  /** From place {@code 8 - lines} on, a mask of that many lanes. */
  private static final short[] INSIDE = {-1, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0};

  static @Nullable EdgeKernels create() {
    return ShortVector.SPECIES_PREFERRED.length() >= LANES ? new VectorEdgeKernels() : null;
  }

  @Override
  public void filter(
      EdgeFilter limits, int taps, short[] s, int first, int length, int stride, short[] work) {
    for (int at = first, end = first + length; at < end; at += LANES) {
      sortLines(limits, Math.min(taps, 8) / 2, s, at, Math.min(LANES, end - at), stride, work);
      if (hasAny(work, NARROW)) {
        narrow(limits, s, at, stride, work);
      }
      if (taps == 14 && hasAny(work, FLAT)) {
        sortFlatLines(limits, s, at, stride, work);
        if (hasAny(work, FLAT_FAR)) {
          lowPass(taps, FLAT_FAR, s, at, stride, work);
        }
      }
      if (hasAny(work, FLAT)) {
        lowPass(Math.min(taps, 8), FLAT, s, at, stride, work);
      }
    }
  }

  private static boolean hasAny(short[] work, int mask) {
    return ShortVector.fromArray(SHORTS, work, mask).lt((short) 0).anyTrue();
  }

  /** Looks at {@code reach} samples on each side of the edge (7.14.6.2). */
  private static void sortLines(
      EdgeFilter limits, int reach, short[] s, int at, int lines, int stride, short[] work) {
    ShortVector p0 = ShortVector.fromArray(SHORTS, s, at - stride);
    ShortVector q0 = ShortVector.fromArray(SHORTS, s, at);
    ShortVector p = ShortVector.fromArray(SHORTS, s, at - 2 * stride);
    ShortVector q = ShortVector.fromArray(SHORTS, s, at + stride);
    ShortVector jump = p0.sub(q0).abs().lanewise(LSHL, 1).add(p.sub(q).abs().lanewise(ASHR, 1));
    ShortVector step = p.sub(p0).abs().max(q.sub(q0).abs());
    ShortVector bump = step;
    for (int distance = 2; distance < reach; distance++) {
      ShortVector nextP = ShortVector.fromArray(SHORTS, s, at - (distance + 1) * stride);
      ShortVector nextQ = ShortVector.fromArray(SHORTS, s, at + distance * stride);
      step = step.max(nextP.sub(p).abs().max(nextQ.sub(q).abs()));
      bump = bump.max(nextP.sub(p0).abs().max(nextQ.sub(q0).abs()));
      p = nextP;
      q = nextQ;
    }
    ShortVector filtered =
        step.sub((short) (limits.limit + 1))
            .and(jump.sub((short) (limits.edgeLimit + 1)))
            .lanewise(ASHR, SIGN_SHIFT)
            .and(ShortVector.fromArray(SHORTS, INSIDE, LANES - lines));
    short tooBumpy = (short) (reach > 2 ? limits.flatLimit + 1 : 0);
    ShortVector flat = bump.sub(tooBumpy).lanewise(ASHR, SIGN_SHIFT).and(filtered);
    filtered.sub(flat).intoArray(work, NARROW);
    flat.intoArray(work, FLAT);
  }

  private static void sortFlatLines(
      EdgeFilter limits, short[] s, int at, int stride, short[] work) {
    ShortVector p0 = ShortVector.fromArray(SHORTS, s, at - stride);
    ShortVector q0 = ShortVector.fromArray(SHORTS, s, at);
    ShortVector flat = ShortVector.fromArray(SHORTS, work, FLAT);
    ShortVector far = flat;
    for (int distance = 4; distance < 7; distance++) {
      ShortVector p = ShortVector.fromArray(SHORTS, s, at - (distance + 1) * stride);
      ShortVector q = ShortVector.fromArray(SHORTS, s, at + distance * stride);
      far =
          far.and(
              p.sub(p0)
                  .abs()
                  .max(q.sub(q0).abs())
                  .sub((short) (limits.flatLimit + 1))
                  .lanewise(ASHR, SIGN_SHIFT));
    }
    flat.sub(far).intoArray(work, FLAT);
    far.intoArray(work, FLAT_FAR);
  }

  /** 7.14.6.3. A step of 0 changes nothing. */
  private static void narrow(EdgeFilter limits, short[] s, int at, int stride, short[] work) {
    ShortVector p1 = ShortVector.fromArray(SHORTS, s, at - 2 * stride);
    ShortVector p0 = ShortVector.fromArray(SHORTS, s, at - stride);
    ShortVector q0 = ShortVector.fromArray(SHORTS, s, at);
    ShortVector q1 = ShortVector.fromArray(SHORTS, s, at + stride);
    short max = (short) limits.maxSample;
    short highest = (short) (max >> 1);
    short lowest = (short) ~highest;
    ShortVector lowVariance =
        p1.sub(p0)
            .abs()
            .max(q1.sub(q0).abs())
            .sub((short) (limits.varianceLimit + 1))
            .lanewise(ASHR, SIGN_SHIFT);
    ShortVector wide = p1.sub(q1).min(highest).max(lowest);
    ShortVector step =
        wide.sub(wide.and(lowVariance))
            .add(q0.sub(p0).mul((short) 3))
            .max(lowest)
            .and(ShortVector.fromArray(SHORTS, work, NARROW));
    ShortVector fromQ = step.add((short) 4).min(highest).lanewise(ASHR, 3);
    ShortVector toP = step.add((short) 3).min(highest).lanewise(ASHR, 3);
    ShortVector outer = fromQ.add((short) 1).lanewise(ASHR, 1).and(lowVariance);
    p1.add(outer).max((short) 0).min(max).intoArray(s, at - 2 * stride);
    p0.add(toP).max((short) 0).min(max).intoArray(s, at - stride);
    q0.sub(fromQ).max((short) 0).min(max).intoArray(s, at);
    q1.sub(outer).max((short) 0).min(max).intoArray(s, at + stride);
  }

  /**
   * 7.14.6.4. Two windows slide along the line: one of all the taps, and one of those that count
   * twice. The line's last samples repeat. A sum may wrap round, but its lead over a sample fits.
   */
  private static void lowPass(int taps, int mask, short[] s, int at, int stride, short[] work) {
    int reach = taps / 2 - 1;
    int doubled = taps == 8 ? 0 : 1;
    int shift = taps == 14 ? 4 : 3;
    int top = at - (reach + 1) * stride;
    int bottom = at + reach * stride;
    ShortVector lines = ShortVector.fromArray(SHORTS, work, mask);
    // Both windows start around the top sample.
    ShortVector sum =
        ShortVector.fromArray(SHORTS, s, top)
            .mul((short) (reach + doubled + 2))
            .add(ShortVector.fromArray(SHORTS, s, top + stride).mul((short) doubled))
            .add((short) (1 << (shift - 1)));
    for (int row = top + stride; row < at; row += stride) {
      sum = sum.add(ShortVector.fromArray(SHORTS, s, row));
    }
    for (int row = top + stride, change = CHANGES; row < bottom; row += stride, change += LANES) {
      sum =
          sum.add(ShortVector.fromArray(SHORTS, s, Math.min(bottom, row + reach * stride)))
              .sub(ShortVector.fromArray(SHORTS, s, Math.max(top, row - (reach + 1) * stride)))
              .add(ShortVector.fromArray(SHORTS, s, row + doubled * stride))
              .sub(ShortVector.fromArray(SHORTS, s, Math.max(top, row - (doubled + 1) * stride)));
      sum.sub(ShortVector.fromArray(SHORTS, s, row).lanewise(LSHL, shift))
          .lanewise(ASHR, shift)
          .and(lines)
          .intoArray(work, change);
    }
    for (int row = top + stride, change = CHANGES; row < bottom; row += stride, change += LANES) {
      ShortVector.fromArray(SHORTS, s, row)
          .add(ShortVector.fromArray(SHORTS, work, change))
          .intoArray(s, row);
    }
  }
}
