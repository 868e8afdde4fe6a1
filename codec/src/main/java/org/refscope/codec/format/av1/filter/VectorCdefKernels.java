package org.refscope.codec.format.av1.filter;

import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** CDEF on the Vector API, with a row of a block in a vector. */
final class VectorCdefKernels implements CdefKernels {
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;

  /** From place {@code 8 - width} on, a mask of the lanes inside a block. */
  private static final short[] INSIDE = {-1, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0};

  static @Nullable CdefKernels create() {
    return ShortVector.SPECIES_PREFERRED.length() >= 8 ? new VectorCdefKernels() : null;
  }

  @Override
  public void filter(
      CdefBlock block, short[] source, int from, short[] target, int to, int targetStride) {
    for (int row = 0; row < block.height; row++) {
      filterRow(block, source, from + row * block.stride, target, to + row * targetStride);
    }
  }

  private static void filterRow(CdefBlock block, short[] source, int from, short[] target, int to) {
    ShortVector zero = ShortVector.zero(SHORTS);
    ShortVector absentToHigh = ShortVector.broadcast(SHORTS, (short) block.absentToHigh);
    ShortVector x = ShortVector.fromArray(SHORTS, source, from);
    ShortVector lowest = x;
    ShortVector highest = x;
    ShortVector sum = zero;
    for (int tap = block.primary == 0 ? 2 : 0; tap < (block.secondary == 0 ? 2 : 6); tap++) {
      int strength = tap < 2 ? block.primary : block.secondary;
      int shift = block.shiftFor(strength);
      int weight = tap == 0 ? block.nearWeight : tap == 1 ? 6 - block.nearWeight : 2 - (tap & 1);
      ShortVector limit = ShortVector.broadcast(SHORTS, (short) strength);
      ShortVector a = ShortVector.fromArray(SHORTS, source, from + block.offsets[tap]);
      ShortVector b = ShortVector.fromArray(SHORTS, source, from - block.offsets[tap]);
      lowest = lowest.min(a.and(absentToHigh)).min(b.and(absentToHigh));
      highest = highest.max(a).max(b);
      a = a.sub(x);
      b = b.sub(x);
      ShortVector mostA = limit.sub(a.abs().lanewise(ASHR, shift)).max(zero);
      ShortVector mostB = limit.sub(b.abs().lanewise(ASHR, shift)).max(zero);
      a = a.min(mostA).max(zero.sub(mostA));
      b = b.min(mostB).max(zero.sub(mostB));
      sum = sum.add(a.add(b).mul((short) weight));
    }
    sum.add(sum.lanewise(ASHR, 15))
        .add((short) 8)
        .lanewise(ASHR, 4)
        .and(ShortVector.fromArray(SHORTS, INSIDE, 8 - block.width))
        .add(x)
        .max(lowest)
        .min(highest)
        .intoArray(target, to);
  }
}
