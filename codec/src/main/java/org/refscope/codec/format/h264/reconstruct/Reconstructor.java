package org.refscope.codec.format.h264.reconstruct;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.ParsedPicture;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.ResidualPlanes;
import org.refscope.codec.model.Structure;

/** Builds a picture's samples from its macroblocks, and filters them (8.3 to 8.7). */
public final class Reconstructor {
  /** Filtering a row changes up to three rows of each field above it. */
  private static final int FILTER_REACH_ROWS = 8;

  private final MacroblockMap map;
  private final Structure pictureStructure;
  private final Target[] planes;
  private final ReferenceFrames references;
  private final @Nullable Samples predictionTap;
  private final Samples frame;
  private final BlockPredictor[] blockPredictors;

  private final MacroblockBuilder builder;
  private final Map<Slice, InterPredictor> predictors = new HashMap<>();
  private final Map<Pps, Quantiser> quantisers = new HashMap<>();

  private Reconstructor(
      MacroblockMap map,
      Structure structure,
      Samples frame,
      Target[] planes,
      ReferenceFrames references,
      @Nullable Samples predictionTap,
      ResidualSource residual) {

    this.map = map;
    this.pictureStructure = structure;
    this.planes = planes;
    this.references = references;
    this.predictionTap = predictionTap;
    this.frame = frame;
    blockPredictors = BlockPredictor.of(planes, 256L * map.types.length);
    builder = new MacroblockBuilder(map, frame, planes, predictionTap, residual);
  }

  /** Writes the finished picture into {@code frame}. */
  public static void decode(ParsedPicture picture, ReferenceFrames references, Samples frame) {
    reconstruct(picture, references, frame, null, Residual::new);
  }

  /**
   * Writes the picture before deblocking into {@code frame}, and its prediction alone beside it.
   */
  public static void decodeUnfiltered(
      ParsedPicture picture, ReferenceFrames references, Samples frame, Samples prediction) {
    reconstruct(picture, references, frame, prediction, Residual::new);
  }

  public static Decomposition decompose(
      ParsedPicture picture, ReferenceFrames references, FrameFormat format) {
    Samples frame = Samples.grey(format);
    Samples prediction = Samples.grey(format);
    ResidualPlanes kept = new ResidualPlanes(format);
    reconstruct(picture, references, frame, prediction, () -> new ResidualTap(Residual::new, kept));
    return new Decomposition(prediction.toFrame(), kept, frame.toFrame());
  }

  /**
   * Builds the {@code wanted} macroblocks of one SVC layer, over the layers below it in {@code
   * frame}, and filters nothing. The picture is a frame without MBAFF.
   */
  public static void buildLayer(
      MacroblockMap map,
      IntPredicate wanted,
      ResidualSource residual,
      ReferenceFrames references,
      Samples frame,
      @Nullable Samples predictionTap) {
    Reconstructor reconstructor =
        new Reconstructor(
            map,
            Structure.FRAME,
            frame,
            Target.of(frame, false, 0),
            references,
            predictionTap,
            residual);
    for (int mb = 0; mb < map.types.length; mb++) {
      if (wanted.test(mb)) {
        reconstructor.single(mb % map.widthInMbs, mb / map.widthInMbs, map.slices[mb]);
      }
    }
  }

  /** Filters an SVC layer (G.8.7.2); {@code sets} gives each macroblock's chroma QP offsets. */
  public static void filterLayer(MacroblockMap map, IntFunction<Pps> sets, Samples frame) {
    Deblocker deblocker = new Deblocker(map, Target.of(frame, false, 0), sets);
    for (int y = 0; y < map.heightInMbs; y++) {
      deblocker.filterRow(y);
    }
    deblocker.filterSliceBoundaries();
  }

  private static void reconstruct(
      ParsedPicture picture,
      ReferenceFrames references,
      Samples frame,
      @Nullable Samples predictionTap,
      Supplier<ResidualSource> residuals) {
    List<MacroblockMap> maps = picture.planes();
    boolean growsDownwards = maps.size() == 1 && !picture.picture().structure().isField();
    for (int colourPlane = 0; colourPlane < maps.size(); colourPlane++) {
      MacroblockMap map = maps.get(colourPlane);
      Target[] planes = Target.of(frame, maps.size() > 1, colourPlane);
      Reconstructor reconstructor =
          new Reconstructor(
              map,
              picture.picture().structure(),
              frame,
              planes,
              references,
              predictionTap,
              residuals.get());
      Deblocker deblocker = predictionTap == null ? new Deblocker(map, planes) : null;
      int step = map.mbaff ? 2 : 1;
      // The filter runs a row behind: the samples are still in the processor's cache, and intra
      // prediction has finished with them.
      for (int y = 0; y <= map.heightInMbs; y += step) {
        if (y < map.heightInMbs) {
          reconstructor.row(y);
        }
        if (y > 0 && deblocker != null) {
          deblocker.filterRow(y - step);
          if (growsDownwards) {
            frame.progress().reach(16 * y - FILTER_REACH_ROWS);
          }
        }
      }
    }
  }

  /** One row of macroblocks, or in an MBAFF frame the row of pairs that starts there. */
  @SuppressWarnings("ReferenceEquality")
  private void row(int firstY) {
    Slice current = null;
    InterPredictor inter = null;
    Quantiser quantiser = null;
    int step = map.mbaff ? 2 : 1;
    for (int i = 0; i < step * map.widthInMbs; i++) {
      int mbX = i >> (step - 1);
      int mbY = firstY + (i & (step - 1));
      Slice slice = map.slices[mbY * map.widthInMbs + mbX];
      if (slice == null) {
        conceal(mbX, mbY);
        continue;
      }
      if (slice != current || inter == null || quantiser == null) {
        current = slice;
        inter = predictorOf(slice);
        quantiser = quantisers.computeIfAbsent(slice.header.pps, Quantiser::new);
      }
      if (i % InterPredictor.PREFETCH_MBS == 0 && !pictureStructure.isField()) {
        inter.prefetch((firstY + step) * map.widthInMbs + i);
      }
      macroblock(mbX, mbY, slice, inter, quantiser);
    }
  }

  private void single(int mbX, int mbY, @Nullable Slice slice) {
    if (slice == null) {
      conceal(mbX, mbY);
    } else {
      macroblock(
          mbX,
          mbY,
          slice,
          predictorOf(slice),
          quantisers.computeIfAbsent(slice.header.pps, Quantiser::new));
    }
  }

  private InterPredictor predictorOf(Slice slice) {
    return predictors.computeIfAbsent(
        slice, key -> new InterPredictor(map, key, planes, blockPredictors, references));
  }

  private void macroblock(
      int mbX, int mbY, Slice slice, InterPredictor inter, Quantiser quantiser) {
    int mb = mbY * map.widthInMbs + mbX;
    int type = map.types[mb];
    int view = slice.view(type, mbY);
    int row = view == 0 ? mbY : mbY >> 1;
    for (Target plane : planes) {
      plane.moveTo(mbX, row, slice.structure(view));
    }
    if (MbType.is(type, MbType.INTER)) {
      inter.predict(mb, view, mbX, row);
    }
    builder.build(mb, slice, quantiser);
  }

  /** A lost macroblock shows the same place in the latest reference frame. */
  private void conceal(int mbX, int mbY) {
    references.substitute().progress().await(RowProgress.ALL_ROWS);
    for (Target plane : planes) {
      plane.moveTo(mbX, mbY, pictureStructure);
      frame.copy(references.substitute(), plane);
      if (predictionTap != null) {
        predictionTap.copy(frame, plane);
      }
    }
  }
}
