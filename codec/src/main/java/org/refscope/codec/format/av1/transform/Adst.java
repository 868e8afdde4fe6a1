package org.refscope.codec.format.av1.transform;

import static org.refscope.codec.format.av1.transform.Butterflies.reversed;

import org.jspecify.annotations.Nullable;

/** The inverse asymmetric discrete sine transform of 4, 8 or 16 points (7.13.2.4 to 7.13.2.9). */
final class Adst {
  private Adst() {}

  /** Only the first {@code inputs} are read. */
  static LineTransform of(int log2Length, int inputs) {
    if (log2Length == 2) {
      return new FourPoints(inputs);
    }
    int length = 1 << log2Length;
    var t = new Butterflies.Builder(length, inputs, i -> i % 2 == 1 ? i - 1 : length - 1 - i);
    for (int i = 0; i < length; i += 2) {
      t.rotateAndFlip(i, i + 1, 64 - (32 + 64 * i) / length);
    }
    if (length == 16) {
      pairHalves(t, length, 16);
      for (int i = 0; i < 2; i++) {
        t.rotateAndFlip(8 + 2 * i, 9 + 2 * i, 56 - 32 * i);
        t.rotateAndFlip(13 + 2 * i, 12 + 2 * i, 8 + 32 * i);
      }
    }
    pairHalves(t, length, 8);
    for (int first = 0; first < length; first += 8) {
      t.rotateAndFlip(first + 4, first + 5, 48);
      t.rotateAndFlip(first + 7, first + 6, 16);
    }
    pairHalves(t, length, 4);
    for (int first = 0; first < length; first += 4) {
      t.rotateAndFlip(first + 2, first + 3, 32);
    }
    return t.build(i -> reversed(log2Length, i ^ (i >> 1)), i -> i % 2 == 1 ? -1 : 1);
  }

  /** In each group, pairs the values of the first half with those of the second. */
  private static void pairHalves(Butterflies.Builder t, int length, int groupSize) {
    for (int first = 0; first < length; first += groupSize) {
      for (int i = first; i < first + groupSize / 2; i++) {
        t.hadamard(i, i + groupSize / 2, 0);
      }
    }
  }

  /** This one rounds only once, and so is no list of butterflies. */
  private record FourPoints(int inputs) implements LineTransform {
    private static final int SIN_1_9 = 1321;
    private static final int SIN_2_9 = 2482;
    private static final int SIN_3_9 = 3344;
    private static final int SIN_4_9 = 3803;

    @Override
    public void run(int[] work, int lanes, int max, @Nullable TransformKernels vector) {
      int second = inputs > 1 ? PITCH : ZEROS;
      int third = inputs > 2 ? 2 * PITCH : ZEROS;
      int fourth = inputs > 3 ? 3 * PITCH : ZEROS;
      for (int lane = 0; lane < lanes; lane++) {
        int t0 = work[lane];
        int t2 = work[third + lane];
        int t3 = work[fourth + lane];
        int s0 = SIN_1_9 * t0 + SIN_4_9 * t2 + SIN_2_9 * t3;
        int s1 = SIN_2_9 * t0 - SIN_1_9 * t2 - SIN_4_9 * t3;
        int s3 = SIN_3_9 * work[second + lane];
        work[lane] = (s0 + s3 + HALF) >> FRACTION_BITS;
        work[PITCH + lane] = (s1 + s3 + HALF) >> FRACTION_BITS;
        work[2 * PITCH + lane] = (SIN_3_9 * (t0 - t2 + t3) + HALF) >> FRACTION_BITS;
        work[3 * PITCH + lane] = (s0 + s1 - s3 + HALF) >> FRACTION_BITS;
      }
    }

    @Override
    public Outputs outputs() {
      return Outputs.IN_ORDER;
    }
  }
}
