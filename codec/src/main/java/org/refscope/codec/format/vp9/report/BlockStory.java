package org.refscope.codec.format.vp9.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.format.vp9.parse.Block;
import org.refscope.codec.format.vp9.parse.Derivation;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.format.vp9.parse.TransformType;
import org.refscope.codec.format.vp9.reconstruct.Scaling;
import org.refscope.codec.format.vp9.syntax.Mode;
import org.refscope.codec.format.vp9.syntax.Segmentation;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BlockReport.Step;
import org.refscope.codec.model.CandidateList;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Mention;
import org.refscope.codec.model.NamedReference;
import org.refscope.codec.model.Slots;
import org.refscope.codec.model.Structure;

/** The report on the part of a block at one position. */
public final class BlockStory {
  private static final List<String> PLANES = List.of("Y", "Cb", "Cr");
  private static final List<String> TRANSFORMS =
      List.of(
          "the DCT both ways",
          "the ADST down and the DCT across",
          "the DCT down and the ADST across",
          "the ADST both ways");
  private static final List<String> INTRA_WAYS =
      List.of(
          "takes the mean of the samples above and to the left",
          "repeats the row above",
          "repeats the column to the left",
          "carries the row above down to the left, at 45°",
          "carries both edges down to the right, at 135°",
          "carries both edges steeply down to the right, at 117°",
          "carries both edges gently down to the right, at 153°",
          "carries the left column gently up to the right, at 207°",
          "carries the row above steeply down to the left, at 63°",
          "adds the sample above to the one on the left, less the corner");

  private final Vp9BlockMap map;
  private final ParsedFrame frame;
  private final Vp9Header header;
  private final Derivation derivation;
  private final CodedPictures stream;
  private final Block block;
  private final BlockView view;

  /** The frame must have been parsed with {@code derivation}. */
  public BlockStory(Vp9BlockMap map, Derivation derivation, int x, int y, CodedPictures stream) {
    this.map = map;
    this.derivation = derivation;
    this.stream = stream;
    frame = map.frame();
    header = frame.header();
    block = frame.blockAt(y / 8, x / 8);
    view = new BlockView(map);
  }

  public BlockReport report() {
    view.showBlock(block);
    Area whole = view.area();
    if (block.lost) {
      String concealment =
          block.isInter()
              ? "It repeats " + Vp9Header.REFERENCE_NAMES.get(block.firstReference - 1) + "."
              : "It takes the mean of its neighbours.";
      return BlockReport.ofLost(whole, new Step(damage() + " " + concealment, "concealment"));
    }
    view.showPart(block, derivation.partIn(block));
    List<BlockReport.Motion> motion = new ArrayList<>();
    List<CandidateList> candidates = new ArrayList<>();
    for (int which = 0; which < block.referenceCount(); which++) {
      motion.add(motionOf(which));
      candidates.add(
          new CandidateStory(view, previousPicture()).of(derivation.searches().get(which), which));
    }
    String type = Mode.NAMES.get(block.modes[view.part]) + (block.isCompound() ? " compound" : "");
    return new BlockReport(
        whole,
        view.area(),
        Structure.FRAME,
        view.area(),
        type,
        view.mode(),
        view.qp(),
        block.bits,
        block.tile,
        motion,
        candidates,
        steps(),
        coefficients(),
        null);
  }

  private String damage() {
    return map.damagedPicture() == map.picture().number()
        ? "The data of this picture are damaged."
        : "This picture inherits from " + Mention.of(map.damagedPicture()) + ", which is damaged.";
  }

  private int previousPicture() {
    return SlotCodec.stepOf(map.picture()).inherited().stream()
        .filter(taken -> taken.state() == Inheritance.State.MOTION_FIELD)
        .mapToInt(Inheritance::picture)
        .findFirst()
        .orElse(Slots.NO_PICTURE);
  }

  private BlockReport.Motion motionOf(int which) {
    FrameFormat theirs = formatOf(which);
    Scaling across = Scaling.of(theirs.codedWidth(), map.width());
    Scaling down = Scaling.of(theirs.codedHeight(), map.height());
    Area source =
        new Area(
            across.start(view.x(), view.x(), 2 * view.mvX(which)) >> 4,
            down.start(view.y(), view.y(), 2 * view.mvY(which)) >> 4,
            Math.max(1, across.apply(view.width())),
            Math.max(1, down.apply(view.height())));
    return new BlockReport.Motion(
        which,
        view.referenceIndex(which),
        view.reference(which),
        view.mvX(which),
        view.mvY(which),
        view.precision(),
        source);
  }

  private FrameFormat formatOf(int which) {
    NamedReference reference = requireNonNull(view.reference(which));
    return reference.exists()
        ? requireNonNull(stream.picture(reference.picture()).format())
        : frame.format();
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    if (map.damagedPicture() != Slots.NO_PICTURE) {
      steps.add(new Step(damage() + " What is read here may be wrong.", "damage"));
    }
    if (block.isInter()) {
      addInterSteps(steps);
    } else {
      steps.add(intraStep("Luma", block.modes[view.part]));
      steps.add(intraStep("Chroma", block.chromaMode));
    }
    if (header.segmentation.enabled) {
      steps.add(
          new Step(
              "It is in segment "
                  + block.segment
                  + ", whose qindex is "
                  + view.qp()
                  + "; the frame's is "
                  + header.quantisation.baseIndex
                  + "."
                  + (header.segmentation.skips(block.segment)
                      ? " That segment has neither motion nor a residual."
                      : "")
                  + (header.segmentation.referenceOf(block.segment) == Segmentation.ABSENT
                      ? ""
                      : " That segment sets the reference."),
              "segmentation"));
    }
    steps.add(new Step(residualSentence(), "residual"));
    return steps;
  }

  private void addInterSteps(List<Step> steps) {
    String previous =
        previousPicture() == Slots.NO_PICTURE
            ? ""
            : " and the same place in " + Mention.of(previousPicture());
    steps.add(
        new Step(
            "The candidates are the first two different vectors of eight neighbours"
                + previous
                + ". Those that point to the same reference come first.",
            "motion vector prediction"));
    if (block.isBelow8x8()) {
      steps.add(
          new Step(
              block.modes[view.part] == Mode.NEW
                  ? "A part of an 8×8 block codes its difference from the candidate of the whole block."
                  : "A part of an 8×8 block puts the vectors of the parts before it ahead of those.",
              "blocks below 8×8"));
    }
    steps.add(
        new Step(
            "It is interpolated with the "
                + Vp9Facets.FILTERS.get(block.filter)
                + " filter"
                + (block.isCompound() ? ", and is the mean of its two predictions." : "."),
            "inter prediction"));
    for (int which = 0; which < block.referenceCount(); which++) {
      Area theirs = formatOf(which).crop();
      if (!theirs.equals(frame.format().crop())) {
        steps.add(
            new Step(
                requireNonNull(view.reference(which)).name()
                    + " is "
                    + theirs.width()
                    + "×"
                    + theirs.height()
                    + ", so the block's position and vector are scaled to it.",
                "motion vector scaling"));
      }
    }
  }

  private static Step intraStep(String planes, int mode) {
    return new Step(
        planes
            + " has "
            + Mode.NAMES.get(mode)
            + ": each transform block "
            + INTRA_WAYS.get(mode)
            + ".",
        "intra prediction");
  }

  private String residualSentence() {
    if (block.skip) {
      return "Its skip flag is set, so it has no residual.";
    }
    if (header.quantisation.isLossless()) {
      return "Its residual is lossless, with the Walsh-Hadamard transform of 4×4.";
    }
    int side = 4 << block.transformSize;
    int bitDepth = frame.format().lumaBits();
    return "Its luma residual has transforms of "
        + side
        + "×"
        + side
        + " with "
        + TRANSFORMS.get(TransformType.ofLuma(block, view.part, false))
        + ". The quantiser steps are "
        + header.quantisation.dcStep(view.qp(), false, bitDepth)
        + " for DC and "
        + header.quantisation.acStep(view.qp(), false, bitDepth)
        + " for AC"
        + (side == 32 ? ", halved at this size." : ".");
  }

  private List<BlockReport.Coefficients> coefficients() {
    List<BlockReport.Coefficients> found = new ArrayList<>();
    int start = block.firstLevel;
    for (int plane = 0; !block.skip && plane < PLANES.size(); plane++) {
      int shiftX = frame.format().chroma().shiftX(plane);
      int shiftY = frame.format().chroma().shiftY(plane);
      int side = 4 << block.transformSizeIn(shiftX, shiftY);
      for (int y = block.y() >> shiftY; y < 4 * frame.bottomOf(block, shiftY); y += side) {
        for (int x = block.x() >> shiftX; x < 4 * frame.rightOf(block, shiftX); x += side) {
          if (frame.levels.countAt(start) > 0) {
            found.add(
                new BlockReport.Coefficients(
                    PLANES.get(plane) + " " + new Area(x, y, side, side).describe(),
                    side,
                    levelsAt(start, side)));
          }
          start = frame.levels.after(start);
        }
      }
    }
    return found;
  }

  private List<Integer> levelsAt(int start, int side) {
    int[] levels = new int[side * side];
    for (int i = 0; i < frame.levels.countAt(start); i++) {
      levels[frame.levels.place(start, i)] = frame.levels.level(start, i);
    }
    return IntStream.of(levels).boxed().toList();
  }
}
