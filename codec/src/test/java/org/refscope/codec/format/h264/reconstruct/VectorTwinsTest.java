package org.refscope.codec.format.h264.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.support.simd.VectorSupport;

class VectorTwinsTest {
  private static final int SIDE = 32;

  private final Random random = new Random(9);

  private static <T> T vector(Class<T> type) {
    Optional<T> kernels = VectorSupport.load(type, unused -> {});
    assumeTrue(kernels.isPresent(), "this Java has no Vector API");
    return kernels.orElseThrow();
  }

  private static char[] samples(IntSupplier values) {
    char[] samples = new char[SIDE * SIDE];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (char) values.getAsInt();
    }
    return samples;
  }

  private static List<String> predictions(PredictionKernels kernels, char[] reference, long seed) {
    Random choices = new Random(seed);
    Window source = new Window(0, 0).set(reference, 4 * SIDE + 4, SIDE);
    Window out = new Window(24, 17);
    int width = 8 << choices.nextInt(2);
    int height = 2 << choices.nextInt(4);
    Mix mix =
        new Mix(
            choices.nextInt(-128, 129),
            choices.nextInt(-128, 129),
            choices.nextInt(9),
            choices.nextInt(-128, 128));
    PredictionKernels.Scratch scratch = new PredictionKernels.Scratch();
    return Stream.<Runnable>of(
            () -> kernels.copy(source, out, width, height),
            () -> kernels.halfSamples(source, source.at, 1, out, width, height, 255),
            () -> kernels.average(source, source.at + 1, out, width, height),
            () -> kernels.centre(source, out, width, height, 255, scratch),
            () ->
                kernels.bilinear(
                    source, choices.nextInt(8), choices.nextInt(8), out, width, height),
            () -> kernels.halfSamples(source, source.at, SIDE, out, width, height, 255),
            () -> kernels.mix(source, out, width, height, mix, 255))
        .map(
            kernel -> {
              kernel.run();
              return new String(out.samples);
            })
        .toList();
  }

  @Test
  void predictionEqualsScalar() {
    PredictionKernels vector = vector(PredictionKernels.class);
    for (int round = 0; round < 600; round++) {
      // Extreme samples are what would overflow a lane.
      char[] reference =
          samples(round % 2 == 0 ? () -> 255 * random.nextInt(2) : () -> random.nextInt(256));
      long seed = random.nextLong();
      assertThat(predictions(vector, reference, seed))
          .isEqualTo(predictions(PredictionKernels.SCALAR, reference, seed));
    }
  }

  @Test
  void theCentreHoldsItsLargestSums() {
    for (int high = 0; high < 64; high++) {
      // Each row drives the first pass to one of its ends; together they try all six-row patterns.
      char[] reference = new char[SIDE * SIDE];
      for (int i = 0; i < reference.length; i++) {
        boolean highRow = (high >> (i / SIDE % 6) & 1) != 0;
        reference[i] = (char) (highRow == (i % SIDE % 3 != 0) ? 255 : 0);
      }
      assertThat(predictions(vector(PredictionKernels.class), reference, high))
          .isEqualTo(predictions(PredictionKernels.SCALAR, reference, high));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 10, 12})
  void edgeFiltersEqualScalar(int bits) {
    EdgeKernels vector = vector(EdgeKernels.class);
    int max = (1 << bits) - 1;
    int changed = 0;
    for (int round = 0; round < 1500; round++) {
      int level = random.nextInt(3) * max / 2;
      int spread = 1 << random.nextInt(bits);
      char[] before = samples(() -> Pixels.clip(level + random.nextInt(-spread, spread), max));
      boolean luma = round % 2 == 0;
      int qp = random.nextInt(22, 52);
      int offset = random.nextInt(-6, 7);
      int strengths = Math.max(1, random.nextInt() & 3 * EdgeStrengths.ALL);
      char[] expected = before.clone();
      char[] actual = before.clone();
      for (EdgeFilter filter :
          List.of(new EdgeFilter(expected, luma, max), new EdgeFilter(actual, luma, max, vector))) {
        filter.setQp(qp, offset, -offset);
        filter.filter(8 * SIDE + 8, SIDE, 1, luma ? 4 : 2, strengths);
      }
      assertThat(actual).as("round %d", round).isEqualTo(expected);
      changed += Arrays.equals(before, expected) ? 0 : 1;
    }
    assertThat(changed).isGreaterThan(500);
  }

  @Test
  void theTrialsRun() {
    List<Runnable> trials =
        List.of(
            Contenders.predictionTrial(null),
            Contenders.predictionTrial(vector(PredictionKernels.class)),
            Contenders.edgeTrial(null),
            Contenders.edgeTrial(vector(EdgeKernels.class)));
    assertThatNoException().isThrownBy(() -> trials.forEach(Runnable::run));
  }
}
