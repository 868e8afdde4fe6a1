package org.refscope.codec.format.h264.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.format.h264.syntax.WeightTable;

/** Combines one slice's predictions, by default, implicit or explicit weights (8.4.2.3, 8.4.3). */
final class Weighting {
  private static final int EQUAL = Slice.EQUAL_WEIGHT;

  private final Slice slice;
  private final PredictionKernels kernels;
  private final @Nullable WeightTable explicit;

  /** The weight of list 1, by view, list 0 index and list 1 index. */
  private final int @Nullable [][][] implicit;

  Weighting(Slice slice, PredictionKernels kernels) {
    this.kernels = kernels;
    this.slice = slice;
    explicit = slice.weights;
    implicit =
        slice.header.type == SliceType.B && slice.header.pps.weightedBipredIdc == 2
            ? implicitWeights()
            : null;
  }

  /** Weights a prediction from one list, in place. */
  void weighOne(int view, int list, int index, Target plane, Window out, int width, int height) {
    if (explicit == null) {
      return;
    }
    int entry = view == 0 ? index : index >> 1;
    int shift = explicit.log2Denominator(plane.codedPlane);
    int weight = explicit.weight(list, entry, plane.codedPlane);
    int offset = explicit.offset(list, entry, plane.codedPlane) * ((plane.max + 1) >> 8);
    if (weight != 1 << shift || offset != 0) {
      kernels.mix(out, out, width, height, new Mix(weight, 0, shift, offset), plane.max);
    }
  }

  /** Combines the prediction from list 0, in {@code out}, with that from list 1. */
  void weighBoth(
      int view,
      int index0,
      int index1,
      Target plane,
      Window second,
      Window out,
      int width,
      int height) {
    if (explicit != null) {
      int entry0 = view == 0 ? index0 : index0 >> 1;
      int entry1 = view == 0 ? index1 : index1 >> 1;
      int coded = plane.codedPlane;
      int shift = explicit.log2Denominator(coded) + 1;
      int offset =
          ((explicit.offset(0, entry0, coded) + explicit.offset(1, entry1, coded))
                      * ((plane.max + 1) >> 8)
                  + 1)
              >> 1;
      Mix mix =
          new Mix(
              explicit.weight(0, entry0, coded), explicit.weight(1, entry1, coded), shift, offset);
      kernels.mix(second, out, width, height, mix, plane.max);
      return;
    }
    int weight = implicit == null ? EQUAL : implicit[view][index0][index1];
    if (weight == EQUAL) {
      kernels.average(second, second.at, out, width, height);
    } else {
      kernels.mix(second, out, width, height, new Mix(64 - weight, weight, 6, 0), plane.max);
    }
  }

  /** The weight of list 1 out of 64, if mixing by it is all that there is to do; else -1. */
  int plainWeight(int view, int index0, int index1) {
    int weight = implicit == null ? EQUAL : implicit[view][index0][index1];
    return explicit == null && weight >= 0 && weight <= 64 ? weight : -1;
  }

  private int[][][] implicitWeights() {
    int[][][] weights = new int[slice.viewCount()][][];
    for (int view = 0; view < weights.length; view++) {
      weights[view] = new int[slice.listLength(view, 0)][slice.listLength(view, 1)];
      for (int index0 = 0; index0 < weights[view].length; index0++) {
        for (int index1 = 0; index1 < weights[view][index0].length; index1++) {
          weights[view][index0][index1] = slice.implicitWeight(view, index0, index1);
        }
      }
    }
    return weights;
  }
}
