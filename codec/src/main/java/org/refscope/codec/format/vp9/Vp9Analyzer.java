package org.refscope.codec.format.vp9;

import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.pipeline.GrowingFrame;
import org.refscope.codec.format.slots.CarriedStates;
import org.refscope.codec.format.slots.RecentMaps;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.format.vp9.parse.Derivation;
import org.refscope.codec.format.vp9.parse.FrameParser;
import org.refscope.codec.format.vp9.parse.Legacy;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.format.vp9.reconstruct.BlockEdges;
import org.refscope.codec.format.vp9.reconstruct.Reconstructor;
import org.refscope.codec.format.vp9.report.BlockStory;
import org.refscope.codec.format.vp9.report.Vp9BlockMap;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.MeasuredBlocks;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;

/** Parses single VP9 frames on demand, after the chain of frames that they inherit from. */
final class Vp9Analyzer implements BlockAnalyzer {
  /** About 200 frames of 1080p. */
  private static final long LEGACY_BUDGET_BYTES = 64L << 20;

  private final CodedPictures stream;
  private final CarriedStates<Legacy> legacies;
  private final RecentMaps<Vp9BlockMap> maps = new RecentMaps<>();

  /** For the frames whose blocks nobody looks at. */
  private @Nullable ParsedFrame scratch;

  Vp9Analyzer(CodedPictures stream) {
    this.stream = stream;
    legacies =
        new CarriedStates<>(
            stream, Legacy::sourcesOf, this::legacyOf, Legacy::sizeBytes, LEGACY_BUDGET_BYTES);
  }

  @Override
  public synchronized Vp9BlockMap blocks(int picture) {
    return maps.get(picture, () -> parse(picture, parser -> parser));
  }

  @Override
  public synchronized void prepare(int picture, BooleanSupplier cancelled) {
    if (!maps.has(picture)) {
      legacies.prepare(picture, cancelled);
    }
  }

  @Override
  public synchronized void check(int picture) {
    legacies.of(picture);
  }

  @Override
  public MeasuredBlocks measure(int picture) {
    SyntaxTrace trace = SyntaxTrace.counting();
    return new MeasuredBlocks(parse(picture, parser -> parser.tracedBy(trace)), trace.bitsByKind());
  }

  @Override
  public BlockReport inspect(int picture, int x, int y) {
    SyntaxTrace trace = SyntaxTrace.listing();
    Derivation derivation = new Derivation(x, y);
    Vp9BlockMap map = parse(picture, parser -> parser.tracedBy(trace).explaining(derivation));
    BlockReport report = new BlockStory(map, derivation, x, y, stream).report();
    return report.with(
        new BlockReport.Coding(trace.elements(), BlockEdges.of(map.frame(), report.block())));
  }

  @Override
  public Frame reconstruct(int picture, Stage stage, IntFunction<Frame> frames) {
    if (stage == Stage.OUTPUT) {
      ParsedFrame frame = blocks(picture).frame();
      GrowingFrame target = GrowingFrame.blank(frame.format());
      new Reconstructor(frame).decode(referencesOf(picture, frames), target);
      return target.frame();
    }
    return decompose(picture, frames).at(stage);
  }

  @Override
  public Decomposition decompose(int picture, IntFunction<Frame> frames) {
    return Reconstructor.decompose(blocks(picture).frame(), referencesOf(picture, frames));
  }

  private IntFunction<GrowingFrame> referencesOf(int picture, IntFunction<Frame> frames) {
    return CodedFrame.referencesOf(
        stream.picture(picture), number -> GrowingFrame.whole(frames.apply(number)));
  }

  private synchronized Vp9BlockMap parse(int number, UnaryOperator<FrameParser> setUp) {
    Picture picture = stream.picture(number);
    CodedFrame coded = new CodedFrame(picture, stream);
    ParsedFrame frame = new ParsedFrame(coded.header);
    Legacy legacy =
        coded.parse(setUp.apply(coded.parserInto(frame)), legacies.before(picture), stream);
    legacies.keep(number, legacy);
    return new Vp9BlockMap(picture, frame, legacy.damagedPicture());
  }

  private Legacy legacyOf(Picture picture, IntFunction<@Nullable Legacy> earlier) {
    CodedFrame coded = new CodedFrame(picture, stream);
    ParsedFrame frame =
        scratch != null && scratch.reuseFor(coded.header) ? scratch : new ParsedFrame(coded.header);
    scratch = frame;
    return coded.parse(coded.parserInto(frame), earlier, stream);
  }
}
