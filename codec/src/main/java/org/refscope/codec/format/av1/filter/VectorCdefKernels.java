package org.refscope.codec.format.av1.filter;

import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * CDEF on the Vector API, with a row of a block in a vector. Each direction of taps has a pass over
 * the block, so that its constants stay in registers.
 */
final class VectorCdefKernels implements CdefKernels {
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;
  private static final int LANES = 8;

  /** From place {@code 8 - width} on, a mask of the lanes inside a block. */
  private static final short[] INSIDE = {-1, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0};

  static @Nullable CdefKernels create() {
    return ShortVector.SPECIES_PREFERRED.length() >= LANES ? new VectorCdefKernels() : null;
  }

  @Override
  public void filter(
      CdefBlock block, short[] source, int from, short[] target, int to, int targetStride) {
    if (block.primary != 0) {
      addPulls(block, source, from, 0, block.primary, block.nearWeight, 6 - block.nearWeight);
    }
    for (int tap = 2; block.secondary != 0 && tap < 6; tap += 2) {
      addPulls(block, source, from, tap, block.secondary, 2, 1);
    }
    store(block, source, from, target, to, targetStride);
    if (block.primary != 0 && block.secondary != 0) {
      clip(block, source, from, target, to, targetStride);
    }
  }

  private static void addPulls(
      CdefBlock block, short[] s, int from, int tap, int strength, int nearWeight, int farWeight) {
    short[] sums = block.sums;
    int near = block.offsets[tap];
    int far = block.offsets[tap + 1];
    int stride = block.stride;
    int shift = block.shiftFor(strength);
    ShortVector zero = ShortVector.zero(SHORTS);
    ShortVector limit = ShortVector.broadcast(SHORTS, (short) strength);
    ShortVector nearWeights = ShortVector.broadcast(SHORTS, (short) nearWeight);
    ShortVector farWeights = ShortVector.broadcast(SHORTS, (short) farWeight);
    for (int row = 0, at = from, end = block.height * LANES;
        row < end;
        row += LANES, at += stride) {
      ShortVector x = ShortVector.fromArray(SHORTS, s, at);
      ShortVector a = ShortVector.fromArray(SHORTS, s, at + near).sub(x);
      ShortVector b = ShortVector.fromArray(SHORTS, s, at - near).sub(x);
      ShortVector c = ShortVector.fromArray(SHORTS, s, at + far).sub(x);
      ShortVector d = ShortVector.fromArray(SHORTS, s, at - far).sub(x);
      ShortVector most = limit.sub(a.abs().lanewise(ASHR, shift)).max(zero);
      a = a.min(most).max(zero.sub(most));
      most = limit.sub(b.abs().lanewise(ASHR, shift)).max(zero);
      b = b.min(most).max(zero.sub(most));
      most = limit.sub(c.abs().lanewise(ASHR, shift)).max(zero);
      c = c.min(most).max(zero.sub(most));
      most = limit.sub(d.abs().lanewise(ASHR, shift)).max(zero);
      d = d.min(most).max(zero.sub(most));
      ShortVector.fromArray(SHORTS, sums, row)
          .add(a.add(b).mul(nearWeights))
          .add(c.add(d).mul(farWeights))
          .intoArray(sums, row);
    }
  }

  /** Leaves the sums zero. */
  private static void store(
      CdefBlock block, short[] s, int from, short[] target, int to, int targetStride) {
    short[] sums = block.sums;
    int stride = block.stride;
    ShortVector inside = ShortVector.fromArray(SHORTS, INSIDE, LANES - block.width);
    for (int row = 0, end = block.height * LANES; row < end; row += LANES) {
      ShortVector sum = ShortVector.fromArray(SHORTS, sums, row);
      ShortVector.zero(SHORTS).intoArray(sums, row);
      sum.add(sum.lanewise(ASHR, 15))
          .add((short) 8)
          .lanewise(ASHR, 4)
          .and(inside)
          .add(ShortVector.fromArray(SHORTS, s, from))
          .intoArray(target, to);
      from += stride;
      to += targetStride;
    }
  }

  private static void clip(
      CdefBlock block, short[] s, int from, short[] target, int to, int targetStride) {
    int[] offsets = block.offsets;
    int stride = block.stride;
    ShortVector absentToHigh = ShortVector.broadcast(SHORTS, (short) block.absentToHigh);
    for (int at = from, end = from + block.height * stride; at < end; at += stride) {
      ShortVector lowest = ShortVector.fromArray(SHORTS, s, at);
      ShortVector highest = lowest;
      for (int tap = 0; tap < 6; tap++) {
        ShortVector a = ShortVector.fromArray(SHORTS, s, at + offsets[tap]);
        ShortVector b = ShortVector.fromArray(SHORTS, s, at - offsets[tap]);
        lowest = lowest.min(a.and(absentToHigh).min(b.and(absentToHigh)));
        highest = highest.max(a.max(b));
      }
      ShortVector.fromArray(SHORTS, target, to).max(lowest).min(highest).intoArray(target, to);
      to += targetStride;
    }
  }
}
