package org.refscope.codec.format.hevc.reconstruct;

import org.refscope.codec.format.hevc.parse.Motion;
import org.refscope.codec.format.hevc.parse.Mv;
import org.refscope.codec.format.hevc.parse.PredictionUnit;
import org.refscope.codec.format.nal.Weight;
import org.refscope.codec.format.nal.WeightTable;
import org.refscope.codec.model.Chroma;

/** Predicts partitions from their references. */
final class InterPredictor {
  /** How far below a block its luma and chroma filters read, in luma rows. */
  private static final int MARGIN_ROWS = 6;

  private final Plane[] planes;
  private final Chroma chroma;
  private final ReferencePlanes references;
  private final BlockPredictor blocks;
  private final SourceBlock first;
  private final SourceBlock second;

  InterPredictor(Plane[] planes, Chroma chroma, ReferencePlanes references) {
    this.planes = planes;
    this.chroma = chroma;
    this.references = references;
    blocks = new BlockPredictor(Contenders.filtersFor(planes[0]));
    first = new SourceBlock(planes[0].wide);
    second = new SourceBlock(planes[0].wide);
  }

  void predict(PredictionUnit partition, WeightTable weights) {
    Motion motion = partition.motion();
    int list = motion.index0() >= 0 ? 0 : 1;
    Plane[] firstFrame = reference(partition, list);
    Plane[] secondFrame = motion.isBi() ? reference(partition, 1) : firstFrame;
    for (int plane = 0; plane < planes.length; plane++) {
      Plane target = planes[plane];
      int at =
          (partition.y >> chroma.shiftY(plane)) * target.width
              + (partition.x >> chroma.shiftX(plane));
      Weight weight = weights.of(list, motion.index(list), plane);
      locate(first, firstFrame[plane], plane, partition, motion.mv(list));
      if (motion.isBi()) {
        locate(second, secondFrame[plane], plane, partition, motion.mv1());
        blocks.predictBi(first, weight, second, weights.of(1, motion.index1(), plane), target, at);
      } else {
        blocks.predictOne(first, weight, target, at);
      }
    }
  }

  private Plane[] reference(PredictionUnit partition, int list) {
    int bottom = partition.y + (partition.mvY(list) >> 2) + partition.height;
    return references.of(partition.reference(list), Math.max(0, bottom) + MARGIN_ROWS);
  }

  private void locate(
      SourceBlock source, Plane reference, int plane, PredictionUnit partition, int mv) {
    int shiftX = chroma.shiftX(plane);
    int shiftY = chroma.shiftY(plane);
    int toEighths = plane == 0 ? 0 : 1;
    int x = ((4 * partition.x + Mv.x(mv)) << toEighths) >> shiftX;
    int y = ((4 * partition.y + Mv.y(mv)) << toEighths) >> shiftY;
    source.locate(
        reference, plane == 0, x, y, partition.width >> shiftX, partition.height >> shiftY);
  }
}
