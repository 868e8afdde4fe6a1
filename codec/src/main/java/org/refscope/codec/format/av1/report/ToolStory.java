package org.refscope.codec.format.av1.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.format.av1.motion.Warp;
import org.refscope.codec.format.av1.parse.Derivation;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.MotionMode;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.TxType;
import org.refscope.codec.format.av1.predict.DistanceWeights;
import org.refscope.codec.format.av1.syntax.FrameSize;
import org.refscope.codec.format.av1.syntax.GlobalMotion;
import org.refscope.codec.format.av1.syntax.Segmentation;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Words;

/** Tells which tools turn a block's modes and vectors into samples. */
final class ToolStory {
  static final List<String> FILTER_NAMES = List.of("regular", "smooth", "sharp", "bilinear");

  private final Av1BlockMap map;
  private final ParsedFrame frame;
  private final Block block;
  private final Derivation derivation;
  private final List<BlockReport.Step> steps = new ArrayList<>();

  ToolStory(Av1BlockMap map, Block block, Derivation derivation) {
    this.map = map;
    this.block = block;
    this.derivation = derivation;
    frame = map.frame;
  }

  /** Whether its luma is warped, for its first (0) or second (1) reference. */
  static boolean isWarped(ParsedFrame frame, Block block, int list) {
    return block.isAtLeast8x8() && new Warp().setFor(frame, block, list);
  }

  static String transformName(Block block, int txType) {
    return block.lossless ? "WHT" : TxType.name(txType);
  }

  List<BlockReport.Step> steps() {
    if (block.isInter()) {
      tellMotion();
      tellBlend();
    } else if (block.hasVector) {
      add(
          "It is copied from ("
              + (4 * block.column + Mv.x(block.mv0) / 8)
              + ", "
              + (4 * block.row + Mv.y(block.mv0) / 8)
              + ") in this picture.",
          "inter prediction process, 7.11.3.1");
    } else {
      tellLuma();
      tellChroma();
    }
    tellResidual();
    return steps;
  }

  private void tellLuma() {
    if (block.yPaletteSize > 0) {
      add(
          "Each luma sample takes one of the values " + coloursOf(0) + ".",
          "palette prediction process, 7.11.4");
    } else if (block.filterIntraMode != Block.NONE) {
      add(
          "Luma is predicted in patches of 4×2 samples, each from the ones before, with the "
              + Mode.FILTER_NAMES.get(block.filterIntraMode)
              + " filter.",
          "recursive intra prediction process, 7.11.2.3");
    } else {
      add("Luma " + describe(block.yMode, block.yAngleDelta), "intra prediction process, 7.11.2");
    }
  }

  private void tellChroma() {
    if (!block.hasChroma) {
      return;
    }
    if (block.uvPaletteSize > 0) {
      add(
          "Chroma has a palette, with Cb " + coloursOf(1) + " and with Cr " + coloursOf(2) + ".",
          "palette prediction process, 7.11.4");
    } else if (block.uvMode == Mode.UV_CFL_PRED) {
      add(
          "Chroma is the average of its edges, plus luma's detail times "
              + block.alphaU
              + "/8 for Cb and "
              + block.alphaV
              + "/8 for Cr.",
          "predict chroma from luma process, 7.11.5");
    } else {
      add(
          "Chroma " + describe(block.uvMode, block.uvAngleDelta),
          "intra prediction process, 7.11.2");
    }
  }

  private static String describe(int mode, int angleDelta) {
    String how =
        switch (mode) {
          case Mode.DC_PRED -> "is the average of the samples above and to the left";
          case Mode.SMOOTH_PRED -> "fades down from above and across from the left";
          case Mode.SMOOTH_V_PRED -> "fades down from the samples above";
          case Mode.SMOOTH_H_PRED -> "fades across from the samples to the left";
          case Mode.PAETH_PRED ->
              "takes, for each sample, the one above, to the left or at the corner";
          default ->
              "carries its edges in at "
                  + Mode.angleOf(mode, angleDelta)
                  + "°, where 90° is from above and 180° from the left";
        };
    return how + " (" + Mode.name(mode) + ").";
  }

  private String coloursOf(int plane) {
    int first = block.coloursAt(plane);
    return Arrays.stream(frame.data, first, first + block.paletteSize(plane))
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(", "));
  }

  private void tellMotion() {
    boolean translated = false;
    for (int list = 0; list < (block.isCompound() ? 2 : 1); list++) {
      String name = map.named(block.reference(list)).name();
      if (isWarped(frame, block, list)) {
        tellWarp(list, name);
      } else {
        translated = true;
      }
      if (frame.isScaled(block.reference(list))) {
        FrameSize size =
            requireNonNull(frame.header.reference(block.reference(list) - Block.LAST).size());
        add(
            name
                + " is "
                + size.width()
                + "×"
                + size.height()
                + " and this picture is coded at "
                + map.width()
                + "×"
                + map.height()
                + ", so positions are scaled.",
            "motion vector scaling process, 7.11.3.3");
      }
    }
    if (block.motionMode == MotionMode.LOCAL_WARP && translated) {
      add(
          "It asks for a local warp, but its neighbours give no usable model, so it only follows its vector.",
          "warp estimation process, 7.11.3.8");
    }
    if (translated) {
      String across = FILTER_NAMES.get(block.horizontalFilter);
      String down = FILTER_NAMES.get(block.verticalFilter);
      add(
          "Fractions of a sample are interpolated with the "
              + across
              + " filter"
              + (across.equals(down) ? "." : " across and the " + down + " filter down."),
          "block inter prediction process, 7.11.3.4");
    }
    if (block.motionMode == MotionMode.OBMC) {
      add(
          "Near its top and left edges, it is blended with predictions by the vectors of the inter blocks there.",
          "overlapped motion compensation process, 7.11.3.9");
    }
  }

  private void tellWarp(int list, String name) {
    Warp warp = new Warp();
    warp.setFor(frame, block, list);
    Object[] model =
        IntStream.of(warp.model).mapToObj(value -> value / (double) GlobalMotion.ONE).toArray();
    String formula =
        String.format(
                Locale.ROOT,
                "x′ = %3$.4f x %4$+.4f y %1$+.2f, y′ = %5$.4f x %6$+.4f y %2$+.2f",
                model)
            .replaceAll("([xy]) ([+-])", "$1 $2 ");
    if (block.warpAt == Block.NONE) {
      add(
          "It is warped by the global motion of " + name + ": " + formula + ".",
          "block warp process, 7.11.3.5");
      return;
    }
    List<String> samples =
        derivation.warpSamples.stream()
            .map(
                sample ->
                    Mv.describe(sample.mv0) + " at " + 4 * sample.column + "," + 4 * sample.row)
            .toList();
    add(
        "It is warped by a model that is fitted to its own vector and to "
            + Words.listed(samples)
            + ": "
            + formula
            + ".",
        "warp estimation process, 7.11.3.8");
  }

  private void tellBlend() {
    String first = map.named(block.reference0).name();
    String second =
        block.isCompound()
            ? map.named(block.reference1).name()
            : "an intra prediction (" + Mode.name(block.interIntraMode) + ")";
    String both = first + " and " + second;
    switch (block.blend) {
      case NONE -> {}
      case AVERAGE -> add(both + " are averaged.", "inter prediction process, 7.11.3.1");
      case DISTANCE -> {
        int weight = DistanceWeights.ofFirst(frame, block);
        add(
            both
                + " lie "
                + Math.abs(frame.distanceTo(block.reference0))
                + " and "
                + Math.abs(frame.distanceTo(block.reference1))
                + " frames away, so they weigh "
                + weight
                + "/16 and "
                + (16 - weight)
                + "/16.",
            "distance weights process, 7.11.3.15");
      }
      case WEDGE, INTER_INTRA_WEDGE ->
          add(
              both + " each fill one side of wedge " + block.wedgeIndex + ".",
              "wedge mask process, 7.11.3.11");
      case DIFFERENCE ->
          add(
              both
                  + " are mixed sample by sample: "
                  + (block.invertsMask ? second : first)
                  + " weighs 38/64 where they agree, and more where they differ.",
              "difference weight mask process, 7.11.3.12");
      case INTER_INTRA ->
          add(
              both
                  + (block.interIntraMode == Mode.DC_PRED
                      ? " are averaged."
                      : " are mixed, with the intra one fading away from its edge."),
              "intra mode variant mask process, 7.11.3.13");
    }
  }

  private void tellResidual() {
    Segmentation segmentation = frame.tools.segmentation;
    if (segmentation.enabled) {
      int offset = segmentation.value(block.segment, Segmentation.QUANTISER);
      add(
          "It is in segment "
              + block.segment
              + (block.segmentPredicted || !segmentation.updatesMap
                  ? ", taken from the primary reference's map"
                  : "")
              + (offset == 0 ? "." : "; that adds " + offset + " to qindex."),
          "segmentation params, 5.9.14");
    }
    if (block.skip && !block.skipMode) {
      add("It has no residual.", "skip, 5.11.11");
    } else if (block.lossless) {
      add(
          "It is lossless: its residual has the Walsh-Hadamard transform, and is not quantised.",
          "reconstruct process, 7.12.3");
    }
  }

  private void add(String sentence, String source) {
    steps.add(new BlockReport.Step(sentence, source));
  }
}
