package org.refscope.app.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.spi.Reading;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.play.Steering;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that opens one video track, and ends with warnings about the damage that it met. */
abstract class StreamCommand implements Callable<Integer> {
  private static final int MAX_WARNINGS = 10;

  final Terminal terminal;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "The video.")
  private Path file;

  @Option(
      names = "--track",
      paramLabel = "STREAM",
      converter = Count.class,
      description = "The stream number of the video track (default: the first).")
  private @Nullable Integer track;

  @Mixin private InputFlags flags;

  StreamCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract void run(VideoStream stream);

  /** Refuses wrong usage before any file is opened. */
  void checkUsage() {}

  /** How a file with stored maps is read. */
  Reading reading() {
    return Reading.HEADERS;
  }

  @Override
  public final Integer call() {
    checkUsage();
    InputOptions options = track == null ? flags.options() : flags.options().withStream(track);
    runOn(new InputFile(file, options));
    return CommandLine.ExitCode.OK;
  }

  final void runOn(InputFile input) {
    file = input.path();
    Steering.run(input, reading(), this::runAndWarn);
  }

  private void runAndWarn(VideoStream stream) {
    try {
      run(stream);
    } finally {
      terminal.flush();
    }
    List<Problem> problems = stream.index().problems();
    PictureNames names = stream.index().names();
    for (Problem problem : problems.subList(0, Math.min(problems.size(), MAX_WARNINGS))) {
      names.awaitUpTo(problem.picture());
      terminal.tell("warning: " + file + ": " + names.describe(problem));
    }
    if (problems.size() > MAX_WARNINGS) {
      terminal.tell(
          "warning: "
              + file
              + ": "
              + (problems.size() - MAX_WARNINGS)
              + " more; 'refscope pictures' lists those in the headers");
    }
  }

  final ParameterException wrongUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** The one of a stream's own choices that an option names. */
  final <T> T choose(String option, String typed, List<T> choices, Function<T, String> keys) {
    return choices.stream()
        .filter(choice -> keys.apply(choice).equalsIgnoreCase(typed))
        .findFirst()
        .orElseThrow(
            () ->
                wrongUsage(
                    option
                        + ": '"
                        + typed
                        + "' is none of "
                        + choices.stream().map(keys).collect(Collectors.joining(", "))));
  }

  /** Waits for the whole index, with a progress bar. */
  final StreamIndex wholeIndex(VideoStream stream) {
    StreamIndex index = stream.index();
    try (Progress progress = terminal.progress("Indexing")) {
      index.awaitComplete(progress::set);
    }
    return index;
  }

  /** The picture that the user named, once it and its references have their names. */
  final Picture requirePicture(VideoStream stream, TypedPicture typed) {
    try {
      int number = typed.await(stream.index(), () -> false);
      stream.index().names().awaitUpTo(number);
      return stream.index().picture(number);
    } catch (TypedPicture.AbsentException absent) {
      throw wrongUsage(String.valueOf(absent.getMessage()));
    }
  }

  final void requireFrame(VideoStream stream, int number) {
    if (!stream.index().awaitFrame(number)) {
      throw wrongUsage(
          "there is no frame "
              + number
              + ": "
              + file
              + " has frames 0 to "
              + (stream.index().frameCount() - 1));
    }
  }

  final BlockAnalyzer requireBlocks(VideoStream stream) {
    return stream
        .newBlockAnalyzer()
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "blocks are not analysed for "
                        + stream.track().codec()
                        + ", which has "
                        + stream.depth().label()
                        + " depth"
                        + stream.whyNoBlocks().map(reason -> ". " + reason).orElse("")));
  }
}
