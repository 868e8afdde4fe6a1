package org.refscope.codec.format.hevc.reconstruct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.parse.CodingUnit;
import org.refscope.codec.format.hevc.parse.Slice;
import org.refscope.codec.format.hevc.parse.TransformBlock;
import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.format.pipeline.GrowingFrame;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.ResidualPlanes;
import org.refscope.codec.model.Stage;

/** Makes a frame from a parsed picture and the frames that it refers to. */
public final class Reconstructor {
  private final CodingMap map;
  private final FrameFormat format;
  private final Frame frame;
  private final RowProgress progress;
  private final Plane[] planes;
  private final ReferencePlanes references;
  private final InterPredictor inter;
  private final IntraPredictor intra;
  private final Residual residual;

  /** Where each block's prediction is kept, for the stages that show it; else no planes. */
  private Plane[] prediction = {};

  private Reconstructor(
      CodingMap map, IntFunction<@Nullable GrowingFrame> frames, GrowingFrame target) {
    this.map = map;
    format = map.sps.format;
    frame = target.frame();
    progress = target.progress();
    planes = Plane.of(frame, format);
    references = new ReferencePlanes(map, frames);
    inter = new InterPredictor(planes, format.chroma(), references);
    intra = new IntraPredictor(map);
    residual = new Residual(map, Contenders.transformsFor(planes[0]));
  }

  /** The picture at one stage. {@code frames} gives finished frames by picture number, or null. */
  public static Frame reconstruct(CodingMap map, Stage stage, IntFunction<@Nullable Frame> frames) {
    Reconstructor reconstructor = ofFinished(map, frames);
    if (stage == Stage.PREDICTION) {
      return reconstructor.prediction();
    }
    if (stage == Stage.RESIDUAL) {
      return reconstructor.difference();
    }
    return stage == Stage.OUTPUT ? reconstructor.output() : reconstructor.unfiltered();
  }

  public static Decomposition decompose(CodingMap map, IntFunction<@Nullable Frame> frames) {
    Reconstructor reconstructor = ofFinished(map, frames);
    ResidualPlanes kept = new ResidualPlanes(map.sps.format);
    reconstructor.residual.keepIn(kept);
    return new Decomposition(reconstructor.prediction(), kept, reconstructor.frame);
  }

  private static Reconstructor ofFinished(CodingMap map, IntFunction<@Nullable Frame> frames) {
    return new Reconstructor(
        map,
        number -> {
          Frame found = frames.apply(number);
          return found == null ? null : GrowingFrame.whole(found);
        },
        GrowingFrame.blank(map.sps.format));
  }

  /** Writes the finished picture into {@code target}, and tells its progress row by row. */
  public static void decode(
      CodingMap map, IntFunction<@Nullable GrowingFrame> frames, GrowingFrame target) {
    new Reconstructor(map, frames, target).output();
  }

  private Frame unfiltered() {
    build(map.units());
    return frame;
  }

  /**
   * Each filter runs a row of trees behind the stage before it, which has then finished with those
   * samples and left them in the processor's cache.
   */
  private Frame output() {
    List<List<CodingUnit>> rows = unitsByTreeRow();
    Deblocker vertical = new Deblocker(map, planes, true);
    Deblocker horizontal = new Deblocker(map, planes, false);
    OffsetFilter[] offsets = new OffsetFilter[planes.length];
    OffsetKernels vector = Contenders.offsetsFor(planes[0]);
    Arrays.setAll(offsets, plane -> new OffsetFilter(map, plane, planes[plane], vector));
    for (int row = 0; row < rows.size() + 2; row++) {
      if (row < rows.size()) {
        references.prefetch(planes, row * map.treeSize(), map.treeSize());
        build(rows.get(row));
      }
      if (row >= 1 && row <= rows.size()) {
        vertical.filter(rows.get(row - 1));
        horizontal.filter(rows.get(row - 1));
      }
      if (row >= 2) {
        for (OffsetFilter filter : offsets) {
          filter.filterRow(row - 2, rows.get(row - 2));
        }
        progress.reach((row - 1) * map.treeSize());
      }
    }
    return frame;
  }

  /** Tiles do not predict from each other, so their rows may be taken side by side. */
  private List<List<CodingUnit>> unitsByTreeRow() {
    List<List<CodingUnit>> rows = new ArrayList<>();
    for (int row = 0; row < map.sps.heightInCtbs(); row++) {
      rows.add(new ArrayList<>());
    }
    for (CodingUnit unit : map.units()) {
      rows.get(unit.y >> map.sps.sizes.log2Ctb()).add(unit);
    }
    return rows;
  }

  private void build(List<CodingUnit> units) {
    for (CodingUnit unit : units) {
      if (unit.slice == null) {
        conceal(unit);
      } else {
        decode(unit, unit.slice);
      }
    }
  }

  /** PCM blocks have no prediction, and stay grey. */
  private Frame prediction() {
    Frame predicted = Frame.grey(format);
    prediction = Plane.of(predicted, format);
    unfiltered();
    return predicted;
  }

  private Frame difference() {
    prediction();
    for (int number = 0; number < planes.length; number++) {
      Plane plane = planes[number];
      for (int at = 0; at < plane.width * plane.height; at++) {
        plane.setClipped(at, plane.get(at) - prediction[number].get(at) + (1 << (plane.bits - 1)));
      }
    }
    return frame;
  }

  private void decode(CodingUnit unit, Slice slice) {
    Pps pps = slice.header.pps;
    if (!unit.isIntra()) {
      for (int number = unit.firstPartition; number < unit.endPartition(); number++) {
        inter.predict(map.partition(number), slice.tools.weights);
      }
      keepPrediction(unit);
    }
    for (int number = unit.firstTransform; number < unit.endTransform(); number++) {
      TransformBlock block = map.transform(number);
      Plane plane = planes[block.plane];
      if (block.coding() == TransformBlock.Coding.PCM) {
        residual.write(plane, block);
        continue;
      }
      if (unit.isIntra()) {
        intra.predict(plane, block, unit, pps.constrainedIntraPred);
        if (prediction.length > 0) {
          prediction[block.plane].copy(plane, block.area());
        }
      }
      if (block.hasLevels() || block.lumaShare() != 0) {
        residual.add(plane, block, unit, pps.scalingLists);
      }
    }
  }

  private void conceal(CodingUnit unit) {
    Plane[] standIn = references.of(null, unit.y + unit.height);
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane].copy(standIn[plane], format.inPlane(plane, unit.area()));
    }
    keepPrediction(unit);
  }

  private void keepPrediction(CodingUnit unit) {
    for (int plane = 0; plane < prediction.length; plane++) {
      prediction[plane].copy(planes[plane], format.inPlane(plane, unit.area()));
    }
  }
}
