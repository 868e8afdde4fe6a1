package org.refscope.codec.format.lab.decode;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.blocks.Cells;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.ideas.ReconstructionVector;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.lab.reference.LabBuffer;
import org.refscope.codec.format.spi.BaseLayerFrames;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockEdge;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.MeasuredBlocks;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.ResidualPlanes;
import org.refscope.codec.model.Stage;
import org.refscope.codec.model.Structure;

/**
 * Looks inside lab pictures. Their vectors can depend on pixels, so it has a decoder of its own.
 */
public final class LabAnalyzer implements BlockAnalyzer, BaseLayerFrames {
  private final SequenceHeader sequence;
  private final CodedPictures stream;
  private final RecentCells recent;
  private final LabDecoder decoder;

  public LabAnalyzer(SequenceHeader sequence, CodedPictures stream, RecentCells recent) {
    this.sequence = sequence;
    this.stream = stream;
    this.recent = recent;
    decoder = new LabDecoder(sequence, stream, recent);
  }

  @Override
  public BlockMap blocks(int picture) {
    return mapOf(stream.picture(picture));
  }

  /** A unit that is cut short shows in its framing, which the scanner has checked. */
  @Override
  public void check(int picture) {}

  @Override
  public synchronized MeasuredBlocks measure(int number) {
    Picture picture = stream.picture(number);
    SyntaxTrace trace = SyntaxTrace.counting();
    if (!picture.access().isRepeat()) {
      decoder
          .rewind(picture)
          .ifPresent(fresh -> fresh.traceBlocks(PictureDecoder.Observer.NONE, trace, 0, 0));
    }
    return new MeasuredBlocks(mapOf(picture), trace.bitsByKind());
  }

  @Override
  public synchronized BlockReport inspect(int number, int x, int y) {
    Picture picture = stream.picture(number);
    LabBlockMap map = mapOf(picture);
    CodingUnitStory story = new CodingUnitStory(x, y, sequence.tools().reconstructionVectors());
    SyntaxTrace trace = SyntaxTrace.listing();
    if (picture.access().isRepeat()) {
      story.steps.add(
          new BlockReport.Step(
              "The whole picture repeats another, and has no blocks of its own.",
              picture.kind() + " picture"));
    } else {
      decoder.rewind(picture).ifPresent(fresh -> fresh.traceBlocks(story, trace, x, y));
    }
    LabBlockMap.Square unit = map.unitAt(x, y);
    LabBlockMap.Square part = map.partitionAt(x, y);
    List<BlockReport.Motion> motion =
        IntStream.of(0, 1)
            .filter(list -> part.referenceIndex(list) >= 0)
            .mapToObj(
                list ->
                    new BlockReport.Motion(
                        list,
                        part.referenceIndex(list),
                        part.reference(list),
                        part.mvX(list),
                        part.mvY(list),
                        part.precision(),
                        new Area(
                            part.x() + (part.mvX(list) >> 2),
                            part.y() + (part.mvY(list) >> 2),
                            part.width(),
                            part.height())))
            .toList();
    List<BlockEdge> edges = picture.access().isRepeat() ? List.of() : map.edgesOf(unit.area());
    return new BlockReport(
            unit.area(),
            part.area(),
            Structure.FRAME,
            part.area(),
            "Coding unit " + unit.width() + "×" + unit.height(),
            part.mode(),
            unit.qp(),
            unit.bits(),
            unit.slice(),
            motion,
            List.of(),
            story.steps,
            story.coefficients,
            null)
        .with(new BlockReport.Coding(trace.elements(), edges));
  }

  @Override
  public synchronized Frame reconstruct(int number, Stage stage, IntFunction<Frame> frames) {
    if (stage == Stage.OUTPUT) {
      return decoder.obtain(number).full().toFrame();
    }
    return decompose(number, frames).at(stage);
  }

  @Override
  public synchronized Decomposition decompose(int number, IntFunction<Frame> frames) {
    Samples full = decoder.obtain(number).full();
    Optional<PictureDecoder> fresh = decoder.rewind(stream.picture(number));
    Samples prediction = full.copy();
    ResidualPlanes residual = new ResidualPlanes(sequence.video().format());
    fresh.ifPresent(
        blocks -> {
          blocks.builder.keepPrediction(prediction);
          blocks.builder.keepResidual(residual);
          blocks.buildBlocks(PictureDecoder.Observer.NONE);
        });
    Samples unfiltered = fresh.map(blocks -> blocks.builder.samples).orElse(full);
    return new Decomposition(prediction.toFrame(), residual, unfiltered.toFrame());
  }

  @Override
  public boolean hasEnhancement() {
    return sequence.tools().hasEnhancement();
  }

  @Override
  public synchronized Frame withoutEnhancement(int picture) {
    return decoder.obtain(picture).base().toFrame();
  }

  /** The picture's reconstruction vectors, if the stream uses them. */
  public Optional<List<ReconstructionVector>> reconstructionVectors(int picture) {
    return sequence.tools().reconstructionVectors()
        ? Optional.of(mapOf(stream.picture(picture)).reconstructionVectors())
        : Optional.empty();
  }

  private LabBlockMap mapOf(Picture picture) {
    if (picture.access().isRepeat()) {
      int display = requireNonNull(picture.marking()).poc();
      BufferEntry repeated =
          LabBuffer.repeatedIn(
              requireNonNull(picture.marking()).before(),
              LabState.of(picture).header().kind(),
              display);
      return new LabBlockMap(
          picture, LabBlockMap.repeating(picture, sequence.video().format(), repeated));
    }
    Cells cells = recent.get(picture.number());
    if (cells == null) {
      synchronized (this) {
        cells = decoder.obtain(picture.number()).cells();
      }
    }
    return new LabBlockMap(picture, cells);
  }
}
