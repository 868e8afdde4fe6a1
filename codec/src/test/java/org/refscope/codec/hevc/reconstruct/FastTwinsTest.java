package org.refscope.codec.hevc.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.refscope.codec.hevc.syntax.Weight;

class FastTwinsTest {
  private static final int SIDE = 96;

  private final Random random = new Random(6);

  /** Extreme samples drive the filters to the ends of their ranges. */
  private Plane noise(boolean extreme) {
    Plane plane = blank();
    for (int at = 0; at < SIDE * SIDE; at++) {
      plane.set(at, extreme ? (254 * random.nextInt(2)) + random.nextInt(2) : random.nextInt(256));
    }
    return plane;
  }

  private static Plane blank() {
    return new Plane(new byte[SIDE * SIDE], SIDE, 8, false);
  }

  private SourceBlock anywhere(Plane reference, boolean luma, int width, int height) {
    SourceBlock source = new SourceBlock(false);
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

  @Test
  void packedInterpolationEqualsPlain() {
    Interpolator plain = new Interpolator();
    PackedInterpolator packed = new PackedInterpolator();
    for (int round = 0; round < 2000; round++) {
      Plane reference = noise(round % 2 == 0);
      boolean luma = random.nextBoolean();
      int width = 2 + 2 * random.nextInt(32);
      int height = 2 + 2 * random.nextInt(32);
      SourceBlock first = anywhere(reference, luma, width, height);
      SourceBlock second = anywhere(reference, luma, width, height);
      Plane expected = blank();
      Plane actual = blank();
      if (random.nextBoolean()) {
        plain.predict(first, Weight.NEUTRAL, expected, 0);
        packed.predict(first, actual, 0);
      } else {
        plain.predictBi(first, Weight.NEUTRAL, second, Weight.NEUTRAL, expected, 0);
        packed.predictBi(first, second, actual, 0);
      }
      assertThat(Arrays.mismatch(actual.bytes, expected.bytes)).as("round %d", round).isNegative();
    }
  }

  @Test
  void packedEdgeOffsetsEqualPlain() {
    for (int round = 0; round < 400; round++) {
      Plane source = noise(round % 2 == 0);
      int[] offsets = {
        random.nextInt(8), random.nextInt(8), 0, -random.nextInt(8), -random.nextInt(8)
      };
      int step = List.of(1, SIDE - 1, SIDE, SIDE + 1).get(random.nextInt(4));
      int from = 2 * SIDE + random.nextInt(SIDE);
      int to = from + 8 + random.nextInt(57);
      Plane expected = blank();
      Plane actual = blank();
      EdgeOffsets.apply(source, expected, from, to, step, offsets);
      EdgeOffsets.applyPacked(source.bytes, actual.bytes, from, to, step, offsets);
      assertThat(Arrays.mismatch(actual.bytes, expected.bytes)).as("round %d", round).isNegative();
    }
  }
}
