package org.refscope.codec.study.findings;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Reads every picture's data, so that damage which no header shows is reported to the index. */
public final class DecodingCheck {
  private static final FrameDecoder.Output DISCARD =
      new FrameDecoder.Output() {
        @Override
        public void accept(int frameStart, Frame frame) {}

        @Override
        public boolean wants(int frameStart) {
          return false;
        }
      };

  private DecodingCheck() {}

  /** {@code progress} hears the share that is done. Returns false if it was cancelled. */
  public static boolean run(
      VideoStream stream, DoubleConsumer progress, BooleanSupplier cancelled) {
    StreamIndex index = stream.index();
    index.awaitComplete();
    Optional<BlockAnalyzer> parser = stream.newBlockAnalyzer();
    // With no hashes to compare, pixels would tell nothing that parsing does not.
    if (stream.depth() == Depth.BLOCKS && parser.isPresent() && !stream.mayHavePictureHashes()) {
      return visit(index, picture -> parser.get().check(picture.number()), progress, cancelled);
    }
    try (FrameDecoder decoder = stream.newOwnDecoder().orElseGet(stream::newFfmpegDecoder)) {
      boolean finished =
          visit(
              index,
              picture -> {
                if (stream.whyNoPixels(picture).isEmpty()) {
                  decoder.decode(picture, DISCARD);
                }
              },
              progress,
              cancelled);
      decoder.drain(DISCARD);
      return finished;
    }
  }

  private static boolean visit(
      StreamIndex index,
      Consumer<Picture> reader,
      DoubleConsumer progress,
      BooleanSupplier cancelled) {
    for (int number = 0; number < index.pictureCount(); number++) {
      if (cancelled.getAsBoolean()) {
        return false;
      }
      Picture picture = index.picture(number);
      if (picture.access().decodable() && !picture.access().isRepeat()) {
        reader.accept(picture);
      }
      progress.accept((number + 1.0) / index.pictureCount());
    }
    return true;
  }
}
