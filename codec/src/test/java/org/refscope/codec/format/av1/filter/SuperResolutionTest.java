package org.refscope.codec.format.av1.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.refscope.codec.format.av1.picture.Plane;

class SuperResolutionTest {
  @Test
  void aRampStaysARampAboutTheSameCentre() {
    Plane coded = new Plane(32, 1, 10, 8);
    for (int x = 0; x < coded.width; x++) {
      coded.samples[x] = (short) (100 + 20 * x);
    }
    Plane upscaled = new Plane(64, 1, 10, 8);
    new SuperResolution(coded, 32, upscaled).upscale(coded, upscaled, -2, 3);
    for (int x = 8; x < 56; x++) {
      assertThat((int) upscaled.samples[x]).isCloseTo(95 + 10 * x, within(1));
    }
    assertThat((int) upscaled.samples[63]).isCloseTo(720, within(3));
  }
}
