package org.refscope.codec.study.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

  @Test
  void aCurveThatDriftHasFlattenedIsComparedWhereItStillRises() {
    Curve intact =
        new Curve(
            List.of(
                new Curve.Point(3200, 36),
                new Curve.Point(1600, 34),
                new Curve.Point(800, 32),
                new Curve.Point(400, 30)));
    Curve flat =
        new Curve(
            List.of(
                new Curve.Point(4000, 31.9),
                new Curve.Point(2000, 31.99),
                new Curve.Point(1000, 32),
                new Curve.Point(500, 30)));
    assertThat(intact.linearBdRateAgainst(flat)).isBetween(-20.01, -19.99);
  }
}
