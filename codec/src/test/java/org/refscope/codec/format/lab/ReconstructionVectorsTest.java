package org.refscope.codec.format.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.lab.decode.LabAnalyzer;
import org.refscope.codec.format.lab.decode.WhatIfVectors;
import org.refscope.codec.format.lab.ideas.ReconstructionVector;
import org.refscope.codec.format.lab.ideas.ReconstructionVectors;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Stage;
import org.refscope.codec.study.experiments.Trial;

class ReconstructionVectorsTest {
  private static Samples picture(Labs.Painter painter) {
    Clip clip = Labs.clip(64, 48, 1, painter);
    return Samples.of(clip.frame(0), clip.video().format());
  }

  private static int search(int coded, Samples reference, Samples reconstructed) {
    return ReconstructionVectors.search(
        coded,
        reference.halfSamples(Kernels.BEST),
        reconstructed.plane(0),
        new Area(16, 16, 16, 16));
  }

  @Test
  void itFindsTheTrueMotionInsideItsWindowAndNoFurther() {
    Samples reference = picture((frame, x, y) -> Labs.texture(1, x, y));
    Samples moved = picture((frame, x, y) -> Labs.texture(1, x + 2, y - 1));
    assertThat(search(Motion.of(1, 5, -1), reference, moved)).isEqualTo(Motion.of(1, 8, -4));
    assertThat(Motion.x(search(Motion.of(1, 2, -4), reference, moved)))
        .isEqualTo(2 + ReconstructionVectors.REACH);
  }

  @Test
  void aTieKeepsTheCodedVector() {
    Samples flat = picture((frame, x, y) -> 90);
    assertThat(search(Motion.of(0, 7, 3), flat, flat)).isEqualTo(Motion.of(0, 7, 3));
  }

  @Test
  void onlyMergeNotSkipBlocksGetOneAndNeighboursBorrowIt() {
    try (Trial trial =
        Labs.encode(
            Labs.moving(128, 96, 5), Switches.USUAL.with(Switch.QP, 20).with(Switch.B_FRAMES, 0))) {
      BlockAnalyzer analyzer = trial.stream().newBlockAnalyzer().orElseThrow();
      List<ReconstructionVector> vectors =
          ((LabAnalyzer) analyzer).reconstructionVectors(3).orElseThrow();
      assertThat(vectors)
          .anyMatch(ReconstructionVector::differs)
          .allMatch(
              vector ->
                  analyzer.inspect(3, vector.block().x(), vector.block().y()).mode()
                      == BlockMode.MERGE);
      assertThat(
              vectors.stream()
                  .filter(vector -> vector.differs() && vector.block().right() < 128)
                  .flatMap(
                      vector ->
                          analyzer
                              .inspect(3, vector.block().right(), vector.block().bottom() - 1)
                              .derivation()
                              .stream()))
          .anyMatch(step -> step.sentence().contains("its reconstruction vector stands in"));
      List<ReconstructionVector> whatIf =
          WhatIfVectors.of(
              analyzer.blocks(3),
              () -> analyzer.reconstruct(3, Stage.BEFORE_FILTER, null),
              picture -> analyzer.reconstruct(picture, Stage.OUTPUT, null));
      assertThat(whatIf).as("the what-if runs the decoder's own search").isEqualTo(vectors);
    }
  }
}
