package org.refscope.codec.format.h264.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Structure;

class PackedInterpolatorTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void equalsItsPlainTwin(boolean extremeSamples) {
    Random random = new Random(7);
    FrameFormat format =
        new FrameFormat(
            96, 128, new Area(0, 0, 96, 128), Chroma.YUV420, 8, 8, Appearance.UNSPECIFIED);
    Frame frame = Frame.grey(format);
    for (int plane = 0; plane < 3; plane++) {
      for (int i = 0; i < frame.plane(plane).length; i++) {
        frame.plane(plane)[i] =
            (byte) (extremeSamples ? 255 * random.nextInt(2) : random.nextInt(256));
      }
    }
    Samples samples = Samples.of(frame);
    int compared = 0;
    for (int round = 0; round < 20_000; round++) {
      Target plane = Target.of(samples, false, 0)[round % 2];
      Structure part = Structure.values()[random.nextInt(3)];
      int width = plane.width >> random.nextInt(3);
      int height = plane.height >> random.nextInt(3);
      int x = random.nextInt(400) - 10;
      int y = random.nextInt(520) - 10;
      Window expected = new Window(16, 16);
      long[] block = new long[PackedInterpolator.BLOCK_LONGS];
      boolean done;
      if (plane.lumaLike) {
        new Interpolator(PredictionKernels.SCALAR)
            .luma(samples, part, plane, x, y, width, height, expected);
        done =
            new PackedInterpolator()
                .luma(frame.plane(0), part, plane.planeWidth, x, y, width, height, block);
      } else {
        new Interpolator(PredictionKernels.SCALAR)
            .chroma(samples, part, plane, x, y, width, height, expected);
        done =
            new PackedInterpolator()
                .chroma(frame.plane(1), part, plane.planeWidth, x, y, width, height, block);
      }
      if (done) {
        Window actual = new Window(16, 16);
        PackedInterpolator.unpack(block, actual, width, height);
        assertThat(actual.samples).as("round %d", round).isEqualTo(expected.samples);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(5000);
  }
}
