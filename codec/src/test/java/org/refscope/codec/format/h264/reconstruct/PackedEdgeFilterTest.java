package org.refscope.codec.format.h264.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.simd.VectorSupport;

class PackedEdgeFilterTest {
  private static final int SIDE = 32;

  private final Random random = new Random(9);

  /** {@code count} is the number of lines at each strength; 1 is a single line, as MBAFF has. */
  @ParameterizedTest
  @CsvSource({
    "false,true,4",
    "true,true,4",
    "true,true,1",
    "false,false,2",
    "false,false,4",
    "false,false,1"
  })
  void equalsItsPlainTwin(boolean onVectors, boolean luma, int count) {
    EdgeKernels vector =
        onVectors ? VectorSupport.load(EdgeKernels.class, unused -> {}).orElse(null) : null;
    assumeTrue(!onVectors || vector != null, "this Java has no Vector API");
    int changed = 0;
    for (int round = 0; round < 400; round++) {
      Twins frame = noise();
      byte[] before = frame.packed.bytes[0].clone();
      boolean vertical = random.nextBoolean() || count != (luma ? 4 : 2);
      int qp = random.nextInt(22, 52);
      int offset = random.nextInt(-6, 7);
      int strengths =
          random.nextInt(4) == 0
              ? 4 * EdgeStrengths.ALL
              : Math.max(1, random.nextInt() & 3 * EdgeStrengths.ALL);
      for (PlaneFilter filter :
          List.of(
              new EdgeFilter(frame.plain.chars[0], luma, 255),
              new PackedEdgeFilter(frame.packed.bytes[0], luma, vector))) {
        filter.setQp(qp, offset, -offset);
        if (count == 1) {
          filter.filter(8 * SIDE + 8, 1, 0, 1, Math.max(1, strengths & 0xff));
        } else {
          filter.filter(8 * SIDE + 8, vertical ? 1 : SIDE, vertical ? SIDE : 1, count, strengths);
        }
      }
      assertThat(frame.agree()).as("round %d", round).isTrue();
      changed += Arrays.equals(before, frame.packed.bytes[0]) ? 0 : 1;
    }
    assertThat(changed).isGreaterThan(50);
  }

  @Test
  void bothChromaPlanesEqualTheirPlainTwins() {
    EdgeKernels vector = VectorSupport.load(EdgeKernels.class, unused -> {}).orElse(null);
    assumeTrue(vector != null, "this Java has no Vector API");
    int stride = SIDE / 2;
    for (int round = 0; round < 300; round++) {
      Twins frame = noise();
      boolean vertical = random.nextBoolean();
      int qp = random.nextInt(22, 52);
      int strengths = Math.max(1, random.nextInt() & 3 * EdgeStrengths.ALL);
      PlaneFilter plain = null;
      for (int plane = 1; plane < 3; plane++) {
        plain = new EdgeFilter(frame.plain.chars[plane], false, 255);
        plain.setQp(qp, 0, 0);
        plain.filter(4 * stride + 4, vertical ? 1 : stride, vertical ? stride : 1, 2, strengths);
      }
      new PackedChromaFilter(frame.packed.bytes[1], frame.packed.bytes[2], vector)
          .filter(4 * stride + 4, stride, vertical, strengths, plain);
      assertThat(frame.agree()).as("round %d", round).isTrue();
    }
  }

  private Twins noise() {
    int level = random.nextInt(3) * 255 / 2;
    int spread = 1 << random.nextInt(8);
    return new Twins(
        SIDE, Chroma.YUV420, at -> Pixels.clip(level + random.nextInt(-spread, spread), 255));
  }
}
