package org.refscope.codec.lab.decode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.refscope.codec.lab.ideas.ReconstructionVectors;
import org.refscope.codec.lab.pixels.HalfSamples;
import org.refscope.codec.lab.pixels.Kernels;
import org.refscope.codec.lab.pixels.Motion;
import org.refscope.codec.lab.pixels.Plane;
import org.refscope.codec.lab.pixels.Samples;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.ReconstructionVector;
import org.refscope.codec.model.Reference;

/** Runs idea 5's search on the merge-not-skip blocks of a stream that does not use it. */
public final class WhatIfVectors {
  private WhatIfVectors() {}

  /**
   * {@code unfiltered} is the picture before its loop filters, which is what a decoder would have.
   */
  public static List<ReconstructionVector> of(
      BlockMap blocks, Supplier<Frame> unfiltered, IntFunction<Frame> frames) {
    List<ReconstructionVector> found = new ArrayList<>();
    List<Plane> own = new ArrayList<>();
    Map<Integer, HalfSamples> references = new HashMap<>();
    blocks.forEachPartition(
        partition -> {
          for (int list = 0; list < 2 && partition.mode() == BlockMode.MERGE; list++) {
            Reference reference = partition.reference(list);
            if (reference == null || !reference.exists()) {
              continue;
            }
            if (own.isEmpty()) {
              own.add(Samples.lumaOf(unfiltered.get()));
            }
            HalfSamples halves =
                references.computeIfAbsent(
                    reference.entry().picture(),
                    picture ->
                        new HalfSamples(Samples.lumaOf(frames.apply(picture)), Kernels.BEST));
            int coded = Motion.of(0, partition.mvX(list), partition.mvY(list));
            int best = ReconstructionVectors.search(coded, halves, own.get(0), partition.area());
            found.add(
                new ReconstructionVector(
                    partition.area(),
                    list,
                    partition.mvX(list),
                    partition.mvY(list),
                    partition.mvX(list) + Motion.x(best) - Motion.x(coded),
                    partition.mvY(list) + Motion.y(best) - Motion.y(coded)));
          }
        });
    return found;
  }
}
