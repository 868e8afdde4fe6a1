package org.refscope.codec.format.hevc.decode;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.parse.MotionField;
import org.refscope.codec.format.hevc.parse.PictureParser;
import org.refscope.codec.format.hevc.reconstruct.Reconstructor;
import org.refscope.codec.format.hevc.reconstruct.UnitEdges;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.MeasuredBlocks;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Stage;

/**
 * Parses single HEVC pictures on demand, after the chain of co-located pictures that lends them
 * vectors.
 */
public final class HevcAnalyzer implements BlockAnalyzer {
  /** About 450 pictures of 1080p. */
  private static final long MOTION_BUDGET_BYTES = 64L << 20;

  private static final int CACHED_MAPS = 3;

  private final CodedPictures stream;
  private final Map<Integer, CodingMap> maps = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Integer, MotionField> motion = new LinkedHashMap<>(16, 0.75f, true);

  public HevcAnalyzer(CodedPictures stream) {
    this.stream = stream;
  }

  @Override
  public synchronized CodingMap blocks(int picture) {
    CodingMap map = maps.get(picture);
    if (map == null) {
      map = parserOf(picture).parse(motionLentTo(picture));
      maps.put(picture, map);
      trim(maps, CACHED_MAPS);
      remember(map);
    }
    return map;
  }

  @Override
  public void check(int picture) {
    parserOf(picture).parse(null);
  }

  @Override
  public synchronized MeasuredBlocks measure(int picture) {
    SyntaxTrace trace = SyntaxTrace.counting();
    CodingMap map = parserOf(picture).tracedBy(trace).parse(motionLentTo(picture));
    remember(map);
    return new MeasuredBlocks(map, trace.bitsByKind());
  }

  @Override
  public BlockReport inspect(int picture, int x, int y) {
    SyntaxTrace trace = SyntaxTrace.listing();
    BlockReport report = parserOf(picture).tracedBy(trace).inspect(motionLentTo(picture), x, y);
    return report.with(
        new BlockReport.Coding(trace.elements(), UnitEdges.of(blocks(picture), report.block())));
  }

  @Override
  public Frame reconstruct(int picture, Stage stage, IntFunction<Frame> frames) {
    return Reconstructor.reconstruct(blocks(picture), stage, frames);
  }

  @Override
  public Decomposition decompose(int picture, IntFunction<Frame> frames) {
    return Reconstructor.decompose(blocks(picture), frames);
  }

  private PictureParser parserOf(int picture) {
    return new PictureParser(stream.picture(picture), stream);
  }

  private synchronized @Nullable MotionField motionLentTo(int number) {
    Deque<Picture> chain = new ArrayDeque<>();
    int lender = lenderOf(number);
    for (; lender != Needs.NONE && !motion.containsKey(lender); lender = lenderOf(lender)) {
      chain.push(stream.picture(lender));
    }
    MotionField field = motion.get(lender);
    for (Picture earlier : chain) {
      field = remember(new PictureParser(earlier, stream).parse(field));
    }
    return field;
  }

  /** The co-located picture, unless it is intra and so has nothing to lend. */
  private int lenderOf(int picture) {
    int collocated = HevcState.of(stream.picture(picture)).otherNeeds().collocated();
    return collocated == Needs.NONE || stream.picture(collocated).type() == PictureType.I
        ? Needs.NONE
        : collocated;
  }

  private MotionField remember(CodingMap map) {
    MotionField field = new MotionField(map);
    motion.put(map.picture().number(), field);
    trim(motion, MOTION_BUDGET_BYTES / field.sizeBytes());
    return field;
  }

  private static void trim(Map<Integer, ?> cache, long room) {
    while (cache.size() > room) {
      cache.remove(cache.keySet().iterator().next());
    }
  }
}
