package org.refscope.codec.format.h264.decode;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.refscope.codec.format.h264.parse.ParsedPicture;
import org.refscope.codec.format.h264.parse.PictureParser;
import org.refscope.codec.format.h264.reconstruct.MacroblockEdges;
import org.refscope.codec.format.h264.reconstruct.Reconstructor;
import org.refscope.codec.format.h264.reconstruct.ReferenceFrames;
import org.refscope.codec.format.h264.reconstruct.Samples;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.MeasuredBlocks;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;

/**
 * Parses single H.264 pictures on demand, and the co-located pictures that they turn out to need.
 */
public final class H264Analyzer implements BlockAnalyzer {
  /**
   * A parsed macroblock takes about 200 bytes and its coefficients; this is 12 pictures of 1080p.
   */
  private static final int CACHED_MACROBLOCKS = 100_000;

  private static final int MIN_CACHED_PICTURES = 4;
  private static final int MAX_CACHED_PICTURES = 64;

  /** B pictures that are each other's co-located pictures can form a chain of any length. */
  private static final int MAX_NESTING = 16;

  /** Unwinds a chain that is too deep, naming the picture to parse first. */
  private static final class ParseFirst extends RuntimeException {
    final int picture;

    ParseFirst(int picture) {
      super(null, null, false, false);
      this.picture = picture;
    }
  }

  private final CodedPictures stream;
  private final Map<Integer, ParsedPicture> cache = new LinkedHashMap<>(16, 0.75f, true);
  private int nesting;

  public H264Analyzer(CodedPictures stream) {
    this.stream = stream;
  }

  @Override
  public synchronized ParsedPicture blocks(int picture) {
    Deque<Integer> wanted = new ArrayDeque<>(List.of(picture));
    while (true) {
      try {
        ParsedPicture parsed = parse(wanted.element());
        wanted.pop();
        if (wanted.isEmpty()) {
          return parsed;
        }
      } catch (ParseFirst deep) {
        wanted.push(deep.picture);
      }
    }
  }

  @Override
  public void check(int picture) {
    new PictureParser(stream.picture(picture), stream, (other, plane) -> null).parse();
  }

  @Override
  public synchronized MeasuredBlocks measure(int picture) {
    SyntaxTrace trace = SyntaxTrace.counting();
    ParsedPicture parsed = parserOf(picture).tracedBy(trace).parse();
    remember(picture, parsed);
    return new MeasuredBlocks(parsed, trace.bitsByKind());
  }

  @Override
  public BlockReport inspect(int picture, int x, int y) {
    SyntaxTrace trace = SyntaxTrace.listing();
    BlockReport report = parserOf(picture).tracedBy(trace).inspect(x, y);
    return report.with(
        new BlockReport.Coding(
            trace.elements(), MacroblockEdges.of(blocks(picture), report.block())));
  }

  @Override
  public Frame reconstruct(int number, Stage stage, IntFunction<Frame> frames) {
    Picture picture = stream.picture(number);

    FrameFormat format = H264State.of(picture).sps().format;
    Samples frame = Samples.grey(format);
    Samples prediction = Samples.grey(format);
    ReferenceFrames references = referencesOf(picture, frames);
    if (stage == Stage.OUTPUT) {
      Reconstructor.decode(blocks(number), references, frame);
    } else {
      Reconstructor.decodeUnfiltered(blocks(number), references, frame, prediction);
    }
    if (stage == Stage.RESIDUAL) {
      frame.subtract(prediction);
    }
    Samples result = stage == Stage.PREDICTION ? prediction : frame;
    if (picture.structure().isField()) {
      result.doubleField(picture.structure());
    }
    return result.toFrame();
  }

  @Override
  public Decomposition decompose(int number, IntFunction<Frame> frames) {
    Picture picture = stream.picture(number);
    return Reconstructor.decompose(
        blocks(number), referencesOf(picture, frames), H264State.of(picture).sps().format);
  }

  private static ReferenceFrames referencesOf(Picture picture, IntFunction<Frame> frames) {
    Map<Integer, Samples> converted = new HashMap<>();
    return new ReferenceFrames(
        picture,
        H264State.of(picture).sps().format,
        start -> converted.computeIfAbsent(start, key -> Samples.of(frames.apply(key))));
  }

  private PictureParser parserOf(int picture) {
    return new PictureParser(
        stream.picture(picture),
        stream,
        (other, plane) -> other < 0 ? null : blocks(other).plane(plane));
  }

  private ParsedPicture parse(int picture) {
    ParsedPicture parsed = cache.get(picture);
    if (parsed != null) {
      return parsed;
    }
    if (nesting == MAX_NESTING) {
      throw new ParseFirst(picture);
    }
    nesting++;
    try {
      parsed =
          new PictureParser(
                  stream.picture(picture),
                  stream,
                  (other, plane) -> other < 0 ? null : parse(other).plane(plane))
              .parse();
    } finally {
      nesting--;
    }
    remember(picture, parsed);
    return parsed;
  }

  private void remember(int picture, ParsedPicture parsed) {
    cache.put(picture, parsed);
    int room =
        Math.max(
            MIN_CACHED_PICTURES,
            Math.min(
                MAX_CACHED_PICTURES,
                CACHED_MACROBLOCKS / (parsed.width() * parsed.height() / 256)));
    while (cache.size() > room) {
      cache.remove(cache.keySet().iterator().next());
    }
  }
}
