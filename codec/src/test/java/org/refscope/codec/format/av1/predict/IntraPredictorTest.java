package org.refscope.codec.format.av1.predict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.av1.Av1Writer;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.BlockSize;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.picture.Tile;
import org.refscope.codec.model.Chroma;

class IntraPredictorTest {
  private final ParsedFrame frame = Av1Writer.emptyFrame("sequence;KEY");
  private final Tile tile = Tile.of(frame, 0);
  private final Planes planes = new Planes(64, 64, Chroma.YUV420, 8);

  /** Around the 4×4 samples at (8, 8): 10 to 80 above, 100 to 130 to the left, and 50 between. */
  private List<String> predicted(int mode, boolean aboveRightIsDecoded) {
    Plane luma = planes.plane(0);
    for (int i = 0; i < 8; i++) {
      luma.samples[7 * luma.stride + 8 + i] = (short) (10 + 10 * i);
      luma.samples[(8 + i) * luma.stride + 7] = (short) (100 + 10 * i);
    }
    luma.samples[7 * luma.stride + 7] = 50;
    if (aboveRightIsDecoded) {
      frame.add(tile.newBlock(0, 2, BlockSize.BLOCK_8X8));
    }
    Block block = tile.newBlock(2, 2, BlockSize.BLOCK_4X4);
    frame.add(block);
    if (!aboveRightIsDecoded) {
      frame.add(tile.newBlock(1, 3, BlockSize.BLOCK_4X4));
    }
    new IntraPredictor(frame, planes).predict(block, 0, mode, 8, 8, 4, 4);
    return IntStream.range(8, 12)
        .mapToObj(
            y ->
                IntStream.range(8, 12)
                    .mapToObj(x -> String.valueOf(luma.samples[y * luma.stride + x]))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void dcIsTheAverageOfBothEdges() {
    assertThat(predicted(Mode.DC_PRED, true)).containsOnly("70 70 70 70");
  }

  @Test
  void at45DegreesEachRowIsTheEdgeOneFurtherRight() {
    assertThat(predicted(Mode.D45_PRED, true))
        .containsExactly("20 30 40 50", "30 40 50 60", "40 50 60 70", "50 60 70 80");
  }

  @Test
  void theLastSampleStandsInForABlockThatComesLater() {
    assertThat(predicted(Mode.D45_PRED, false))
        .containsExactly("20 30 40 40", "30 40 40 40", "40 40 40 40", "40 40 40 40");
  }

  @Test
  void at135DegreesTheCornerRunsDownTheDiagonal() {
    assertThat(predicted(Mode.D135_PRED, true))
        .containsExactly("50 10 20 30", "100 50 10 20", "110 100 50 10", "120 110 100 50");
  }

  @Test
  void paethTakesTheNeighbourNearestToTheGradient() {
    // In the first row, above + left - corner is 60, 70, 80 and 90.
    assertThat(predicted(Mode.PAETH_PRED, true)).startsWith("50 50 100 100");
  }

  @Test
  void smoothVerticalFadesToTheLastLeftSample() {
    // The weights of the row above are 255, 149, 85 and 64 in 256.
    assertThat(predicted(Mode.SMOOTH_V_PRED, true))
        .startsWith("10 20 30 40")
        .endsWith("100 103 105 108");
  }
}
