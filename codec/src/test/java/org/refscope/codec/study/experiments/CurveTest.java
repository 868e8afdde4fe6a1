package org.refscope.codec.study.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CurveTest {
  private static Curve curve(double factor, double shiftDb) {
    return new Curve(
        Stream.of(30, 33, 36, 39)
            .map(
                db ->
                    new Curve.Point(
                        Math.round(factor * 1e6 * Math.pow(2, db / 3.0 - 10)), db + shiftDb))
            .toList());
  }

  @Test
  void theBdRateIsTheShareOfBytesAtEqualQuality() {
    assertThat(curve(0.9, 0).bdRateAgainst(curve(1, 0))).isBetween(-10.001, -9.999);
    assertThat(curve(1, -3).bdRateAgainst(curve(1, 0)))
        .as("3 dB cost twice the bytes here")
        .isBetween(99.99, 100.01);
    assertThat(curve(1, 20).bdRateAgainst(curve(1, 0))).isNaN();
  }
}
