package org.refscope.codec.format.slots;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.MeasuredBlocks;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.ResidualPlanes;
import org.refscope.codec.model.Stage;

/**
 * Stands before a codec's own analyzer, which thus meets only decodable pictures that have blocks.
 * A header that shows an earlier picture has that picture's blocks and samples, but no bits of it.
 */
final class SlotAnalyzer implements BlockAnalyzer {
  private final CodedPictures stream;
  private final BlockAnalyzer own;

  SlotAnalyzer(CodedPictures stream, BlockAnalyzer own) {
    this.stream = stream;
    this.own = own;
  }

  @Override
  public BlockMap blocks(int picture) {
    Picture coded = codedBehind(picture);
    if (coded.access().decodable()) {
      return own.blocks(coded.number());
    }
    FrameFormat format = formatOf(coded);
    return new UnreadBlocks(coded, format.codedWidth(), format.codedHeight());
  }

  @Override
  public boolean parsesInChains() {
    return true;
  }

  @Override
  public void prepare(int picture, BooleanSupplier cancelled) {
    Picture coded = codedBehind(picture);
    if (coded.access().decodable()) {
      own.prepare(coded.number(), cancelled);
    }
  }

  @Override
  public void check(int picture) {
    if (hasOwnBlocks(picture)) {
      own.check(picture);
    }
  }

  @Override
  public MeasuredBlocks measure(int picture) {
    if (hasOwnBlocks(picture)) {
      return own.measure(picture);
    }
    Picture header = stream.picture(picture);
    return new MeasuredBlocks(
        header.showsPicture().isPresent() ? new UnreadBlocks(header, 0, 0) : blocks(picture),
        Map.of());
  }

  @Override
  public BlockReport inspect(int picture, int x, int y) {
    Picture coded = codedBehind(picture);
    return coded.access().decodable()
        ? own.inspect(coded.number(), x, y)
        : BlockReport.ofLost(
            formatOf(coded).crop(),
            new BlockReport.Step(
                "The picture cannot be decoded, so none of its blocks is known.", "frame header"));
  }

  @Override
  public Frame reconstruct(int picture, Stage stage, IntFunction<Frame> frames) {
    Picture coded = codedBehind(picture);
    return coded.access().decodable()
        ? own.reconstruct(coded.number(), stage, frames)
        : Frame.grey(formatOf(coded));
  }

  @Override
  public Decomposition decompose(int picture, IntFunction<Frame> frames) {
    Picture coded = codedBehind(picture);
    if (coded.access().decodable()) {
      return own.decompose(coded.number(), frames);
    }
    Frame grey = Frame.grey(formatOf(coded));
    return new Decomposition(grey, new ResidualPlanes(grey.format()), grey);
  }

  private boolean hasOwnBlocks(int number) {
    Picture picture = stream.picture(number);
    return picture.access().decodable() && picture.showsPicture().isEmpty();
  }

  private Picture codedBehind(int number) {
    Picture picture = stream.picture(number);
    return picture.access().decodable()
        ? stream.picture(picture.showsPicture().orElse(number))
        : picture;
  }

  /** Its own header cannot be trusted, so it takes the size of the nearest decodable picture. */
  private FrameFormat formatOf(Picture unread) {
    int number = unread.number();
    return Stream.concat(
            IntStream.iterate(number, earlier -> earlier >= 0, earlier -> earlier - 1)
                .mapToObj(stream::picture),
            IntStream.iterate(number + 1, later -> stream.find(later) != null, later -> later + 1)
                .mapToObj(stream::picture))
        .filter(picture -> picture.access().decodable())
        .map(picture -> requireNonNull(picture.format()))
        .findFirst()
        .orElseThrow();
  }
}
