package org.refscope.app.command;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.spi.Reading;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.play.FrameSequence;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Steering;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.simd.Contender;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Decodes frames, through the player's own seeking code. */
@Command(description = "Decodes frames to hashes, .y4m, .yuv or numbered .png files.")
final class DecodeCommand extends StreamCommand {

  @Option(names = "--hashes", description = "Print display,width,height,md5 for each frame.")
  private boolean hashes;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A .y4m or .yuv file, or NAME.png for NAME-000000.png and so on.")
  private @Nullable Path output;

  @Option(
      names = "--engine",
      paramLabel = "auto|own|ffmpeg",
      description = "The decoder (default: auto, which is FFmpeg wherever it can).")
  private Engine engine = Engine.AUTO;

  @Mixin private FrameRange range;

  @Option(names = "--reverse", description = "Give the same frames last to first.")
  private boolean reverse;

  @Option(
      names = "--base-layer",
      description = "Decode a lab stream as if all its enhancement were removed.")
  private boolean baseLayer;

  /** A run that falls back from the maps to the headers does not print these again. */
  private int hashesPrinted;

  DecodeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkUsage() {
    if (hashes == (output != null)) {
      throw wrongUsage("give either --hashes or -o OUT");
    }
    if (output != null && !FrameFiles.knowsFormatOf(output)) {
      throw wrongUsage("the output must end in .y4m, .yuv or .png: " + output);
    }
  }

  /** A straight decode of everything also holds every header against its map. */
  @Override
  Reading reading() {
    return new Reading(reverse || range.from > 0 || range.count < Integer.MAX_VALUE, baseLayer);
  }

  @Override
  void run(VideoStream stream) {
    StreamIndex index = stream.index();
    if (baseLayer && stream.options().choosesLayer()) {
      throw wrongUsage("give either --base-layer or --layer");
    }
    index.awaitFrame(range.from);
    Steering.confirm(stream);
    requireFrame(stream, range.from);
    // Even if FFmpeg starts: our decoder may take over at any picture, and MD5 has kernels too.
    if (isLong(stream)) {
      Contender.expectLongWork();
    }
    if (output == null) {
      printHashes(stream);
      return;
    }
    try (FrameFiles files = new FrameFiles(output, stream);
        Progress progress = terminal.progress("Decoding")) {
      decode(
          stream,
          0,
          shown -> {
            files.write(shown.number(), shown.frame());
            double share =
                (double) (shown.number() - range.from)
                    / Math.min(range.count, index.frameCount() - range.from);
            progress.set(reverse ? 1 - share : share);
          });
      files.commit();
    }
  }

  private boolean isLong(VideoStream stream) {
    FrameFormat format = stream.sequence().format();
    long frames =
        Contender.WORTHWHILE_SAMPLES / ((long) format.codedWidth() * format.codedHeight());
    return range.count > frames && stream.index().awaitFrame(Math.toIntExact(range.from + frames));
  }

  private void printHashes(VideoStream stream) {
    try (HashLines lines = new HashLines(terminal)) {
      decode(
          stream,
          hashesPrinted,
          shown -> {
            hashesPrinted++;
            lines.add(shown);
          });
    }
  }

  private void decode(VideoStream stream, int skipped, Consumer<FrameSequence.Shown> receiver) {
    StreamIndex index = stream.index();
    int from = range.from;
    IntStream numbers =
        IntStream.iterate(from, index::awaitFrame, frame -> frame + 1).limit(range.count);
    if (reverse) {
      int end = from + (int) numbers.count();
      numbers = IntStream.range(from, end).map(frame -> from + end - 1 - frame);
    }

    boolean warned = engine != Engine.FFMPEG;
    try (FrameSource source = FrameSource.forOnePass(stream, engine, reverse);
        FrameSequence frames =
            new FrameSequence(source, numbers.skip(skipped), reverse, () -> false)) {
      for (FrameSequence.Shown shown = frames.next(); shown != null; shown = frames.next()) {
        Steering.confirm(stream);
        if (!warned && !stream.suitsFfmpeg(index.pictureOfFrame(shown.number()))) {
          warned = true;
          terminal.tell(
              "warning: from frame "
                  + shown.number()
                  + " on, the stream uses tools that FFmpeg does not decode exactly; use --engine own");
        }
        receiver.accept(shown);
      }
    }
    Steering.confirm(stream);
  }
}
