package org.refscope.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.spi.BaseLayerFrames;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Stage;
import org.refscope.codec.model.Structure;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.experiments.whatif.SearchedVectors;
import org.refscope.codec.study.explain.FrameViews;
import org.refscope.codec.study.loss.Fate;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.codec.study.samples.SampleValues;
import org.refscope.codec.study.statistics.BlockStatistics;

/**
 * The choices that decide what is loaded for a selection, and that loading. It runs off the JavaFX
 * thread.
 *
 * @param hurried whether there is time only for what the picture itself needs, as in play
 */
record LoadRequest(
    Session session,
    Selection selection,
    Stage stage,
    Planes planes,
    boolean fieldByField,
    boolean hurried,
    Set<Overlay> overlays,
    boolean baseLayer,
    Optional<Inspection.Position> block,
    Optional<LossStudy> loss) {
  /** Up to this size, blocks are parsed during play even if only the buffer cards use them. */
  private static final int CHEAP_SAMPLES = 1024 * 576;

  LoadRequest at(Selection other) {
    return new LoadRequest(
        session, other, stage, planes, fieldByField, hurried, overlays, baseLayer, block, loss);
  }

  /** {@code decoded} is the selection's frame, if a playback has it at hand. */
  Loaded load(@Nullable Frame decoded, BooleanSupplier cancelled) {
    Picture picture = selection.picture();
    IntFunction<Frame> frames = frames(cancelled);
    Frame frame = decoded != null ? decoded : decode(picture, cancelled);
    FrameFormat format = frame.format();
    BlockMap blocks =
        session
            .analyzer()
            .filter(analyzer -> waitsForBlocks(analyzer, format))
            .map(analyzer -> blocksOf(analyzer, picture, cancelled))
            .orElse(null);
    Fate fate = Fate.INTACT;
    if (baseLayer) {
      frame =
          session
              .analyzer()
              .flatMap(BaseLayerFrames::of)
              .orElseThrow()
              .withoutEnhancement(picture.number());
    } else if (stage == Stage.OUTPUT
        && loss.isPresent()
        && selection.frame() != StreamIndex.NOT_SHOWN) {
      fate = loss.get().fates().get(selection.frame());
      frame = loss.get().seenInPlaceOf(selection.frame(), frame).orElse(frame);
    } else if (loss.isPresent()) {
      fate = loss.get().fateOfPicture(picture.number());
    }
    SampleValues values =
        stage == Stage.OUTPUT
            ? SampleValues.of(frame)
            : SampleValues.of(session.analyzer().orElseThrow(), picture.number(), stage, frames)
                .stretchedTo(frame.format());
    // Before its output, a field picture has no other field to be woven with.
    Structure whole = stage == Stage.OUTPUT ? Structure.FRAME : picture.structure();
    Structure field = fieldByField ? selection.field() : whole;
    return new Loaded(
        selection,
        stage,
        viewOf(values.toFrame(picture.structure())),
        new ShownSamples(values, picture.structure(), field, planes),
        blocks,
        blocks == null ? null : new BlockStatistics(blocks),
        baseLayer,
        session
            .analyzer()
            .filter(unused -> overlays.contains(Overlay.MERGE))
            .map(analyzer -> SearchedVectors.of(analyzer, picture.number(), frames))
            .orElse(null),
        fate);
  }

  /** Adds the blocks that the picture was not kept waiting for; empty if there are none to add. */
  Optional<Loaded> withLateBlocks(Loaded loaded, BooleanSupplier cancelled) {
    return session
        .analyzer()
        .filter(unused -> loaded.blocks() == null && !hurried)
        .map(analyzer -> loaded.with(blocksOf(analyzer, selection.picture(), cancelled)));
  }

  /** The selected block of what was loaded; none during play. */
  Optional<Inspection> inspect(Loaded loaded, Converters converters, BooleanSupplier cancelled) {
    BlockMap blocks = loaded.blocks();
    return blocks == null || hurried
        ? Optional.empty()
        : block.map(
            at ->
                Inspection.of(
                    session,
                    selection.picture(),
                    blocks,
                    at,
                    converters.of(session),
                    frames(cancelled)));
  }

  /** Readies what a step either way will need. */
  void prefetch(BooleanSupplier cancelled) {
    StreamIndex index = session.index();
    int frame = selection.nearestFrame(index);
    for (int next : new int[] {frame + 1, frame - 1}) {
      if (next >= 0 && next < index.frameCount() && !cancelled.getAsBoolean()) {
        session
            .analyzer()
            .ifPresent(analyzer -> blocksOf(analyzer, index.pictureOfFrame(next), cancelled));
      }
    }
    Neighbourhood.fill(session.frames(), frame, cancelled);
  }

  private boolean waitsForBlocks(BlockAnalyzer analyzer, FrameFormat format) {
    if (analyzer.parsesInChains()) {
      return !overlays.isEmpty();
    }
    boolean cheap = format.codedWidth() * format.codedHeight() <= CHEAP_SAMPLES;
    // An intra picture is the slowest to parse, and has no vectors to draw.
    boolean intra = selection.picture().type() == PictureType.I;
    boolean drawn =
        overlays.stream().anyMatch(overlay -> !intra || !overlay.equals(Overlay.VECTORS));
    return drawn || cheap || !hurried;
  }

  /** A drag visits entry points, and is gone before their neighbours could be of use. */
  private Frame decode(Picture picture, BooleanSupplier cancelled) {
    return hurried && picture.access().entryPicture() == picture.number()
        ? session.frames().frames(List.of(picture.frameStart()), List.of(), cancelled).get(0)
        : frames(cancelled).apply(picture.frameStart());
  }

  private static BlockMap blocksOf(
      BlockAnalyzer analyzer, Picture picture, BooleanSupplier cancelled) {
    analyzer.prepare(picture.number(), cancelled);
    return analyzer.blocks(picture.number());
  }

  private Frame viewOf(Frame frame) {
    Frame visible =
        stage == Stage.RESIDUAL ? FrameViews.amplified(frame, Loaded.RESIDUAL_GAIN) : frame;
    Frame plane = planes == Planes.ALL ? visible : FrameViews.plane(visible, planes.plane());
    return fieldByField && selection.field().isField()
        ? FrameViews.field(plane, selection.field())
        : plane;
  }

  private IntFunction<Frame> frames(BooleanSupplier cancelled) {
    return frameStart ->
        Neighbourhood.frame(
            session.frames(), frameStart, selection.nearestFrame(session.index()), cancelled);
  }
}
