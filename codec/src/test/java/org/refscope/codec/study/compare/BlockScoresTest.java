package org.refscope.codec.study.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.study.explain.FrameViews;

class BlockScoresTest {

  @Test
  void blocksAreCutByTheCropAndScoredAlone() {
    FrameFormat cropped =
        new FrameFormat(
            32, 16, new Area(4, 0, 28, 16), Chroma.MONOCHROME, 10, 10, Appearance.UNSPECIFIED);
    FrameFormat plain =
        FrameFormat.uncropped(28, 16, Chroma.MONOCHROME, 10, Appearance.UNSPECIFIED);
    Frame own = FrameViews.map(cropped, (plane, x, y) -> x);
    Frame other = FrameViews.map(plain, (plane, x, y) -> x + 4 + (x < 12 ? 10 : 0));

    BlockScores scores = BlockScores.of(own, other, null);

    assertThat(scores.blocks())
        .extracting(BlockScores.Score::area)
        .containsExactly(new Area(0, 0, 12, 16), new Area(12, 0, 16, 16));
    // 20 log10(1023 / 10)
    assertThat(scores.worst().orElseThrow().psnrDb()).isBetween(40.197, 40.198);
    assertThat(scores.at(12, 0).orElseThrow().psnrDb()).isInfinite();
  }
}
