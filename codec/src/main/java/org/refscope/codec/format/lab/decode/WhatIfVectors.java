package org.refscope.codec.format.lab.decode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.refscope.codec.format.lab.ideas.ReconstructionVector;
import org.refscope.codec.format.lab.ideas.ReconstructionVectors;
import org.refscope.codec.format.lab.pixels.HalfSamples;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.pixels.Plane;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.Frame;

/** Runs idea 5's search on the merge-not-skip blocks of a stream that does not use it. */
public final class WhatIfVectors {
  /** One vector of a merge-not-skip block, and the picture that it points to. */
  private record Merged(Area block, int list, int mvX, int mvY, int reference) {}

  private WhatIfVectors() {}

  /**
   * {@code unfiltered} is the picture before its loop filters, which is what a decoder would have.
   */
  public static List<ReconstructionVector> of(
      BlockMap blocks, Supplier<Frame> unfiltered, IntFunction<Frame> frames) {
    List<Merged> vectors = mergedIn(blocks);
    if (vectors.isEmpty()) {
      return List.of();
    }
    Plane own = Samples.lumaOf(unfiltered.get());
    Map<Integer, HalfSamples> references = new HashMap<>();
    List<ReconstructionVector> found = new ArrayList<>();
    for (Merged vector : vectors) {
      HalfSamples halves =
          references.computeIfAbsent(
              vector.reference,
              picture -> new HalfSamples(Samples.lumaOf(frames.apply(picture)), Kernels.BEST));
      int coded = Motion.of(0, vector.mvX, vector.mvY);
      int best = ReconstructionVectors.search(coded, halves, own, vector.block);
      found.add(
          new ReconstructionVector(
              vector.block,
              vector.list,
              vector.mvX,
              vector.mvY,
              vector.mvX + Motion.x(best) - Motion.x(coded),
              vector.mvY + Motion.y(best) - Motion.y(coded)));
    }
    return found;
  }

  private static List<Merged> mergedIn(BlockMap blocks) {
    List<Merged> vectors = new ArrayList<>();
    blocks.forEachPartition(
        partition -> {
          for (int list = 0; list < 2 && partition.mode() == BlockMode.MERGE; list++) {
            BlockReference reference = partition.reference(list);
            if (reference != null && reference.exists()) {
              vectors.add(
                  new Merged(
                      partition.area(),
                      list,
                      partition.mvX(list),
                      partition.mvY(list),
                      reference.frameStart()));
            }
          }
        });
    return vectors;
  }
}
