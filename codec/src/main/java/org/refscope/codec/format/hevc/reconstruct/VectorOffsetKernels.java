package org.refscope.codec.format.hevc.reconstruct;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** Edge offsets on the Vector API. */
final class VectorOffsetKernels implements OffsetKernels {
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_128;

  static @Nullable OffsetKernels create() {
    return ByteVector.SPECIES_PREFERRED.length() >= COLUMN_BYTES ? new VectorOffsetKernels() : null;
  }

  // Byte lanes have a sign, so samples are moved down by 128.
  @Override
  public void offsetBytes(
      Plane source, int from, Plane target, int to, int rows, int step, int[] offsetByShape) {
    byte[] in = source.bytes;
    byte[] out = target.bytes;
    int pitch = source.width;
    ByteVector zero = ByteVector.zero(BYTES);
    ByteVector sign = ByteVector.broadcast(BYTES, Byte.MIN_VALUE);
    ByteVector valley = ByteVector.broadcast(BYTES, (byte) offsetByShape[0]);
    ByteVector hollow = ByteVector.broadcast(BYTES, (byte) offsetByShape[1]);
    ByteVector bulge = ByteVector.broadcast(BYTES, (byte) offsetByShape[3]);
    ByteVector peak = ByteVector.broadcast(BYTES, (byte) offsetByShape[4]);
    for (int end = from + rows * pitch; from < end; from += pitch, to += pitch) {
      ByteVector sample = ByteVector.fromArray(BYTES, in, from).lanewise(XOR, sign);
      ByteVector before = ByteVector.fromArray(BYTES, in, from - step).lanewise(XOR, sign);
      ByteVector after = ByteVector.fromArray(BYTES, in, from + step).lanewise(XOR, sign);
      ByteVector lower = before.min(after);
      ByteVector higher = before.max(after);
      // A sample between its neighbours gets neither the rise nor the fall.
      ByteVector rise =
          hollow
              .blend(valley, sample.lt(lower))
              .blend(zero, lower.lt(sample))
              .blend(zero, sample.eq(higher));
      ByteVector fall =
          bulge
              .blend(peak, higher.lt(sample))
              .blend(zero, sample.lt(higher))
              .blend(zero, sample.eq(lower));
      sample
          .min(sign.not().sub(rise))
          .max(sign.sub(fall))
          .add(rise)
          .add(fall)
          .lanewise(XOR, sign)
          .intoArray(out, to);
    }
  }

  @Override
  public void offsetWords(
      Plane source, int from, Plane target, int to, int rows, int step, int[] offsetByShape) {
    byte[] in = source.bytes;
    byte[] out = target.bytes;
    int pitch = source.width;
    short max = (short) target.max;
    short hollow = (short) offsetByShape[1];
    short bulge = (short) offsetByShape[3];
    short valleyExtra = (short) (offsetByShape[0] - 2 * hollow);
    short peakExtra = (short) (offsetByShape[4] - 2 * bulge);
    for (int end = from + rows * pitch; from < end; from += pitch, to += pitch) {
      ShortVector sample = ByteVector.fromArray(BYTES, in, 2 * from).reinterpretAsShorts();
      ShortVector overBefore =
          sample.sub(ByteVector.fromArray(BYTES, in, 2 * (from - step)).reinterpretAsShorts());
      ShortVector overAfter =
          sample.sub(ByteVector.fromArray(BYTES, in, 2 * (from + step)).reinterpretAsShorts());
      ShortVector height =
          overBefore.max((short) -1).min((short) 1).add(overAfter.max((short) -1).min((short) 1));
      ShortVector above = height.max((short) 0);
      ShortVector below = above.sub(height);
      sample
          .add(above.mul(bulge))
          .add(above.lanewise(ASHR, 1).mul(peakExtra))
          .add(below.mul(hollow))
          .add(below.lanewise(ASHR, 1).mul(valleyExtra))
          .max((short) 0)
          .min(max)
          .reinterpretAsBytes()
          .intoArray(out, 2 * to);
    }
  }
}
