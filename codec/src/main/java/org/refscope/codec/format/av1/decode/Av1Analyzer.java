package org.refscope.codec.format.av1.decode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.filter.FilterChain;
import org.refscope.codec.format.av1.parse.Derivation;
import org.refscope.codec.format.av1.parse.FrameParser;
import org.refscope.codec.format.av1.parse.Legacy;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.predict.Parts;
import org.refscope.codec.format.av1.predict.Reconstructor;
import org.refscope.codec.format.av1.predict.ReferenceFrame;
import org.refscope.codec.format.av1.predict.Scratch;
import org.refscope.codec.format.av1.report.Av1BlockMap;
import org.refscope.codec.format.av1.report.BlockStory;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.format.slots.CarriedStates;
import org.refscope.codec.format.slots.RecentMaps;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.MeasuredBlocks;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;

/**
 * Parses and reconstructs single AV1 pictures on demand. A picture can be parsed only after all
 * those that it inherits probabilities, vectors or segments from.
 */
public final class Av1Analyzer implements BlockAnalyzer {
  private static final Stage AFTER_DEBLOCKING = new Stage("After deblocking");
  private static final Stage AFTER_CDEF = new Stage("After CDEF");
  private static final Stage AFTER_SUPER_RESOLUTION = new Stage("After super-resolution");
  private static final Stage WITHOUT_GRAIN = new Stage("Without grain");

  /** In the order of {@link FilterChain.Stop}: each shows the frame after that filter. */
  public static final List<Stage> FILTER_STAGES =
      List.of(AFTER_DEBLOCKING, AFTER_CDEF, AFTER_SUPER_RESOLUTION, WITHOUT_GRAIN);

  /** About 350 pictures of 1080p. */
  private static final long LEGACY_BUDGET_BYTES = 64L << 20;

  /** About 18 pictures of 1080p. */
  private static final long SAMPLE_BUDGET_BYTES = 128L << 20;

  private final CodedPictures stream;
  private final CodedFrame.Source source;
  private final RecentMaps<Av1BlockMap> maps = new RecentMaps<>();
  private final CarriedStates<Legacy> legacies;

  /** Other decoders hand out frames with their grain, so such references are decoded here. */
  private final CarriedStates<Planes> withoutGrain;

  /** The latest of the frames that are parsed only for what they leave. */
  private @Nullable ParsedFrame spent;

  public Av1Analyzer(CodedPictures stream, CodedFrame.Source source) {
    this.stream = stream;
    this.source = source;
    legacies =
        new CarriedStates<>(
            stream, CodedFrame::lendersOf, this::legacyOf, Legacy::sizeBytes, LEGACY_BUDGET_BYTES);
    withoutGrain =
        new CarriedStates<>(
            stream,
            Av1Analyzer::referencesOf,
            (picture, earlier) -> filtered(picture.number(), FilterChain.Stop.RESTORATION, earlier),
            Planes::sizeBytes,
            SAMPLE_BUDGET_BYTES);
  }

  @Override
  public synchronized Av1BlockMap blocks(int picture) {
    return maps.get(picture, () -> parse(picture, UnaryOperator.identity()));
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
    FrameFormat format = read(picture).codedFormat();
    int column = Arithmetic.clamp(x, 0, format.codedWidth() - 1);
    int row = Arithmetic.clamp(y, 0, format.codedHeight() - 1);
    SyntaxTrace trace = SyntaxTrace.listing();
    Derivation derivation = new Derivation(column, row);
    Av1BlockMap map = parse(picture, parser -> parser.tracedBy(trace).explaining(derivation));
    BlockReport report = BlockStory.of(map, column, row, derivation, trace.elements());
    int damaged = damageBehind(picture).orElse(picture);
    return damaged == picture ? report : report.with(List.of(BlockStory.inheritedDamage(damaged)));
  }

  private synchronized OptionalInt damageBehind(int picture) {
    return legacies.of(picture).damagedPicture();
  }

  @Override
  public Frame reconstruct(int picture, Stage stage, IntFunction<Frame> frames) {
    CodedFrame coded = read(picture);
    if (stage == Stage.OUTPUT) {
      return coded.shown(
          filtered(picture, FilterChain.Stop.RESTORATION, samplesBefore(picture, frames)));
    }
    if (FILTER_STAGES.contains(stage)) {
      FilterChain.Stop last = List.of(FilterChain.Stop.values()).get(FILTER_STAGES.indexOf(stage));
      return filtered(picture, last, samplesBefore(picture, frames))
          .toFrame(formatAfter(last, coded));
    }
    return decompose(picture, frames).at(stage);
  }

  @Override
  public Decomposition decompose(int picture, IntFunction<Frame> frames) {
    CodedFrame coded = read(picture);
    FrameFormat format = coded.codedFormat();
    Planes unfiltered = new Planes(format);
    Parts parts = new Parts(format);
    reconstructor(coded, samplesBefore(picture, frames), unfiltered).decompose(parts);
    return new Decomposition(
        parts.prediction.toFrame(format), parts.residual, unfiltered.toFrame(format));
  }

  private Legacy legacyOf(Picture picture, IntFunction<@Nullable Legacy> earlier) {
    CodedFrame coded = source.read(picture);
    FrameParser.Result result = coded.parser(stream).parse(coded.bySlot(earlier), spent);
    spent = result.frame();
    return result.legacy();
  }

  private synchronized CodedFrame read(int picture) {
    return source.read(stream.picture(picture));
  }

  private synchronized Av1BlockMap parse(int picture, UnaryOperator<FrameParser> watching) {
    CodedFrame coded = read(picture);
    FrameParser.Result result =
        watching
            .apply(coded.parser(stream))
            .parse(coded.bySlot(legacies.before(coded.picture())), null);
    legacies.keep(picture, result.legacy());
    return new Av1BlockMap(coded.picture(), result.frame());
  }

  private Planes filtered(
      int picture, FilterChain.Stop last, IntFunction<@Nullable Planes> earlier) {
    CodedFrame coded = read(picture);
    Planes output = new Planes(formatAfter(last, coded));
    reconstructor(coded, earlier, new Planes(coded.codedFormat()))
        .decode(last, output, new RowProgress());
    return output;
  }

  private Reconstructor reconstructor(
      CodedFrame coded, IntFunction<@Nullable Planes> earlier, Planes unfiltered) {
    IntFunction<ReferenceFrame> references =
        coded.references(
            number -> {
              Planes planes = earlier.apply(number);
              return planes == null ? null : new ReferenceFrame(planes, RowProgress.complete());
            });
    return new Reconstructor(
        blocks(coded.picture().number()).frame(), references, unfiltered, new Scratch());
  }

  /** The samples of each of a picture's references, by its number. */
  private IntFunction<@Nullable Planes> samplesBefore(int picture, IntFunction<Frame> frames) {
    Picture current = stream.picture(picture);
    List<Integer> references = referencesOf(current);
    if (references.stream().anyMatch(number -> read(number).hasGrain())) {
      synchronized (withoutGrain) {
        return withoutGrain.before(current);
      }
    }
    Map<Integer, Planes> samples = new HashMap<>();
    references.forEach(number -> samples.put(number, Planes.of(frames.apply(number))));
    return samples::get;
  }

  private static List<Integer> referencesOf(Picture picture) {
    return SlotCodec.stepOf(picture).links().stream().map(Link::picture).distinct().toList();
  }

  private static FrameFormat formatAfter(FilterChain.Stop last, CodedFrame coded) {
    return last.compareTo(FilterChain.Stop.SUPER_RESOLUTION) < 0
        ? coded.codedFormat()
        : coded.format();
  }
}
