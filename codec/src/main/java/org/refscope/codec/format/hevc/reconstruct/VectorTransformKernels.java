package org.refscope.codec.format.hevc.reconstruct;

import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** The inverse transform on the Vector API, with an output in each lane. */
final class VectorTransformKernels implements TransformKernels {
  private static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_PREFERRED;

  /** With fewer than 8 lanes, the scalar twin's use of symmetry is worth as much. */
  static @Nullable TransformKernels create() {
    return SPECIES.length() >= 8 ? new VectorTransformKernels() : null;
  }

  @Override
  public int minSize() {
    return SPECIES.length();
  }

  @Override
  public void transform(Pass pass, int[] in, int from, int count, int[] out, int to) {
    for (int first = 0; first < pass.size(); first += SPECIES.length()) {
      outputs(pass, first, in, from, count, out, to + first);
    }
  }

  private static void outputs(
      Pass pass, int first, int[] in, int from, int count, int[] out, int to) {
    int[] matrix = pass.matrix();
    int size = pass.size();
    int shift = pass.shift();
    int max = pass.max();
    IntVector sum0 = IntVector.broadcast(SPECIES, 1 << (shift - 1));
    IntVector sum1 = sum0;
    IntVector sum2 = sum0;
    IntVector sum3 = sum0;
    for (int at = 0; at < count * size; at += size) {
      IntVector wave = IntVector.fromArray(SPECIES, matrix, first + at);
      sum3 = sum3.add(wave.mul(in[from + at + 3]));
      sum2 = sum2.add(wave.mul(in[from + at + 2]));
      sum1 = sum1.add(wave.mul(in[from + at + 1]));
      sum0 = sum0.add(wave.mul(in[from + at]));
    }
    sum0.lanewise(ASHR, shift).max(~max).min(max).intoArray(out, to);
    sum1.lanewise(ASHR, shift).max(~max).min(max).intoArray(out, to + size);
    sum2.lanewise(ASHR, shift).max(~max).min(max).intoArray(out, to + 2 * size);
    sum3.lanewise(ASHR, shift).max(~max).min(max).intoArray(out, to + 3 * size);
  }
}
