package org.refscope.codec.format.lab.pixels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
  private static Plane noise(Random random) {
    Plane plane = new Plane(70, 70, 8);
    // Extreme samples are what would overflow a lane.
    boolean extreme = random.nextBoolean();
    for (int i = 0; i < plane.samples.length; i++) {
      plane.samples[i] = (char) (extreme ? 255 * random.nextInt(2) : random.nextInt(256));
    }
    return plane;
  }

  private static List<Object> results(Kernels kernels, long seed, int size) {
    Random random = new Random(seed);
    Plane one = noise(random);
    Plane other = noise(random);
    int at = one.at(random.nextInt(4), random.nextInt(4));
    List<Object> results = new ArrayList<>();
    results.add(
        kernels.differenceFromAverage(
            one.samples, at, at + 1, one.stride, other, at + 2, size, 64));
    results.add(
        kernels.differenceFromAverage(one.samples, at, at, one.stride, other, at, size, 64));
    results.add(kernels.squaredError(one, at, other, at + 1, size));
    kernels.average(one.samples, at, at + one.stride, one.stride, other, at, size);
    results.add(new String(other.samples));
    kernels.bilinear(one, at, random.nextInt(8), random.nextInt(8), other, at, size);
    results.add(new String(other.samples));
    kernels.halfSamples(one.samples, at, one.stride, one.at(0, 20), size + 3);
    results.add(new String(one.samples));
    return results;
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 12, 16, 32, 64})
  void eachVectorKernelEqualsItsScalarTwin(int size) {
    assumeTrue(Kernels.BEST != Kernels.SCALAR, "this Java has no Vector API");
    for (int seed = 0; seed < 20; seed++) {
      assertThat(results(Kernels.BEST, seed * 4099L, size))
          .isEqualTo(results(Kernels.SCALAR, seed * 4099L, size));
    }
  }
}
