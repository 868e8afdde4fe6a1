package org.refscope.codec.format.av1.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.support.simd.VectorSupport;

/** Samples are black or white, which brings sums closest to overflowing their lanes. */
class InterKernelsTest {
  private static final int SIDE = 16;

  private final Random random = new Random(1);
  private final InterKernels scalar = new ScalarInterKernels();
  private InterKernels vector;

  @BeforeEach
  void loadKernels() {
    vector = VectorSupport.load(InterKernels.class, unused -> {}).orElse(null);
    assumeTrue(vector != null);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 10, 12})
  void theVectorKernelsMatchTheirTwins(int depth) {
    Window earlier = new Window(SIDE, SIDE);
    for (int round = 0; round < 24; round++) {
      Window in = new Window(2 * SIDE, 2 * SIDE);
      for (int at = 0; at < in.samples.length; at++) {
        in.samples[at] = (short) (random.nextBoolean() ? (1 << depth) - 1 : 0);
      }
      int[] taps = SubsampleFilters.taps(round % 4, SIDE, round < 12 ? 8 : 1 + random.nextInt(15));
      boolean compound = random.nextBoolean();
      same((k, out) -> k.widen(in, depth, out, SIDE, SIDE));
      same(
          (k, out) -> k.filter(in, 1, taps, Rounding.only(depth, compound, true), out, SIDE, SIDE));
      Window between = new Window(SIDE, SIDE + 8);
      scalar.filter(in, 1, taps, Rounding.first(depth), between, SIDE, SIDE + 8);
      same((k, out) -> k.filter(in, 1, taps, Rounding.first(depth), out, SIDE, SIDE));
      same(
          (k, out) ->
              k.filter(between, SIDE, taps, Rounding.second(depth, false), out, SIDE, SIDE));
      Window half =
          same(
              (k, out) ->
                  k.filter(between, SIDE, taps, Rounding.second(depth, true), out, SIDE, SIDE));
      Window mask = new Window(SIDE, SIDE);
      for (int at = 0; at < mask.samples.length; at++) {
        mask.samples[at] = (short) random.nextInt(Masks.FULL + 1);
      }
      Window other = earlier;
      Window mixed =
          same((k, out) -> k.mix(half, other, mask, Rounding.mix(depth, true), out, SIDE, SIDE));
      same((k, out) -> k.mix(in, mixed, mask, Rounding.mix(depth, false), out, SIDE, SIDE));
      earlier = half;
    }
  }

  private Window same(BiConsumer<InterKernels, Window> work) {
    Window expected = new Window(SIDE, SIDE);
    Window found = new Window(SIDE, SIDE);
    work.accept(scalar, expected);
    work.accept(vector, found);
    assertThat(Arrays.mismatch(found.samples, expected.samples)).isEqualTo(-1);
    return expected;
  }
}
