package org.refscope.codec.format.h264.reconstruct;

import java.util.Arrays;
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
import org.refscope.codec.format.h264.syntax.Scans;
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
  private final @Nullable PredictionKernels vectorKernels;
  private final DirectionalIntra directional = new DirectionalIntra();
  private final ResidualSource residual;
  private final SwitchingResidual switching = new SwitchingResidual();
  private final Map<Slice, InterPredictor> predictors = new HashMap<>();
  private final Map<Pps, Quantiser> quantisers = new HashMap<>();

  private Reconstructor(
      MacroblockMap map,
      Structure structure,
      Target[] planes,
      ReferenceFrames references,
      @Nullable Samples predictionTap,
      ResidualSource residual) {
    this.residual = residual;
    this.map = map;
    this.pictureStructure = structure;
    this.planes = planes;
    this.references = references;
    this.predictionTap = predictionTap;
    boolean hasBytes = Arrays.stream(planes).allMatch(plane -> plane.max == 255);
    vectorKernels = hasBytes ? Contenders.PREDICTION.forPicture(256L * map.types.length) : null;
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
            map, Structure.FRAME, Target.of(frame, false, 0), references, predictionTap, residual);
    for (int mb = 0; mb < map.types.length; mb++) {
      if (wanted.test(mb)) {
        reconstructor.single(mb % map.widthInMbs, mb / map.widthInMbs, map.slices[mb]);
      }
    }
  }

  /** Filters an SVC layer (G.8.7.2); {@code chromaOffsets} gives each macroblock's by its set. */
  public static void filterLayer(MacroblockMap map, IntFunction<Pps> chromaOffsets, Samples frame) {
    Deblocker deblocker = new Deblocker(map, Target.of(frame, false, 0), chromaOffsets);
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
        if (i == 0 && !pictureStructure.isField()) {
          for (int y = firstY; y < firstY + step; y++) {
            inter.prefetch(y);
          }
        }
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
        slice, key -> new InterPredictor(map, key, planes, references, vectorKernels));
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
    if (MbType.is(type, MbType.PCM)) {
      copyPcm(mb);
      return;
    }
    if (MbType.is(type, MbType.INTER)) {
      inter.predict(mb, view, mbX, row);
    }
    boolean requantised =
        slice.header.isSwitching() && MbType.is(type, MbType.INTER | MbType.SWITCHING_INTRA);
    int next = map.coefficientStart(mb);
    for (Target plane : planes) {
      if (requantised) {
        switching.load(map, mb, plane, quantiser);
      } else {
        next = residual.load(map, mb, next, plane, quantiser);
      }
      if (plane.lumaLike && MbType.is(type, MbType.INTRA_NXN)) {
        blockByBlock(mb, plane, requantised);
      } else {
        asWhole(mb, plane, requantised);
      }
    }
  }

  private void asWhole(int mb, Target plane, boolean requantised) {
    int type = map.types[mb];
    int mode = Residual.UNDIRECTED;
    if (!MbType.is(type, MbType.INTER | MbType.INTRA_BASE)) {
      mode =
          plane.lumaLike
              ? MbType.lumaMode(type)
              : WholeBlockIntra.fromChromaMode(MbType.chromaMode(type));
      WholeBlockIntra.predict(plane, mode, map.intraNeighbours[mb]);
    }
    tap(plane, 0, plane.width, plane.height);
    if (requantised) {
      switching.replaceAll(plane);
    } else {
      residual.addAll(plane, mode);
    }
  }

  private void blockByBlock(int mb, Target plane, boolean requantised) {
    int size = MbType.is(map.types[mb], MbType.TRANSFORM_8X8) ? 8 : 4;
    for (int i = 0; i < 16; i += size * size / 16) {
      int position = Scans.blockPosition(i);
      int mode = map.intraModes[16 * mb + position];
      directional.predict(plane, position, size, mode, map.intraNeighbours[mb]);
      tap(plane, position, size, size);
      if (requantised) {
        switching.replaceBlock(plane, position);
      } else {
        residual.addBlock(plane, position, mode);
      }
    }
  }

  private void copyPcm(int mb) {
    for (int i = map.coefficientStart(mb); i < map.coefficientEnd(mb); i++) {
      int sample = map.coefficients()[i];
      Target plane = planes[sample >> 8 & 3];
      plane.samples[plane.at + (sample >> 4 & 15) * plane.stride + (sample & 15)] =
          (char) (sample >> MacroblockMap.LEVEL_SHIFT);
    }
  }

  /** A lost macroblock shows the same place in the latest reference frame. */
  private void conceal(int mbX, int mbY) {
    references.substitute().progress().await(RowProgress.ALL_ROWS);
    for (Target plane : planes) {
      plane.moveTo(mbX, mbY, pictureStructure);
      Pixels.copy(
          references.substitute().planes[plane.plane],
          plane.at,
          plane.stride,
          plane.samples,
          plane.at,
          plane.stride,
          plane.width,
          plane.height);
      tap(plane, 0, plane.width, plane.height);
    }
  }

  private void tap(Target plane, int position, int width, int height) {
    if (predictionTap != null) {
      int at = plane.at + (position & 12) * plane.stride + 4 * (position & 3);
      Pixels.copy(
          plane.samples,
          at,
          plane.stride,
          predictionTap.planes[plane.plane],
          at,
          plane.stride,
          width,
          height);
    }
  }
}
