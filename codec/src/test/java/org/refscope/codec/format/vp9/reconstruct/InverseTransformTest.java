package org.refscope.codec.format.vp9.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.vp9.parse.TransformType;
import org.refscope.codec.support.simd.VectorSupport;

class InverseTransformTest {
  /** Each count of rows and columns has a list of butterflies of its own. */
  @Test
  void oneCoefficientGivesItsCosines() {
    InverseTransform transform = new InverseTransform();
    for (int size = 0; size < 4; size++) {
      int side = 4 << size;
      for (int row = 0; row < side; row++) {
        int column = side - 1 - row;
        transform.put(column, row, 8000);
        transform.apply(size, TransformType.DCT, null);
        double scale = 8000.0 / Math.min(64, 4 * side);
        for (int x = 0; x < side; x++) {
          int y = (5 * x + row) % side;
          assertThat((double) transform.residualAt(x, y))
              .isCloseTo(scale * basis(column, x, side) * basis(row, y, side), within(1.0));
        }
      }
    }
  }

  /** The magnitudes lie on both sides of what 32 bits can take. */
  @Test
  void vectorKernelsGiveTheScalarOnesResidual() {
    ButterflyKernels vector =
        VectorSupport.load(
                ButterflyKernels.class, kernels -> Contenders.butterflyTrial(kernels).run())
            .orElse(null);
    Random random = new Random(22);
    InverseTransform plain = new InverseTransform();
    InverseTransform fast = new InverseTransform();
    for (int round = 0; round < 200; round++) {
      int size = random.nextInt(4);
      int side = 4 << size;
      int type = size == 3 ? TransformType.DCT : random.nextInt(4);
      int limit = 1 << (12 + random.nextInt(8));
      for (int i = random.nextInt(5); i >= 0; i--) {
        int column = random.nextInt(side);
        int row = random.nextInt(side);
        int coefficient = random.nextInt(-limit, limit);
        plain.put(column, row, coefficient);
        fast.put(column, row, coefficient);
      }
      plain.apply(size, type, null);
      fast.apply(size, type, vector);
      assertThat(residualOf(fast, side)).isEqualTo(residualOf(plain, side));
    }
  }

  private static int[] residualOf(InverseTransform transform, int side) {
    return IntStream.range(0, side * side)
        .map(i -> transform.residualAt(i % side, i / side))
        .toArray();
  }

  private static double basis(int frequency, int position, int side) {
    return frequency == 0
        ? Math.sqrt(0.5)
        : Math.cos((2 * position + 1) * frequency * Math.PI / (2 * side));
  }
}
