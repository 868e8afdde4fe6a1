package org.refscope.codec.format.hevc.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.format.nal.Weight;
import org.refscope.codec.support.simd.VectorSupport;

class FastTwinsTest {
  private static final int SIDE = 96;

  private final Random random = new Random(6);

  /** Extreme samples drive the filters to the ends of their ranges. */
  private Plane noise(int bits, boolean extreme) {
    Plane plane = new Plane(new byte[SIDE * SIDE * (bits > 8 ? 2 : 1)], SIDE, bits, bits > 8);
    for (int at = 0; at < SIDE * SIDE; at++) {
      plane.set(
          at,
          extreme
              ? (plane.max - 1) * random.nextInt(2) + random.nextInt(2)
              : random.nextInt(plane.max + 1));
    }
    return plane;
  }

  private static Plane copyOf(Plane plane) {
    return new Plane(plane.bytes.clone(), plane.width, plane.bits, plane.wide);
  }

  private static <T> @Nullable T kernelsIf(boolean vector, Class<T> type) {
    Optional<T> kernels = VectorSupport.load(type, unused -> {});
    assumeTrue(!vector || kernels.isPresent(), "this Java or processor has no such vectors");
    return vector ? kernels.orElseThrow() : null;
  }

  private SourceBlock anywhere(Plane reference, boolean luma, int width, int height) {
    SourceBlock source = new SourceBlock(reference.wide);
    int units = luma ? 4 : 8;
    int fractions = random.nextInt(4) == 0 ? 1 : units;
    source.locate(
        reference,
        luma,
        units * (random.nextInt(2 * SIDE) - SIDE / 2) + random.nextInt(fractions),
        units * (random.nextInt(2 * SIDE) - SIDE / 2) + random.nextInt(fractions),
        width,
        height);
    return source;
  }

  @ParameterizedTest
  @CsvSource({"false, 8", "true, 8", "true, 10", "true, 12"})
  void interpolationEqualsPlain(boolean vector, int bits) {
    Interpolator plain = new Interpolator(null);
    BlockPredictor fast = new BlockPredictor(kernelsIf(vector, FilterKernels.class));
    for (int round = 0; round < 1000; round++) {
      Plane reference = noise(bits, round % 2 == 0);
      boolean luma = random.nextBoolean();
      int width = 2 + 2 * random.nextInt(32);
      int height = 2 + 2 * random.nextInt(32);
      SourceBlock first = anywhere(reference, luma, width, height);
      SourceBlock second = anywhere(reference, luma, width, height);
      Plane expected = copyOf(reference);
      Plane actual = copyOf(reference);
      int at = round % 5 == 0 ? (SIDE - height + 1) * SIDE - width : 0;
      Weight weight =
          round % 7 == 0
              ? new Weight(random.nextInt(64), 5, random.nextInt(9))
              : new Weight(32, 5, 0);
      Weight other = new Weight(32, 5, 0);
      if (random.nextBoolean()) {
        plain.predict(first, weight, expected, at);
        fast.predictOne(first, weight, actual, at);
      } else {
        plain.predictBi(first, weight, second, other, expected, at);
        fast.predictBi(first, weight, second, other, actual, at);
      }
      assertThat(Arrays.mismatch(actual.bytes, expected.bytes)).as("round %d", round).isNegative();
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 8", "true, 8", "true, 10", "true, 12"})
  void edgeOffsetsEqualPlain(boolean vector, int bits) {
    OffsetKernels kernels = kernelsIf(vector, OffsetKernels.class);
    int bound = 1 << (bits - 5);
    for (int round = 0; round < 400; round++) {
      Plane source = noise(bits, round % 2 == 0);
      int[] offsets = {
        random.nextInt(bound),
        random.nextInt(bound),
        0,
        -random.nextInt(bound),
        -random.nextInt(bound)
      };
      int step = List.of(1, SIDE - 1, SIDE, SIDE + 1).get(random.nextInt(4));
      int from = 2 * SIDE + random.nextInt(SIDE);
      int columns = 1 + random.nextInt(64);
      Plane expected = copyOf(source);
      Plane actual = copyOf(source);
      for (int row = 0; row < 3; row++) {
        new EdgeOffsets(source, expected, null)
            .applyPlain(from + row * SIDE, row * SIDE, columns, step, offsets);
      }
      new EdgeOffsets(source, actual, kernels).apply(from, 0, columns, 3, step, offsets);
      assertThat(Arrays.mismatch(actual.bytes, expected.bytes)).as("round %d", round).isNegative();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void packedDeblockingEqualsPlain(boolean vertical) {
    int changed = 0;
    for (int round = 0; round < 4000; round++) {
      Plane before = new Plane(new byte[64], 8, 8, false);
      int level = random.nextInt(-20, 276);
      int jump = random.nextInt(-255, 256) >> random.nextInt(6);
      int roughness = 1 << random.nextInt(6);
      for (int at = 0; at < 64; at++) {
        boolean afterEdge = (vertical ? at % 8 : at / 8) >= 4;
        before.setClipped(at, level + (afterEdge ? jump : 0) + random.nextInt(roughness));
      }
      Plane expected = copyOf(before);
      Plane actual = copyOf(before);
      int beta = random.nextInt(65);
      int tc = 1 + random.nextInt(24);
      EdgeFilter plain = new EdgeFilter(expected, vertical);
      plain.allowChanges(true, true);
      plain.luma(4, 4, beta, tc);
      if (vertical) {
        new PackedEdgeFilter(actual).verticalEdge(36, beta, tc);
      } else {
        new PackedEdgeFilter(actual).horizontalEdge(36, beta, tc);
      }
      assertThat(Arrays.mismatch(actual.bytes, expected.bytes)).as("round %d", round).isNegative();
      changed += Arrays.equals(before.bytes, actual.bytes) ? 0 : 1;
    }
    assertThat(changed).isGreaterThan(1000);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 10, 16})
  void vectorTransformEqualsScalar(int bits) {
    InverseTransform scalar = new InverseTransform(null);
    InverseTransform vector = new InverseTransform(kernelsIf(true, TransformKernels.class));
    Coefficients coefficients = new Coefficients();
    Plane prediction = noise(bits, false);
    for (int round = 0; round < 120; round++) {
      int log2Size = 2 + round % 4;
      int size = 1 << log2Size;
      int bound = random.nextBoolean() ? 1 << 15 : 200;
      coefficients.clear();
      for (int left = random.nextInt(4 * size); left >= 0; left--) {
        coefficients.add(random.nextInt(size), random.nextInt(size), random.nextInt(-bound, bound));
      }
      boolean sine = size == 4 && random.nextBoolean();
      int at = round % 5 == 0 ? (SIDE - size + 1) * SIDE - size : random.nextInt(SIDE - size);
      Plane expected = copyOf(prediction);
      Plane actual = copyOf(prediction);
      int[] residual = new int[InverseTransform.RESIDUAL_LENGTH];
      scalar.apply(coefficients, log2Size, sine, 20 - bits, residual);
      scalar.add(residual, size, expected, at);
      Arrays.fill(residual, 99);
      vector.apply(coefficients, log2Size, sine, 20 - bits, residual);
      vector.add(residual, size, actual, at);
      assertThat(Arrays.mismatch(actual.bytes, expected.bytes)).as("round %d", round).isNegative();
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 8", "false, 10", "true, 8", "true, 10"})
  void theTrialsRun(boolean vector, int bits) {
    List<Runnable> trials =
        List.of(
            Contenders.filterTrial(kernelsIf(vector, FilterKernels.class), bits),
            Contenders.offsetTrial(kernelsIf(vector, OffsetKernels.class), bits),
            Contenders.transformTrial(kernelsIf(vector, TransformKernels.class), bits));
    assertThatNoException().isThrownBy(() -> trials.forEach(Runnable::run));
  }
}
