package org.refscope.codec.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Mention;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Structure;
import org.refscope.codec.stream.VideoStream;

/** Finds the block in which two frames first differ. */
final class MismatchFinder {
  /** How far the filters carry a later block's error into the blocks above it and to its left. */
  private static final int FILTER_REACH = 4;

  /** The same in the codecs with slots, whose filters grow with the blocks. */
  private static final int LONG_FILTER_REACH = 8;

  private final Frame own;
  private final Frame other;

  private MismatchFinder(Frame own, Frame other) {
    this.own = own;
    this.other = other;
  }

  static Mismatch find(VideoStream stream, int frame, Frame own, Optional<Frame> other) {
    Picture first = stream.index().pictureShownBy(frame);
    return other
        .filter(known -> Shapes.areAlike(own.format(), known.format()))
        .flatMap(
            known ->
                stream
                    .index()
                    .withOtherField(first)
                    .flatMap(
                        picture ->
                            new MismatchFinder(own, known).in(stream, picture, frame).stream())
                    .findFirst())
        .orElseGet(() -> new Mismatch(frame, first.number(), null, null, listed(first)));
  }

  private Optional<Mismatch> in(VideoStream stream, Picture picture, int frame) {
    FrameFormat format = own.format();
    Structure structure = picture.structure();
    int rowStep = structure.isField() ? 2 : 1;
    Mismatch.Sample anywhere =
        firstIn(new Area(0, 0, format.codedWidth(), format.codedHeight() / rowStep), structure);
    Optional<BlockAnalyzer> analyzer = stream.newBlockAnalyzer();
    if (anywhere == null || analyzer.isEmpty()) {
      return Optional.ofNullable(anywhere)
          .map(found -> new Mismatch(frame, picture.number(), found, null, listed(picture)));
    }
    BlockMap map = analyzer.get().blocks(picture.number());
    List<Area> blocks = new ArrayList<>();
    map.forEachBlock(block -> blocks.add(map.upscaled(block)));
    Mismatch.Sample sample =
        Stream.concat(
                blocks.stream().map(block -> beyondFilterReach(block, picture)), blocks.stream())
            .flatMap(area -> Stream.ofNullable(firstIn(area, structure)))
            .findFirst()
            .orElse(anywhere);
    List<Mismatch> found = new ArrayList<>();
    map.forEachPartition(
        partition -> {
          if (partition.area().contains(map.columnAt(sample.x()), sample.y() / rowStep)) {
            List<Mismatch.Source> used =
                Stream.of(0, 1)
                    .flatMap(list -> Stream.ofNullable(partition.reference(list)))
                    .map(Mismatch.Source::of)
                    .toList();
            found.add(new Mismatch(frame, picture.number(), sample, partition.area(), used));
          }
        });
    return Optional.of(
        found.isEmpty()
            ? new Mismatch(frame, picture.number(), sample, null, listed(picture))
            : found.get(0));
  }

  private static Area beyondFilterReach(Area block, Picture picture) {
    if (picture.buffer() instanceof SlotStep) {
      return new Area(
          block.x(),
          block.y(),
          Math.max(block.width() / 2, block.width() - LONG_FILTER_REACH),
          Math.max(block.height() / 2, block.height() - LONG_FILTER_REACH));
    }
    return new Area(
        block.x(), block.y(), block.width() - FILTER_REACH, block.height() - FILTER_REACH);
  }

  private static List<Mismatch.Source> listed(Picture picture) {
    if (picture.buffer() instanceof MarkingStep step) {
      return step.references().stream().map(Mismatch.Source::of).toList();
    }
    return Stream.ofNullable(picture.buffer())
        .flatMap(step -> step.links().stream())
        .map(
            link ->
                new Mismatch.Source(
                    OptionalInt.of(link.picture()), Mention.of(link.picture(), link.part())))
        .toList();
  }

  /** The first differing sample that is shown, in an area of the frame or of one field. */
  private Mismatch.@Nullable Sample firstIn(Area area, Structure structure) {
    FrameFormat format = own.format();
    int rowStep = structure.isField() ? 2 : 1;
    int parity = structure == Structure.BOTTOM ? 1 : 0;
    for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
      Area part = format.inPlane(plane, area);
      Area crop = format.inPlane(plane, format.crop());
      CroppedPlane ones = new CroppedPlane(own, plane);
      CroppedPlane others = new CroppedPlane(other, plane);
      for (int i = 0; i < part.width() * part.height(); i++) {
        int x = part.x() + i % part.width();
        int row = part.y() + i / part.width();
        int y = row * rowStep + parity;
        if (crop.contains(x, y)
            && ones.at(x - crop.x(), y - crop.y()) != others.at(x - crop.x(), y - crop.y())) {
          return new Mismatch.Sample(
              plane,
              x << format.chroma().shiftX(plane),
              (row << format.chroma().shiftY(plane)) * rowStep + parity,
              ones.at(x - crop.x(), y - crop.y()),
              others.at(x - crop.x(), y - crop.y()));
        }
      }
    }
    return null;
  }
}
