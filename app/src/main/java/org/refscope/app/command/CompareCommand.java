package org.refscope.app.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Layering;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.compare.Comparison;
import org.refscope.codec.study.compare.Counterpart;
import org.refscope.codec.study.compare.Mismatch;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.MissingLayerException;
import org.refscope.ui.export.Tables;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares a stream with another, or with another decoder's output. */
@Command(
    description =
        "Gives PSNR and SSIM for each frame, and the first difference in decode order. Exits with 1 if there is one.")
final class CompareCommand implements Callable<Integer> {
  private static final int DIFFERENT = 1;

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "A", description = "The stream.")
  private Path first;

  @Parameters(
      index = "1",
      paramLabel = "B",
      description = "Another stream, a .y4m or .yuv file, or a list of MD5 hashes.")
  private Path second;

  @Option(
      names = "--engine",
      paramLabel = "auto|own|ffmpeg",
      description = "The decoder for A (default: auto).")
  private Engine engine = Engine.AUTO;

  @Option(
      names = "--format",
      paramLabel = "text|csv|json",
      description = "The format (default: text).")
  private TableFormat format = TableFormat.TEXT;

  @Mixin private InputFlags flags;

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    InputOptions options = flags.options();
    boolean swapped = Counterpart.isBetterSwapped(first, second, options);
    try (VideoStream stream = open(swapped ? second : first, swapped ? first : second, options);
        Counterpart other = Counterpart.open(swapped ? first : second, options)) {
      Comparison comparison;
      try (Progress progress = terminal.progress("Comparing")) {
        comparison = Comparison.of(stream, engine, other, progress::set);
      }
      print(stream, comparison);
      return comparison.same() ? CommandLine.ExitCode.OK : DIFFERENT;
    }
  }

  /** The chosen layer is of each file that has it, and one of the two must. */
  private static VideoStream open(Path file, Path other, InputOptions options) {
    try {
      return VideoStream.open(file, options);
    } catch (MissingLayerException absent) {
      try {
        VideoStream.open(other, options).close();
      } catch (InputException unusable) {
        throw absent;
      }
      return VideoStream.open(file, options.withLayer(Layering.Layer.BASE));
    }
  }

  private void print(VideoStream stream, Comparison comparison) {
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    facts.put("same", comparison.same());
    facts.put("cause", comparison.cause());
    facts.put(
        "firstMismatch", comparison.mismatch() == null ? null : factsOf(comparison.mismatch()));
    try {
      format.print(
          terminal, Tables.ofComparison(stream.index(), comparison), comparison.sentences(), facts);
      terminal.flush();
    } catch (Terminal.ClosedException closed) {
      // A reader that has seen enough must not turn a difference into success.
      return;
    }
    if (format == TableFormat.CSV && !comparison.same()) {
      comparison.sentences().forEach(terminal::tell);
    }
    stream.index().problems().stream()
        .findFirst()
        .ifPresent(
            problem ->
                terminal.tell(
                    "warning: " + stream.file() + ": " + stream.index().names().describe(problem)));
  }

  private static Map<String, Object> factsOf(Mismatch mismatch) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("picture", mismatch.picture());
    facts.put("frame", mismatch.frame());
    Mismatch.Sample sample = mismatch.sample();
    if (sample != null) {
      facts.put("plane", sample.planeName());
      facts.put("x", sample.x());
      facts.put("y", sample.y());
    }
    Area block = mismatch.block();
    if (block != null) {
      facts.put("block", List.of(block.x(), block.y(), block.width(), block.height()));
    }
    facts.put(
        "references",
        mismatch.references().stream()
            .flatMap(source -> source.picture().stream().boxed())
            .distinct()
            .toList());
    return facts;
  }
}
