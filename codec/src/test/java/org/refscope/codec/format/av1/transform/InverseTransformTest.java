package org.refscope.codec.format.av1.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.support.simd.VectorSupport;

class InverseTransformTest {
  /** Each names the transform of the columns, then that of the rows. */
  private static final List<String> TYPES =
      List.of(
          "DD", "AD", "DA", "AA", "FD", "DF", "FF", "AF", "FA", "II", "DI", "ID", "AI", "IA", "FI",
          "IF");

  private final InverseTransform scalar = new InverseTransform(10, null);

  private record Block(int log2Width, int log2Height, int type, int columns, int rows, int[] data) {
    int width() {
      return 1 << log2Width;
    }

    int height() {
      return 1 << log2Height;
    }

    int pitch() {
      return Math.min(32, width());
    }

    short[] addedBy(InverseTransform transform) {
      Plane plane = new Plane(width(), height(), 10, 4);
      Arrays.fill(plane.samples, (short) 500);
      transform.apply(data.clone(), log2Width, log2Height, type, columns, rows).addTo(plane, 0, 0);
      return plane.samples;
    }

    int[] through(InverseTransform transform, int columnHint, int rowHint) {
      int[] coefficients = data.clone();
      Residual residual =
          transform.apply(coefficients, log2Width, log2Height, type, columnHint, rowHint);
      assertThat(Arrays.equals(coefficients, new int[data.length])).as("left zero").isTrue();
      return rowByRow(residual, width(), height());
    }
  }

  @Test
  void everySizeAndTypeIsCloseToItsSinesAndCosines() {
    for (Block block : blocks(6, 400)) {
      int[] residual = block.through(scalar, block.columns, block.rows);
      double worst = 0;
      for (int at = 0; at < residual.length; at += 3) {
        double exact = exact(block, at % block.width(), at / block.width());
        worst = Math.max(worst, Math.abs(exact - residual[at]));
      }
      assertThat(worst).as("%s", block).isLessThan(1.1);
    }
  }

  @Test
  void skippingZerosChangesNothing() {
    for (Block block : blocks(32, 130_000)) {
      assertThat(block.through(scalar, block.columns, block.rows))
          .isEqualTo(block.through(scalar, block.pitch(), Math.min(32, block.height())));
    }
  }

  @Test
  void theVectorKernelsMatchTheirTwinsEvenWhereSumsAreClamped() {
    var kernels = VectorSupport.load(TransformKernels.class, unused -> {});
    assumeTrue(kernels.isPresent());
    InverseTransform vector = new InverseTransform(10, kernels.get());
    for (Block block : blocks(32, 130_000)) {
      assertThat(block.through(vector, block.columns, block.rows))
          .isEqualTo(block.through(scalar, block.columns, block.rows));
      assertThat(Arrays.mismatch(block.addedBy(vector), block.addedBy(scalar)))
          .as("%s", block)
          .isEqualTo(-1);
    }
  }

  @Test
  void aLoneFirstCoefficientGivesAFlatResidual() {
    for (Block block : blocks(1, 130_000)) {
      if (block.type == 0) {
        assertThat(block.through(scalar, 1, 1))
            .isEqualTo(
                rowByRow(
                    scalar.applyFlat(block.data[0], block.log2Width, block.log2Height),
                    block.width(),
                    block.height()));
      }
    }
  }

  @Test
  void theLosslessTransformSpreadsItsFirstCoefficientExactly() {
    int[] coefficients = new int[16];
    coefficients[0] = 4 * 13;
    int[] residual = rowByRow(scalar.applyLossless(coefficients), 4, 4);
    // The first row becomes 7 6 6 6; then the 7 becomes 4 3 3 3, and each 6 becomes 3 3 3 3.
    assertThat(residual).containsExactly(4, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3);
    assertThat(coefficients).containsOnly(0);
  }

  private static int[] rowByRow(Residual residual, int width, int height) {
    int[] values = new int[width * height];
    Arrays.setAll(values, i -> residual.at(i % width, i / width));
    return values;
  }

  private static List<Block> blocks(int maxExtent, int maxValue) {
    Random random = new Random(1);
    List<Block> blocks = new ArrayList<>();
    for (int w = 2; w <= 6; w++) {
      for (int h = Math.max(2, w - 2); h <= Math.min(6, w + 2); h++) {
        for (int type = 0; type < 16; type++) {
          int longest = Math.max(w, h);
          if (longest <= 4 || type == 0 || (longest == 5 && type == 9)) {
            int columns = 1 + random.nextInt(Math.min(maxExtent, 1 << w));
            int rows = 1 + random.nextInt(Math.min(maxExtent, 1 << h));
            Block block = new Block(w, h, type, columns, rows, new int[32 * 32]);
            for (int i = 0; i < columns * rows; i++) {
              block.data[i / columns * block.pitch() + i % columns] =
                  random.nextInt(-maxValue, maxValue);
            }
            blocks.add(block);
          }
        }
      }
    }
    return blocks;
  }

  private static double exact(Block block, int x, int y) {
    String kinds = TYPES.get(block.type);
    double sum = 0;
    for (int i = 0; i < block.rows; i++) {
      for (int j = 0; j < block.columns; j++) {
        sum +=
            block.data[i * block.pitch() + j]
                * wave(kinds.charAt(0), block.height(), i, y)
                * wave(kinds.charAt(1), block.width(), j, x);
      }
    }
    int area = block.width() * block.height();
    return sum / (area <= 256 ? 8 : area <= 1024 ? 4 : 2);
  }

  /** The orthonormal basis function. */
  private static double wave(char kind, int n, int k, int i) {
    return switch (kind) {
      case 'D' -> Math.sqrt((k == 0 ? 1.0 : 2.0) / n) * Math.cos(Math.PI * (i + 0.5) * k / n);
      case 'A' ->
          n == 4
              ? Math.sin(Math.PI * (i + 1) * (2 * k + 1) / 9) * 2 / 3
              : Math.sqrt(2.0 / n) * Math.sin(Math.PI * (i + 0.5) * (k + 0.5) / n);
      case 'F' -> wave('A', n, k, n - 1 - i);
      default -> k == i ? 1 : 0;
    };
  }
}
