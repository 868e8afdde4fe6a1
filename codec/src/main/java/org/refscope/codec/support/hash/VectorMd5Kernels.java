package org.refscope.codec.support.hash;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * The four rounds of RFC 1321, 3.4, on the Vector API. Each is written out, with one helper only:
 * with more, or with vectors that change roles within one loop, the JIT compiler makes objects of
 * them.
 */
final class VectorMd5Kernels implements Md5Kernels {
  private static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int STEPS = 64;
  private static final int[] FIRST_WORD_BY_ROUND = {0, 1, 5, 0};
  private static final int[] STRIDE_BY_ROUND = {1, 5, 3, 7};

  private static final int[] SINES =
      IntStream.range(0, STEPS).map(VectorMd5Kernels::sineOf).toArray();

  private static final int[] WORD_OFFSETS =
      IntStream.range(0, STEPS).map(step -> wordOf(step) * LANES).toArray();

  static @Nullable Md5Kernels create() {
    return LANES >= Md5Batch.MAX_MESSAGES ? new VectorMd5Kernels() : null;
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void compress(int[] state, int[] working, int[] words, int at) {
    round1(working, words, at);
    round2(working, words, at);
    round3(working, words, at);
    round4(working, words, at);
    for (int word = 0; word < STATE_WORDS; word++) {
      IntVector sum =
          IntVector.fromArray(SPECIES, state, word * LANES)
              .add(IntVector.fromArray(SPECIES, working, word * LANES));
      sum.intoArray(state, word * LANES);
      sum.intoArray(working, word * LANES);
    }
  }

  private static void round1(int[] working, int[] words, int at) {
    IntVector a = IntVector.fromArray(SPECIES, working, 0);
    IntVector b = IntVector.fromArray(SPECIES, working, LANES);
    IntVector c = IntVector.fromArray(SPECIES, working, 2 * LANES);
    IntVector d = IntVector.fromArray(SPECIES, working, 3 * LANES);
    for (int step = 0; step < 16; step += 4) {
      a = mix(a, b, c.lanewise(XOR, d).and(b).lanewise(XOR, d), words, at, step, 7);
      d = mix(d, a, b.lanewise(XOR, c).and(a).lanewise(XOR, c), words, at, step + 1, 12);
      c = mix(c, d, a.lanewise(XOR, b).and(d).lanewise(XOR, b), words, at, step + 2, 17);
      b = mix(b, c, d.lanewise(XOR, a).and(c).lanewise(XOR, a), words, at, step + 3, 22);
    }
    a.intoArray(working, 0);
    b.intoArray(working, LANES);
    c.intoArray(working, 2 * LANES);
    d.intoArray(working, 3 * LANES);
  }

  private static void round2(int[] working, int[] words, int at) {
    IntVector a = IntVector.fromArray(SPECIES, working, 0);
    IntVector b = IntVector.fromArray(SPECIES, working, LANES);
    IntVector c = IntVector.fromArray(SPECIES, working, 2 * LANES);
    IntVector d = IntVector.fromArray(SPECIES, working, 3 * LANES);
    for (int step = 16; step < 32; step += 4) {
      a = mix(a, b, b.lanewise(XOR, c).and(d).lanewise(XOR, c), words, at, step, 5);
      d = mix(d, a, a.lanewise(XOR, b).and(c).lanewise(XOR, b), words, at, step + 1, 9);
      c = mix(c, d, d.lanewise(XOR, a).and(b).lanewise(XOR, a), words, at, step + 2, 14);
      b = mix(b, c, c.lanewise(XOR, d).and(a).lanewise(XOR, d), words, at, step + 3, 20);
    }
    a.intoArray(working, 0);
    b.intoArray(working, LANES);
    c.intoArray(working, 2 * LANES);
    d.intoArray(working, 3 * LANES);
  }

  private static void round3(int[] working, int[] words, int at) {
    IntVector a = IntVector.fromArray(SPECIES, working, 0);
    IntVector b = IntVector.fromArray(SPECIES, working, LANES);
    IntVector c = IntVector.fromArray(SPECIES, working, 2 * LANES);
    IntVector d = IntVector.fromArray(SPECIES, working, 3 * LANES);
    for (int step = 32; step < 48; step += 4) {
      a = mix(a, b, c.lanewise(XOR, d).lanewise(XOR, b), words, at, step, 4);
      d = mix(d, a, b.lanewise(XOR, c).lanewise(XOR, a), words, at, step + 1, 11);
      c = mix(c, d, a.lanewise(XOR, b).lanewise(XOR, d), words, at, step + 2, 16);
      b = mix(b, c, d.lanewise(XOR, a).lanewise(XOR, c), words, at, step + 3, 23);
    }
    a.intoArray(working, 0);
    b.intoArray(working, LANES);
    c.intoArray(working, 2 * LANES);
    d.intoArray(working, 3 * LANES);
  }

  private static void round4(int[] working, int[] words, int at) {
    IntVector a = IntVector.fromArray(SPECIES, working, 0);
    IntVector b = IntVector.fromArray(SPECIES, working, LANES);
    IntVector c = IntVector.fromArray(SPECIES, working, 2 * LANES);
    IntVector d = IntVector.fromArray(SPECIES, working, 3 * LANES);
    for (int step = 48; step < 64; step += 4) {
      a = mix(a, b, d.lanewise(XOR, -1).or(b).lanewise(XOR, c), words, at, step, 6);
      d = mix(d, a, c.lanewise(XOR, -1).or(a).lanewise(XOR, b), words, at, step + 1, 10);
      c = mix(c, d, b.lanewise(XOR, -1).or(d).lanewise(XOR, a), words, at, step + 2, 15);
      b = mix(b, c, a.lanewise(XOR, -1).or(c).lanewise(XOR, d), words, at, step + 3, 21);
    }
    a.intoArray(working, 0);
    b.intoArray(working, LANES);
    c.intoArray(working, 2 * LANES);
    d.intoArray(working, 3 * LANES);
  }

  private static IntVector mix(
      IntVector a, IntVector b, IntVector mixed, int[] words, int at, int step, int bits) {
    IntVector sum =
        IntVector.fromArray(SPECIES, words, at + WORD_OFFSETS[step])
            .add(SINES[step])
            .add(a)
            .add(mixed);
    return sum.lanewise(LSHL, bits).or(sum.lanewise(LSHR, Integer.SIZE - bits)).add(b);
  }

  private static int sineOf(int step) {
    return (int) (long) (Math.abs(StrictMath.sin(step + 1)) * 0x1p32);
  }

  private static int wordOf(int step) {
    int round = step / BLOCK_WORDS;
    return (FIRST_WORD_BY_ROUND[round] + STRIDE_BY_ROUND[round] * step) % BLOCK_WORDS;
  }
}
