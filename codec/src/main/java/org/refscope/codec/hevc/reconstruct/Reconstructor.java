package org.refscope.codec.hevc.reconstruct;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.hevc.parse.CodingMap;
import org.refscope.codec.hevc.parse.CodingUnit;
import org.refscope.codec.hevc.parse.Slice;
import org.refscope.codec.hevc.parse.TransformBlock;
import org.refscope.codec.hevc.syntax.Pps;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Stage;

/** Makes a frame from a parsed picture and the frames that it refers to. */
public final class Reconstructor {
  private final CodingMap map;
  private final FrameFormat format;
  private final Frame frame;
  private final Plane[] planes;
  private final ReferencePlanes references;
  private final InterPredictor inter;
  private final IntraPredictor intra;
  private final Residual residual;

  /** Where each block's prediction is kept, for the stages that show it; else no planes. */
  private Plane[] prediction = {};

  private Reconstructor(CodingMap map, IntFunction<@Nullable Frame> frames) {
    this.map = map;
    format = map.sps.format;
    byte[][] bytes = new byte[format.chroma().planeCount()][];
    Arrays.setAll(
        bytes,
        plane ->
            new byte
                [format.planeWidth(plane) * format.planeHeight(plane) * format.bytesPerSample()]);
    frame = new Frame(format, bytes);
    planes = Plane.of(frame, format);
    references = new ReferencePlanes(map, frames);
    inter = new InterPredictor(planes, format.chroma(), references);
    intra = new IntraPredictor(map);
    residual = new Residual(map);
  }

  /** The picture at one stage. {@code frames} gives finished frames by picture number, or null. */
  public static Frame reconstruct(CodingMap map, Stage stage, IntFunction<@Nullable Frame> frames) {
    Reconstructor reconstructor = new Reconstructor(map, frames);
    return switch (stage) {
      case OUTPUT -> reconstructor.output();
      case BEFORE_FILTER -> reconstructor.unfiltered();
      case PREDICTION -> reconstructor.prediction();
      case RESIDUAL -> reconstructor.difference();
    };
  }

  private Frame unfiltered() {
    for (CodingUnit unit : map.units()) {
      if (unit.slice == null) {
        conceal(unit);
      } else {
        decode(unit, unit.slice);
      }
    }
    return frame;
  }

  private Frame output() {
    unfiltered();
    Deblocker.filter(map, planes);
    for (int plane = 0; plane < planes.length; plane++) {
      OffsetFilter.filter(map, plane, planes[plane]);
    }
    return frame;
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
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane].copy(references.standIn()[plane], format.inPlane(plane, unit.area()));
    }
    keepPrediction(unit);
  }

  private void keepPrediction(CodingUnit unit) {
    for (int plane = 0; plane < prediction.length; plane++) {
      prediction[plane].copy(planes[plane], format.inPlane(plane, unit.area()));
    }
  }
}
