package org.refscope.codec.format.av1.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockEdge;
import org.refscope.codec.model.BlockEdge.Cause;
import org.refscope.codec.stream.VideoStream;

class BlockEdgesTest {
  private static List<BlockEdge> edgesAt(String fixture, int x, int y) {
    try (VideoStream stream = Fixtures.open("av1/" + fixture)) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      return analyzer.inspect(0, x, y).coding().edges();
    }
  }

  @Test
  void eachEdgeHasTheLevelOfItsDirectionAndTheSizeOfItsTransforms() {
    // The header's levels are 6 and 30, and an intra block adds 1.
    assertThat(edgesAt("inter-tools.ivf", 0, 0))
        .containsExactly(
            new BlockEdge(true, 0, 0, 64, 0, Cause.PICTURE_BOUNDARY),
            new BlockEdge(true, 64, 0, 64, 7, Cause.LARGE_TRANSFORMS),
            new BlockEdge(false, 0, 0, 64, 0, Cause.PICTURE_BOUNDARY),
            new BlockEdge(false, 0, 64, 32, 31, Cause.LARGE_TRANSFORMS),
            new BlockEdge(false, 32, 64, 16, 31, Cause.TRANSFORM_OF_4),
            new BlockEdge(false, 48, 64, 16, 31, Cause.TRANSFORM_OF_8));
  }

  @Test
  void aLosslessFrameIsNotFiltered() {
    assertThat(edgesAt("lossless.ivf", 8, 8))
        .allMatch(edge -> edge.strength() == 0)
        .anyMatch(edge -> edge.cause() == Cause.LEVEL_ZERO);
  }
}
