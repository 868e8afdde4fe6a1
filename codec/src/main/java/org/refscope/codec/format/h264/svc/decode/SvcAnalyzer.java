package org.refscope.codec.format.h264.svc.decode;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.refscope.codec.format.h264.decode.H264Analyzer;
import org.refscope.codec.format.h264.reconstruct.ReferenceFrames;
import org.refscope.codec.format.h264.reconstruct.Samples;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.h264.svc.parse.AccessUnitParser;
import org.refscope.codec.format.h264.svc.parse.LayerStack;
import org.refscope.codec.format.h264.svc.reconstruct.LayerReconstructor;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.MeasuredBlocks;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;

/** Parses single pictures of an SVC layer above the base, on demand. */
public final class SvcAnalyzer implements BlockAnalyzer {
  private static final int CACHED_PICTURES = 4;

  private final CodedPictures stream;
  private final H264Analyzer baseLayers;
  private final BaseRepresentations bases;
  private final Map<Integer, LayerStack> cache = new LinkedHashMap<>(16, 0.75f, true);

  public SvcAnalyzer(CodedPictures stream) {
    this.stream = stream;
    baseLayers = new H264Analyzer(stream);
    bases = new BaseRepresentations(stream, this::parse);
  }

  @Override
  public BlockMap blocks(int picture) {
    return parse(picture).blocks();
  }

  @Override
  public void check(int picture) {
    parserOf(picture).parse();
  }

  @Override
  public MeasuredBlocks measure(int picture) {
    SyntaxTrace trace = SyntaxTrace.counting();
    return new MeasuredBlocks(
        parserOf(picture).tracedBy(trace).parse().blocks(), trace.bitsByKind());
  }

  @Override
  public BlockReport inspect(int picture, int x, int y) {
    return parserOf(picture).inspect(x, y, LayerReconstructor::edgesOf);
  }

  @Override
  public Frame reconstruct(int number, Stage stage, IntFunction<Frame> frames) {
    Picture picture = stream.picture(number);
    ReferenceFrames references = referencesOf(picture, frames);
    if (stage == Stage.OUTPUT) {
      return LayerReconstructor.decode(parse(number), references).toFrame();
    }
    Samples prediction = Samples.grey(H264State.of(picture).sps().format);
    Samples frame = LayerReconstructor.decodeUnfiltered(parse(number), references, prediction);
    if (stage == Stage.RESIDUAL) {
      frame.subtract(prediction);
    }
    return (stage == Stage.PREDICTION ? prediction : frame).toFrame();
  }

  @Override
  public Decomposition decompose(int number, IntFunction<Frame> frames) {
    return LayerReconstructor.decompose(
        parse(number), referencesOf(stream.picture(number), frames));
  }

  private ReferenceFrames referencesOf(Picture picture, IntFunction<Frame> frames) {
    Map<Integer, Samples> converted = new HashMap<>();
    return Representations.referencesOf(
        picture,
        other -> converted.computeIfAbsent(other, key -> Samples.of(frames.apply(key))),
        bases.usedBy(picture, frames)::get);
  }

  private synchronized LayerStack parse(int picture) {
    LayerStack stack = cache.get(picture);
    if (stack == null) {
      stack = parserOf(picture).parse();
      cache.put(picture, stack);
      if (cache.size() > CACHED_PICTURES) {
        cache.remove(cache.keySet().iterator().next());
      }
    }
    return stack;
  }

  private AccessUnitParser parserOf(int picture) {
    return new AccessUnitParser(
        stream.picture(picture),
        stream,
        (other, plane) -> other < 0 ? null : baseLayers.blocks(other).plane(plane));
  }
}
