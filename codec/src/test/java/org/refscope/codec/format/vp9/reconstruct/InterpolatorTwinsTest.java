package org.refscope.codec.format.vp9.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.refscope.codec.support.simd.VectorSupport;

class InterpolatorTwinsTest {
  /** Black and white noise drives the sums to both ends of their lanes. */
  @Test
  void packedAndVectorKernelsGiveThePlainOnesSamples() {
    Random random = new Random(21);
    Plane reference = Plane.blank(90, 80, 8);
    for (int at = 0; at < reference.bytes.length; at++) {
      reference.set(at, at < 90 * 40 ? 255 * random.nextInt(2) : random.nextInt(256));
    }
    TapKernels vector =
        VectorSupport.load(TapKernels.class, kernels -> Contenders.tapTrial(kernels).run())
            .orElse(null);
    SourceBlock source = new SourceBlock(8);
    for (int round = 0; round < 150; round++) {
      source.width = 4 << random.nextInt(5);
      source.height = 4 << random.nextInt(3);
      source.filter = random.nextInt(4);
      source.locate(reference, random.nextInt(1800) - 300 | 1, random.nextInt(1600) - 300);
      Plane plain = Plane.blank(64, 17, 8);
      new Interpolator(8).predict(source, plain, 0);
      for (TapKernels kernels : Arrays.asList(null, vector)) {
        Plane fast = Plane.blank(64, 17, 8);
        new PackedInterpolator(kernels).predict(source, fast, 0);
        for (int y = 0; y < source.height; y++) {
          fast.fill(y * fast.width + source.width, Math.max(0, TapKernels.STRIP - source.width), 0);
        }
        assertThat(fast.bytes).isEqualTo(plain.bytes);
      }
    }
  }
}
