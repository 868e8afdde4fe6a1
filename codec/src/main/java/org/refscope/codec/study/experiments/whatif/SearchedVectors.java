package org.refscope.codec.study.experiments.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.refscope.codec.format.lab.decode.LabAnalyzer;
import org.refscope.codec.format.lab.decode.WhatIfVectors;
import org.refscope.codec.format.lab.ideas.ReconstructionVector;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Stage;

/**
 * The reconstruction vectors of a picture's merge-not-skip blocks.
 *
 * @param inStream whether the stream's decoder uses them; if not, they are a what-if
 * @param vectors one for each such block and list
 */
public record SearchedVectors(boolean inStream, List<Found> vectors) {
  /** A block's vector in one list, and the one that fits its samples best; in quarter samples. */
  public record Found(
      Area block, int list, int codedX, int codedY, int searchedX, int searchedY, boolean differs) {
    private static Found of(ReconstructionVector vector) {
      return new Found(
          vector.block(),
          vector.list(),
          vector.codedX(),
          vector.codedY(),
          vector.searchedX(),
          vector.searchedY(),
          vector.differs());
    }
  }

  /** {@code frames} gives finished frames by the number of their first picture. */
  public static SearchedVectors of(BlockAnalyzer analyzer, int picture, IntFunction<Frame> frames) {
    Optional<List<ReconstructionVector>> own =
        analyzer instanceof LabAnalyzer lab ? lab.reconstructionVectors(picture) : Optional.empty();
    List<ReconstructionVector> vectors =
        own.orElseGet(
            () ->
                WhatIfVectors.of(
                    analyzer.blocks(picture),
                    () -> analyzer.reconstruct(picture, Stage.BEFORE_FILTER, frames),
                    frames));
    return new SearchedVectors(own.isPresent(), vectors.stream().map(Found::of).toList());
  }

  /** What a block at that position would get in a what-if, a sentence for each list. */
  public List<BlockReport.Step> whatIfAt(int x, int y) {
    return vectors.stream()
        .filter(vector -> !inStream && vector.block().contains(x, y))
        .map(
            vector ->
                new BlockReport.Step(
                    "What if: in list "
                        + vector.list()
                        + ", its reconstruction vector would be ("
                        + vector.searchedX()
                        + ", "
                        + vector.searchedY()
                        + "), "
                        + (vector.differs() ? "not" : "the same as")
                        + " the coded ("
                        + vector.codedX()
                        + ", "
                        + vector.codedY()
                        + ").",
                    "the lab codec's search; not part of this stream"))
        .toList();
  }
}
