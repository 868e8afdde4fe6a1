package org.refscope.codec.format.h264.reconstruct;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Inter prediction on the Vector API, a macroblock's row at a time. Its 16 bytes are taken as eight
 * shorts, with the even samples in their low halves and the odd ones in their high halves.
 */
final class VectorPackedKernels extends PackedKernels {
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_128;
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;
  private static final int ROW = 16;
  private static final int LANES = 8;
  private static final short LOW_BYTE = 255;
  private static final short ZERO = 0;
  private static final short LOW_BITS = 0x7f7f;
  private static final short[] CR_LANES = {0, 0, 0, 0, -1, -1, -1, -1};

  /** The weights 0 to 8, each in all lanes. JDK 25 would broadcast a variable at every use. */
  private static final short[] EIGHTHS = new short[9 * LANES];

  static {
    for (int i = 0; i < EIGHTHS.length; i++) {
      EIGHTHS[i] = (short) (i / LANES);
    }
  }

  static @Nullable PackedKernels create() {
    return ByteVector.SPECIES_PREFERRED.length() >= ROW ? new VectorPackedKernels() : null;
  }

  @Override
  void across(
      PackedWindow source,
      int from,
      @Nullable PackedWindow other,
      int otherAt,
      PackedWindow out,
      int width,
      int height) {
    byte[] in = source.samples;
    byte[] to = out.samples;
    int inStride = source.stride;
    int outStride = out.stride;
    for (int at = out.at, end = at + height * outStride;
        at < end;
        at += outStride, from += inStride) {
      ShortVector left = ByteVector.fromArray(BYTES, in, from - 2).reinterpretAsShorts();
      ShortVector middle = ByteVector.fromArray(BYTES, in, from).reinterpretAsShorts();
      ShortVector right = ByteVector.fromArray(BYTES, in, from + 2).reinterpretAsShorts();
      ShortVector b = left.lanewise(LSHR, 8);
      ShortVector c = middle.and(LOW_BYTE);
      ShortVector d = middle.lanewise(LSHR, 8);
      ShortVector e = right.and(LOW_BYTE);
      ShortVector f = right.lanewise(LSHR, 8);
      ShortVector g = ByteVector.fromArray(BYTES, in, from + 4).reinterpretAsShorts().and(LOW_BYTE);
      ShortVector even =
          c.add(d).lanewise(LSHL, 2).sub(b).sub(e).mul((short) 5).add(left.and(LOW_BYTE)).add(f);
      ShortVector odd = d.add(e).lanewise(LSHL, 2).sub(c).sub(f).mul((short) 5).add(b).add(g);
      ShortVector row =
          odd.add((short) 16)
              .lanewise(ASHR, 5)
              .max(ZERO)
              .min(LOW_BYTE)
              .lanewise(LSHL, 8)
              .or(even.add((short) 16).lanewise(ASHR, 5).max(ZERO).min(LOW_BYTE));
      if (other == null) {
        row.reinterpretAsBytes().intoArray(to, at);
      } else {
        ShortVector second =
            ByteVector.fromArray(BYTES, other.samples, otherAt).reinterpretAsShorts();
        row.or(second)
            .sub(row.lanewise(XOR, second).lanewise(LSHR, 1).and(LOW_BITS))
            .reinterpretAsBytes()
            .intoArray(to, at);
        otherAt += other.stride;
      }
    }
  }

  @Override
  void down(
      PackedWindow source,
      int from,
      @Nullable PackedWindow other,
      int otherAt,
      PackedWindow out,
      int width,
      int height) {
    byte[] in = source.samples;
    byte[] to = out.samples;
    int inStride = source.stride;
    int outStride = out.stride;
    ShortVector a = ByteVector.fromArray(BYTES, in, from - 2 * inStride).reinterpretAsShorts();
    ShortVector b = ByteVector.fromArray(BYTES, in, from - inStride).reinterpretAsShorts();
    ShortVector c = ByteVector.fromArray(BYTES, in, from).reinterpretAsShorts();
    ShortVector d = ByteVector.fromArray(BYTES, in, from + inStride).reinterpretAsShorts();
    ShortVector e = ByteVector.fromArray(BYTES, in, from + 2 * inStride).reinterpretAsShorts();
    ShortVector oddA = a.lanewise(LSHR, 8);
    ShortVector oddB = b.lanewise(LSHR, 8);
    ShortVector oddC = c.lanewise(LSHR, 8);
    ShortVector oddD = d.lanewise(LSHR, 8);
    ShortVector oddE = e.lanewise(LSHR, 8);
    for (int at = out.at, end = at + height * outStride;
        at < end;
        at += outStride, from += inStride) {
      ShortVector f = ByteVector.fromArray(BYTES, in, from + 3 * inStride).reinterpretAsShorts();
      ShortVector oddF = f.lanewise(LSHR, 8);
      ShortVector odd =
          oddC.add(oddD).mul((short) 20).sub(oddB.add(oddE).mul((short) 5)).add(oddA).add(oddF);
      // The sums of the whole shorts are the even sums plus 256 times the odd ones.
      ShortVector even =
          c.add(d)
              .mul((short) 20)
              .sub(b.add(e).mul((short) 5))
              .add(a)
              .add(f)
              .sub(odd.lanewise(LSHL, 8));
      ShortVector row =
          odd.add((short) 16)
              .lanewise(ASHR, 5)
              .max(ZERO)
              .min(LOW_BYTE)
              .lanewise(LSHL, 8)
              .or(even.add((short) 16).lanewise(ASHR, 5).max(ZERO).min(LOW_BYTE));
      if (other == null) {
        row.reinterpretAsBytes().intoArray(to, at);
      } else {
        ShortVector second =
            ByteVector.fromArray(BYTES, other.samples, otherAt).reinterpretAsShorts();
        row.or(second)
            .sub(row.lanewise(XOR, second).lanewise(LSHR, 1).and(LOW_BITS))
            .reinterpretAsBytes()
            .intoArray(to, at);
        otherAt += other.stride;
      }
      a = b;
      b = c;
      c = d;
      d = e;
      e = f;
      oddA = oddB;
      oddB = oddC;
      oddC = oddD;
      oddD = oddE;
      oddE = oddF;
    }
  }

  @Override
  void bilinear(
      PackedWindow cb, PackedWindow cr, int right, int below, PackedWindow out, int height) {
    ShortVector crLanes = ShortVector.fromArray(SHORTS, CR_LANES, 0);
    ShortVector leftWeight = ShortVector.fromArray(SHORTS, EIGHTHS, LANES * (8 - right));
    ShortVector rightWeight = ShortVector.fromArray(SHORTS, EIGHTHS, LANES * right);
    ShortVector upperWeight = ShortVector.fromArray(SHORTS, EIGHTHS, LANES * (8 - below));
    ShortVector lowerWeight = ShortVector.fromArray(SHORTS, EIGHTHS, LANES * below);
    ShortVector upperEven = crLanes;
    ShortVector upperOdd = crLanes;
    // The first turn only fills the upper row, and writes to the spare one.
    for (int from = cb.at, at = out.at - ROW, end = out.at + height * ROW;
        at != end;
        at += ROW, from += cb.stride) {
      ShortVector here =
          ByteVector.fromArray(BYTES, cb.samples, from)
              .reinterpretAsShorts()
              .bitwiseBlend(
                  ByteVector.fromArray(BYTES, cr.samples, from - WORD).reinterpretAsShorts(),
                  crLanes);
      ShortVector next =
          ByteVector.fromArray(BYTES, cb.samples, from + 2)
              .reinterpretAsShorts()
              .bitwiseBlend(
                  ByteVector.fromArray(BYTES, cr.samples, from + 2 - WORD).reinterpretAsShorts(),
                  crLanes);
      ShortVector between = here.lanewise(LSHR, 8);
      ShortVector even = here.and(LOW_BYTE).mul(leftWeight).add(between.mul(rightWeight));
      ShortVector odd = between.mul(leftWeight).add(next.and(LOW_BYTE).mul(rightWeight));
      odd.mul(lowerWeight)
          .add(upperOdd)
          .lanewise(LSHR, 6)
          .lanewise(LSHL, 8)
          .or(even.mul(lowerWeight).add(upperEven).lanewise(LSHR, 6))
          .reinterpretAsBytes()
          .intoArray(out.samples, at);
      upperEven = even.mul(upperWeight).add((short) 32);
      upperOdd = odd.mul(upperWeight).add((short) 32);
    }
  }

  @Override
  void centre(PackedWindow source, PackedWindow out, int width, int height, Sums room) {
    sumAcross(source, height + 5, room.lanes);
    sumDown(room.lanes, height);
    join(room.lanes, out, height);
  }

  @Override
  void copy(PackedWindow source, PackedWindow out, int width, int height) {
    if (width == ROW) {
      copyRows(source, out, height);
    } else {
      super.copy(source, out, width, height);
    }
  }

  @Override
  void average(PackedWindow first, PackedWindow second, PackedWindow out, int width, int height) {
    if (width == ROW) {
      averageRows(first, second, out, height);
    } else {
      super.average(first, second, out, width, height);
    }
  }

  @Override
  void mix(
      PackedWindow first, PackedWindow second, PackedWindow out, int width, int height, Mix mix) {
    if (width == ROW && mix.fitsShorts()) {
      mixRows(first, second, out, height, mix);
    } else {
      super.mix(first, second, out, width, height, mix);
    }
  }

  private static void sumAcross(PackedWindow source, int rows, short[] sums) {
    byte[] in = source.samples;
    int from = source.at - 2 * source.stride;
    for (int at = 0; at != rows * ROW; at += ROW, from += source.stride) {
      ShortVector left = ByteVector.fromArray(BYTES, in, from - 2).reinterpretAsShorts();
      ShortVector middle = ByteVector.fromArray(BYTES, in, from).reinterpretAsShorts();
      ShortVector right = ByteVector.fromArray(BYTES, in, from + 2).reinterpretAsShorts();
      ShortVector b = left.lanewise(LSHR, 8);
      ShortVector c = middle.and(LOW_BYTE);
      ShortVector d = middle.lanewise(LSHR, 8);
      ShortVector e = right.and(LOW_BYTE);
      ShortVector f = right.lanewise(LSHR, 8);
      ShortVector g = ByteVector.fromArray(BYTES, in, from + 4).reinterpretAsShorts().and(LOW_BYTE);
      c.add(d)
          .lanewise(LSHL, 2)
          .sub(b)
          .sub(e)
          .mul((short) 5)
          .add(left.and(LOW_BYTE))
          .add(f)
          .intoArray(sums, at);
      d.add(e)
          .lanewise(LSHL, 2)
          .sub(c)
          .sub(f)
          .mul((short) 5)
          .add(b)
          .add(g)
          .intoArray(sums, at + LANES);
    }
  }

  /**
   * Turns the sums into samples, in place. The sum outer - 5 middle + 20 inner needs 20 bits. A
   * sixteenth of it, rounded down, is ((outer - middle) / 4 + (inner - middle)) / 4 + inner, and in
   * that form no step leaves 16 bits.
   */
  private static void sumDown(short[] sums, int rows) {
    for (int at = 0; at != rows * ROW; at += LANES) {
      ShortVector middle =
          ShortVector.fromArray(SHORTS, sums, at + ROW)
              .add(ShortVector.fromArray(SHORTS, sums, at + 4 * ROW));
      ShortVector inner =
          ShortVector.fromArray(SHORTS, sums, at + 2 * ROW)
              .add(ShortVector.fromArray(SHORTS, sums, at + 3 * ROW));
      ShortVector rise = inner.sub(middle);
      ShortVector.fromArray(SHORTS, sums, at)
          .add(ShortVector.fromArray(SHORTS, sums, at + 5 * ROW))
          .sub(middle)
          .lanewise(ASHR, 2)
          .add(rise.and((short) 3))
          .lanewise(ASHR, 2)
          .add(rise.lanewise(ASHR, 2))
          .add(inner)
          .add((short) 32)
          .lanewise(ASHR, 6)
          .max(ZERO)
          .min(LOW_BYTE)
          .intoArray(sums, at);
    }
  }

  private static void join(short[] samples, PackedWindow out, int rows) {
    for (int from = 0, at = out.at; from != rows * ROW; from += ROW, at += out.stride) {
      ShortVector.fromArray(SHORTS, samples, from + LANES)
          .lanewise(LSHL, 8)
          .or(ShortVector.fromArray(SHORTS, samples, from))
          .reinterpretAsBytes()
          .intoArray(out.samples, at);
    }
  }

  private static void copyRows(PackedWindow source, PackedWindow out, int rows) {
    for (int from = source.at, at = out.at, end = at + rows * out.stride;
        at < end;
        at += out.stride, from += source.stride) {
      ByteVector.fromArray(BYTES, source.samples, from).intoArray(out.samples, at);
    }
  }

  private static void averageRows(
      PackedWindow first, PackedWindow second, PackedWindow out, int rows) {
    int fromA = first.at;
    int fromB = second.at;
    for (int at = out.at, end = at + rows * out.stride; at < end; at += out.stride) {
      ShortVector a = ByteVector.fromArray(BYTES, first.samples, fromA).reinterpretAsShorts();
      ShortVector b = ByteVector.fromArray(BYTES, second.samples, fromB).reinterpretAsShorts();
      a.or(b)
          .sub(a.lanewise(XOR, b).lanewise(LSHR, 1).and(LOW_BITS))
          .reinterpretAsBytes()
          .intoArray(out.samples, at);
      fromA += first.stride;
      fromB += second.stride;
    }
  }

  private static void mixRows(
      PackedWindow first, PackedWindow second, PackedWindow out, int rows, Mix mix) {
    short weight0 = (short) mix.weight0();
    short weight1 = (short) mix.weight1();
    short rounding = (short) mix.rounding();
    short offset = (short) mix.offset();
    int shift = mix.shift();
    int fromA = first.at;
    int fromB = second.at;
    for (int at = out.at, end = at + rows * out.stride; at < end; at += out.stride) {
      ShortVector a = ByteVector.fromArray(BYTES, first.samples, fromA).reinterpretAsShorts();
      ShortVector b = ByteVector.fromArray(BYTES, second.samples, fromB).reinterpretAsShorts();
      ShortVector even = a.and(LOW_BYTE).mul(weight0).add(b.and(LOW_BYTE).mul(weight1));
      ShortVector odd = a.lanewise(LSHR, 8).mul(weight0).add(b.lanewise(LSHR, 8).mul(weight1));
      odd.add(rounding)
          .lanewise(ASHR, shift)
          .add(offset)
          .max(ZERO)
          .min(LOW_BYTE)
          .lanewise(LSHL, 8)
          .or(even.add(rounding).lanewise(ASHR, shift).add(offset).max(ZERO).min(LOW_BYTE))
          .reinterpretAsBytes()
          .intoArray(out.samples, at);
      fromA += first.stride;
      fromB += second.stride;
    }
  }
}
