package org.refscope.codec.format.h264.reconstruct;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Lanes;

/**
 * The edge filters on the Vector API. A row of 16 bytes is taken as eight shorts, and {@code shift}
 * picks their low or their high bytes. A condition is a lane of all ones or all zeros.
 */
final class VectorEdgeKernels implements EdgeKernels {
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_128;
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_128;
  private static final int ROW = 16;
  private static final int LANES = 8;
  private static final short LOW_BYTE = 255;
  private static final short ZERO = 0;
  private static final long[] HIGH_WORD = {0, -1};
  private static final long HIGH_HALF = 0xffff_ffffL << 32;
  private static final long ODD_LANES = ~Quads.EVEN_LANES;

  /** By threshold index and four strengths of two bits: each lane's tC0, or -1 at strength 0. */
  private static final short[] LIMITS = limits();

  static @Nullable EdgeKernels create() {
    return ByteVector.SPECIES_PREFERRED.length() >= ROW ? new VectorEdgeKernels() : null;
  }

  @Override
  public void horizontal(
      byte[] samples, int at, int stride, int strengths, PlaneFilter thresholds) {
    filter(samples, at, stride, 16, strengths, thresholds);
  }

  @Override
  public void vertical(
      byte[] samples, int at, int stride, int strengths, PlaneFilter thresholds, byte[] room) {
    for (int rest = strengths, first = at - 4; rest != 0; rest >>>= 16, first += LANES * stride) {
      if ((rest & 0xffff) != 0) {
        // Each of the two strengths now holds for four lanes.
        int doubled = 0x0101 * ((rest & 0xff) | (rest & 0xff00) << 8);
        gather(samples, first, stride, room);
        filter(room, 4 * ROW, ROW, 8, doubled, thresholds);
        turnBack(room);
        for (int y = 0; y != 4; y++) {
          Lanes.store(samples, first + y * stride, Lanes.load(room, y * ROW));
          Lanes.store(samples, first + (y + 4) * stride, Lanes.load(room, y * ROW + 8));
        }
      }
    }
  }

  @Override
  public void chroma(byte[] lines, int alpha, int beta) {
    ShortVector wordP1 = ByteVector.fromArray(BYTES, lines, 0).reinterpretAsShorts();
    ShortVector wordP0 = ByteVector.fromArray(BYTES, lines, ROW).reinterpretAsShorts();
    ShortVector wordQ0 = ByteVector.fromArray(BYTES, lines, 2 * ROW).reinterpretAsShorts();
    ShortVector wordQ1 = ByteVector.fromArray(BYTES, lines, 3 * ROW).reinterpretAsShorts();
    ShortVector limit = ByteVector.fromArray(BYTES, lines, 4 * ROW).reinterpretAsShorts();
    for (int shift = 0; shift < 16; shift += 8) {
      ShortVector p0 = wordP0.lanewise(LSHR, shift).and(LOW_BYTE);
      ShortVector q0 = wordQ0.lanewise(LSHR, shift).and(LOW_BYTE);
      ShortVector slopeP = wordP1.lanewise(LSHR, shift).and(LOW_BYTE).sub(p0);
      ShortVector slopeQ = wordQ1.lanewise(LSHR, shift).and(LOW_BYTE).sub(q0);
      ShortVector rise = q0.sub(p0);
      ShortVector filtered =
          slopeP
              .abs()
              .max(slopeQ.abs())
              .sub((short) beta)
              .and(rise.abs().sub((short) alpha))
              .lanewise(ASHR, 15);
      ShortVector delta =
          rise.add(rise)
              .add(rise)
              .add(slopeP)
              .sub(slopeQ)
              .add((short) 4)
              .lanewise(ASHR, 3)
              .min(limit)
              .max(limit.neg())
              .and(filtered);
      wordP0 = p0.add(delta).max(ZERO).min(LOW_BYTE).sub(p0).lanewise(LSHL, shift).add(wordP0);
      wordQ0 = q0.sub(delta).max(ZERO).min(LOW_BYTE).sub(q0).lanewise(LSHL, shift).add(wordQ0);
    }
    wordP0.reinterpretAsBytes().intoArray(lines, ROW);
    wordQ0.reinterpretAsBytes().intoArray(lines, 2 * ROW);
  }

  /** Filters the low 8 {@code bits} of each short, or all 16. */
  private static void filter(
      byte[] samples, int at, int stride, int bits, int strengths, PlaneFilter thresholds) {
    if ((strengths & 4) != 0) {
      for (int shift = 0; shift < bits; shift += 8) {
        strong(samples, at, stride, shift, (short) thresholds.alpha, (short) thresholds.beta);
      }
    } else {
      // The product has the low two bits of each byte side by side in its top byte.
      int limitsAt = LANES * (256 * thresholds.index + (strengths * 0x01041040 >>> 24));
      normal(
          samples, at, stride, bits, (short) thresholds.alpha, (short) thresholds.beta, limitsAt);
    }
  }

  private static void normal(
      byte[] s, int at, int stride, int bits, short alpha, short beta, int limitsAt) {
    for (int shift = 0; shift != bits; shift += 8) {
      ShortVector wordP2 = ByteVector.fromArray(BYTES, s, at - 3 * stride).reinterpretAsShorts();
      ShortVector wordP1 = ByteVector.fromArray(BYTES, s, at - 2 * stride).reinterpretAsShorts();
      ShortVector wordP0 = ByteVector.fromArray(BYTES, s, at - stride).reinterpretAsShorts();
      ShortVector wordQ0 = ByteVector.fromArray(BYTES, s, at).reinterpretAsShorts();
      ShortVector wordQ1 = ByteVector.fromArray(BYTES, s, at + stride).reinterpretAsShorts();
      ShortVector wordQ2 = ByteVector.fromArray(BYTES, s, at + 2 * stride).reinterpretAsShorts();
      ShortVector p2 = wordP2.lanewise(LSHR, shift).and(LOW_BYTE);
      ShortVector p1 = wordP1.lanewise(LSHR, shift).and(LOW_BYTE);
      ShortVector p0 = wordP0.lanewise(LSHR, shift).and(LOW_BYTE);
      ShortVector q0 = wordQ0.lanewise(LSHR, shift).and(LOW_BYTE);
      ShortVector q1 = wordQ1.lanewise(LSHR, shift).and(LOW_BYTE);
      ShortVector q2 = wordQ2.lanewise(LSHR, shift).and(LOW_BYTE);
      ShortVector limit = ShortVector.fromArray(SHORTS, LIMITS, limitsAt);
      ShortVector rise = q0.sub(p0);
      ShortVector flatSides = p1.sub(p0).abs().max(q1.sub(q0).abs()).sub(beta);
      ShortVector small = rise.abs().sub(alpha);
      ShortVector filtered = flatSides.and(small).and(limit.not()).lanewise(ASHR, 15);
      ShortVector flatP = p2.sub(p0).abs().sub(beta).lanewise(ASHR, 15).and(filtered);
      ShortVector flatQ = q2.sub(q0).abs().sub(beta).lanewise(ASHR, 15).and(filtered);
      ShortVector wider = limit.sub(flatP).sub(flatQ).and(filtered);
      ShortVector eighths = rise.lanewise(LSHL, 2).add(p1).sub(q1).add((short) 4);
      ShortVector delta = eighths.lanewise(ASHR, 3).min(wider).max(wider.neg());
      ShortVector middle = p0.add(q0).add((short) 1).lanewise(ASHR, 1);
      ShortVector lowest = limit.neg();
      p2.add(middle)
          .lanewise(ASHR, 1)
          .sub(p1)
          .min(limit)
          .max(lowest)
          .and(flatP)
          .lanewise(LSHL, shift)
          .add(wordP1)
          .reinterpretAsBytes()
          .intoArray(s, at - 2 * stride);
      p0.add(delta)
          .max(ZERO)
          .min(LOW_BYTE)
          .sub(p0)
          .lanewise(LSHL, shift)
          .add(wordP0)
          .reinterpretAsBytes()
          .intoArray(s, at - stride);
      q0.sub(delta)
          .max(ZERO)
          .min(LOW_BYTE)
          .sub(q0)
          .lanewise(LSHL, shift)
          .add(wordQ0)
          .reinterpretAsBytes()
          .intoArray(s, at);
      q2.add(middle)
          .lanewise(ASHR, 1)
          .sub(q1)
          .min(limit)
          .max(lowest)
          .and(flatQ)
          .lanewise(LSHL, shift)
          .add(wordQ1)
          .reinterpretAsBytes()
          .intoArray(s, at + stride);
    }
  }

  private static void strong(byte[] s, int at, int stride, int shift, short alpha, short beta) {
    ShortVector wordP1 = ByteVector.fromArray(BYTES, s, at - 2 * stride).reinterpretAsShorts();
    ShortVector wordP0 = ByteVector.fromArray(BYTES, s, at - stride).reinterpretAsShorts();
    ShortVector wordQ0 = ByteVector.fromArray(BYTES, s, at).reinterpretAsShorts();
    ShortVector wordQ1 = ByteVector.fromArray(BYTES, s, at + stride).reinterpretAsShorts();
    ShortVector p1 = wordP1.lanewise(LSHR, shift).and(LOW_BYTE);
    ShortVector p0 = wordP0.lanewise(LSHR, shift).and(LOW_BYTE);
    ShortVector q0 = wordQ0.lanewise(LSHR, shift).and(LOW_BYTE);
    ShortVector q1 = wordQ1.lanewise(LSHR, shift).and(LOW_BYTE);
    ShortVector gap = q0.sub(p0).abs();
    ShortVector filtered =
        p1.sub(p0).abs().max(q1.sub(q0).abs()).sub(beta).and(gap.sub(alpha)).lanewise(ASHR, 15);
    ShortVector small = gap.sub((short) ((alpha >> 2) + 2)).and(filtered);
    // The two sides mirror each other. Each is named as the p side.
    for (int side = 0, first = at - stride, away = -stride;
        side < 2;
        side++, first = at, away = stride) {
      ShortVector word2 = ByteVector.fromArray(BYTES, s, first + 2 * away).reinterpretAsShorts();
      ShortVector p3 =
          ByteVector.fromArray(BYTES, s, first + 3 * away)
              .reinterpretAsShorts()
              .lanewise(LSHR, shift)
              .and(LOW_BYTE);
      ShortVector p2 = word2.lanewise(LSHR, shift).and(LOW_BYTE);
      ShortVector flat = p2.sub(p0).abs().sub(beta).and(small).lanewise(ASHR, 15);
      ShortVector inner = p1.add(p0).add(q0).add((short) 2);
      ShortVector outer = inner.add(p2);
      ShortVector weak = p1.add(p1).add(p0).add(q1).add((short) 2).lanewise(ASHR, 2);
      outer
          .add(inner)
          .add(q1)
          .lanewise(ASHR, 3)
          .sub(weak)
          .and(flat)
          .add(weak)
          .sub(p0)
          .and(filtered)
          .lanewise(LSHL, shift)
          .add(ByteVector.fromArray(BYTES, s, first).reinterpretAsShorts())
          .reinterpretAsBytes()
          .intoArray(s, first);
      outer
          .lanewise(ASHR, 2)
          .sub(p1)
          .and(flat)
          .lanewise(LSHL, shift)
          .add(ByteVector.fromArray(BYTES, s, first + away).reinterpretAsShorts())
          .reinterpretAsBytes()
          .intoArray(s, first + away);
      p3.add(p2)
          .lanewise(LSHL, 1)
          .add(outer)
          .add((short) 2)
          .lanewise(ASHR, 3)
          .sub(p2)
          .and(flat)
          .lanewise(LSHL, shift)
          .add(word2)
          .reinterpretAsBytes()
          .intoArray(s, first + 2 * away);
      ShortVector nearest = p0;
      ShortVector next = p1;
      p0 = q0;
      p1 = q1;
      q0 = nearest;
      q1 = next;
    }
  }

  /** Turns eight rows of eight samples into eight rows of {@code room}, a sample to a short. */
  private static void gather(byte[] samples, int at, int stride, byte[] room) {
    LongVector highWord = LongVector.fromArray(LONGS, HIGH_WORD, 0);
    // Each vector has a row in its low word, and the row four below in its high word.
    int below = at + 4 * stride - 8;
    LongVector row0 =
        ByteVector.fromArray(BYTES, samples, at)
            .reinterpretAsLongs()
            .bitwiseBlend(
                ByteVector.fromArray(BYTES, samples, below).reinterpretAsLongs(), highWord);
    LongVector row1 =
        ByteVector.fromArray(BYTES, samples, at + stride)
            .reinterpretAsLongs()
            .bitwiseBlend(
                ByteVector.fromArray(BYTES, samples, below + stride).reinterpretAsLongs(),
                highWord);
    LongVector row2 =
        ByteVector.fromArray(BYTES, samples, at + 2 * stride)
            .reinterpretAsLongs()
            .bitwiseBlend(
                ByteVector.fromArray(BYTES, samples, below + 2 * stride).reinterpretAsLongs(),
                highWord);
    LongVector row3 =
        ByteVector.fromArray(BYTES, samples, at + 3 * stride)
            .reinterpretAsLongs()
            .bitwiseBlend(
                ByteVector.fromArray(BYTES, samples, below + 3 * stride).reinterpretAsLongs(),
                highWord);

    LongVector evenLeft = row0.bitwiseBlend(row2.lanewise(LSHL, 32), HIGH_HALF);
    LongVector oddLeft = row1.bitwiseBlend(row3.lanewise(LSHL, 32), HIGH_HALF);
    LongVector evenRight = row0.lanewise(LSHR, 32).bitwiseBlend(row2, HIGH_HALF);
    LongVector oddRight = row1.lanewise(LSHR, 32).bitwiseBlend(row3, HIGH_HALF);
    LongVector outerP = evenLeft.bitwiseBlend(oddLeft.lanewise(LSHL, 16), ODD_LANES);
    LongVector innerP = evenLeft.lanewise(LSHR, 16).bitwiseBlend(oddLeft, ODD_LANES);
    LongVector innerQ = evenRight.bitwiseBlend(oddRight.lanewise(LSHL, 16), ODD_LANES);
    LongVector outerQ = evenRight.lanewise(LSHR, 16).bitwiseBlend(oddRight, ODD_LANES);
    // The filters leave the high bytes of the shorts alone.
    outerP.reinterpretAsBytes().intoArray(room, 0);
    outerP.lanewise(LSHR, 8).reinterpretAsBytes().intoArray(room, ROW);
    innerP.reinterpretAsBytes().intoArray(room, 2 * ROW);
    innerP.lanewise(LSHR, 8).reinterpretAsBytes().intoArray(room, 3 * ROW);
    innerQ.reinterpretAsBytes().intoArray(room, 4 * ROW);
    innerQ.lanewise(LSHR, 8).reinterpretAsBytes().intoArray(room, 5 * ROW);
    outerQ.reinterpretAsBytes().intoArray(room, 6 * ROW);
    outerQ.lanewise(LSHR, 8).reinterpretAsBytes().intoArray(room, 7 * ROW);
  }

  /** Leaves the rows in {@code room} as {@link #gather} loaded them. */
  private static void turnBack(byte[] room) {
    LongVector outerP =
        ByteVector.fromArray(BYTES, room, ROW)
            .reinterpretAsLongs()
            .lanewise(LSHL, 8)
            .bitwiseBlend(
                ByteVector.fromArray(BYTES, room, 0).reinterpretAsLongs(), Lanes.LOW_BYTES);
    LongVector innerP =
        ByteVector.fromArray(BYTES, room, 3 * ROW)
            .reinterpretAsLongs()
            .lanewise(LSHL, 8)
            .bitwiseBlend(
                ByteVector.fromArray(BYTES, room, 2 * ROW).reinterpretAsLongs(), Lanes.LOW_BYTES);
    LongVector innerQ =
        ByteVector.fromArray(BYTES, room, 5 * ROW)
            .reinterpretAsLongs()
            .lanewise(LSHL, 8)
            .bitwiseBlend(
                ByteVector.fromArray(BYTES, room, 4 * ROW).reinterpretAsLongs(), Lanes.LOW_BYTES);
    LongVector outerQ =
        ByteVector.fromArray(BYTES, room, 7 * ROW)
            .reinterpretAsLongs()
            .lanewise(LSHL, 8)
            .bitwiseBlend(
                ByteVector.fromArray(BYTES, room, 6 * ROW).reinterpretAsLongs(), Lanes.LOW_BYTES);

    LongVector evenLeft = outerP.bitwiseBlend(innerP.lanewise(LSHL, 16), ODD_LANES);
    LongVector oddLeft = outerP.lanewise(LSHR, 16).bitwiseBlend(innerP, ODD_LANES);
    LongVector evenRight = innerQ.bitwiseBlend(outerQ.lanewise(LSHL, 16), ODD_LANES);
    LongVector oddRight = innerQ.lanewise(LSHR, 16).bitwiseBlend(outerQ, ODD_LANES);
    evenLeft
        .bitwiseBlend(evenRight.lanewise(LSHL, 32), HIGH_HALF)
        .reinterpretAsBytes()
        .intoArray(room, 0);
    oddLeft
        .bitwiseBlend(oddRight.lanewise(LSHL, 32), HIGH_HALF)
        .reinterpretAsBytes()
        .intoArray(room, ROW);
    evenLeft
        .lanewise(LSHR, 32)
        .bitwiseBlend(evenRight, HIGH_HALF)
        .reinterpretAsBytes()
        .intoArray(room, 2 * ROW);
    oddLeft
        .lanewise(LSHR, 32)
        .bitwiseBlend(oddRight, HIGH_HALF)
        .reinterpretAsBytes()
        .intoArray(room, 3 * ROW);
  }

  private static short[] limits() {
    short[] limits = new short[LANES * 256 * PlaneFilter.INDEX_COUNT];
    for (int i = 0; i < limits.length; i++) {
      int strength = (i / LANES) >> (i & 6) & 3;
      limits[i] = (short) (strength == 0 ? -1 : PlaneFilter.limitAt(strength, i / LANES / 256));
    }
    return limits;
  }
}
