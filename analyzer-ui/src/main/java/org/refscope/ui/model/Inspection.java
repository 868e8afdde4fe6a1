package org.refscope.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.RgbConverter;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.codec.study.explain.FrameViews;

/**
 * The block that was clicked.
 *
 * @param picture the picture that it was clicked in
 * @param outline where the partition lies in the finished frame or field
 * @param blockName what its codec calls a block
 * @param report its syntax and derivation
 * @param samples the partition's finished samples
 * @param own the partition with a margin, as an image
 * @param sources for each of the report's vectors, the area it points to with the same margin
 */
public record Inspection(
    int picture,
    Area outline,
    String blockName,
    BlockReport report,
    Frame samples,
    RgbImage own,
    List<Optional<RgbImage>> sources) {
  public static final int MARGIN = 8;

  /** A position in the uncropped frame, in luma samples. */
  public record Position(int x, int y) {
    public Position plus(int across, int down) {
      return new Position(x + across, y + down);
    }
  }

  static @Nullable Inspection of(
      Session session,
      Picture selected,
      BlockMap blocks,
      Position at,
      RgbConverter converter,
      IntFunction<Frame> frames) {
    Picture picture = blocks.picture();
    int y = picture.structure().isField() ? at.y() / 2 : at.y();
    if (at.x() >= blocks.upscaledWidth() || y >= blocks.height()) {
      return null;
    }
    BlockReport report =
        Explanations.inspect(
            session.index().names(),
            session.analyzer().orElseThrow(),
            picture.number(),
            blocks.columnAt(at.x()),
            y,
            frames);
    Frame frame = frames.apply(picture.frameStart());
    List<Optional<RgbImage>> sources =
        report.motion().stream()
            .map(motion -> sourceOf(motion, frames).map(converter::convert))
            .toList();
    Area samples = blocks.upscaled(report.samples());
    return new Inspection(
        selected.number(),
        blocks.upscaled(report.partition()),
        blocks.blockName(),
        report,
        FrameViews.cut(frame, report.structure(), samples),
        converter.convert(FrameViews.cut(frame, report.structure(), withMargin(samples))),
        sources);
  }

  /** What a vector points to; empty if its reference is missing. */
  private static Optional<Frame> sourceOf(BlockReport.Motion motion, IntFunction<Frame> frames) {
    BlockReference reference = motion.reference();
    if (reference == null || !reference.exists()) {
      return Optional.empty();
    }
    Frame frame = frames.apply(reference.frameStart());
    return Optional.of(FrameViews.cut(frame, reference.structure(), withMargin(motion.source())));
  }

  private static Area withMargin(Area area) {
    return new Area(
        area.x() - MARGIN,
        area.y() - MARGIN,
        area.width() + 2 * MARGIN,
        area.height() + 2 * MARGIN);
  }
}
