package org.refscope.codec.format.hevc.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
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
    return new Plane(plane.bytes.clone(), SIDE, plane.bits, plane.wide);
  }

  private static <T> @Nullable T kernelsIf(boolean vector, Class<T> type) {
    Optional<T> kernels = VectorSupport.load(type, unused -> {});
    assumeTrue(!vector || kernels.isPresent(), "this Java or processor has no such vectors");
    return vector ? kernels.orElseThrow() : null;
  }

  private SourceBlock anywhere(Plane reference, boolean luma, int width, int height) {
    SourceBlock source = new SourceBlock(reference.wide);
    int units = luma ? 4 : 8;
    source.locate(
        reference,
        luma,
        units * (random.nextInt(2 * SIDE) - SIDE / 2) + random.nextInt(units),
        units * (random.nextInt(2 * SIDE) - SIDE / 2) + random.nextInt(units),
        width,
        height);
    return source;
  }

  @ParameterizedTest
  @CsvSource({"false, 8", "true, 8", "true, 10", "true, 12"})
  void interpolationEqualsPlain(boolean vector, int bits) {
    Interpolator plain = new Interpolator();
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
      if (random.nextBoolean()) {
        plain.predict(first, Weight.NEUTRAL, expected, at);
        fast.predictOne(first, Weight.NEUTRAL, actual, at);
      } else {
        plain.predictBi(first, Weight.NEUTRAL, second, Weight.NEUTRAL, expected, at);
        fast.predictBi(first, Weight.NEUTRAL, second, Weight.NEUTRAL, actual, at);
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

  @Test
  void vectorTransformEqualsScalar() {
    InverseTransform scalar = new InverseTransform(null);
    InverseTransform vector = new InverseTransform(kernelsIf(true, TransformKernels.class));
    for (int round = 0; round < 300; round++) {
      int log2Size = 3 + round % 3;
      int size = 1 << log2Size;
      int columns = 2 + 2 * random.nextInt(size / 2);
      int rows = 2 + 2 * random.nextInt(size / 2);
      int bound = round % 2 == 0 ? 1 << 15 : 200;
      int[] coefficients = new int[32 * 32];
      for (int i = 0; i < rows * columns; i++) {
        coefficients[i / columns * size + i % columns] = random.nextInt(-bound, bound);
      }
      int shift = 8 + random.nextInt(5);
      int[] expected = new int[size * size];
      int[] actual = new int[size * size];
      scalar.apply(coefficients, log2Size, false, columns, rows, shift, expected);
      vector.apply(coefficients, log2Size, false, columns, rows, shift, actual);
      assertThat(actual).as("round %d", round).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTrialsRun(boolean vector) {
    List<Runnable> trials =
        List.of(
            Contenders.filterTrial(kernelsIf(vector, FilterKernels.class)),
            Contenders.offsetTrial(kernelsIf(vector, OffsetKernels.class)),
            Contenders.transformTrial(kernelsIf(vector, TransformKernels.class)));
    assertThatNoException().isThrownBy(() -> trials.forEach(Runnable::run));
  }
}
