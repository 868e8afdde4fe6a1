package org.refscope.app.command;

import java.nio.file.Path;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.export.PlainStreams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Saves a track as an ordinary file. */
@Command(description = "Saves the video stream of a capture or a container as an ordinary file.")
final class ExtractCommand extends StreamCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description =
          "An elementary stream or IVF file; for MPEG-TS in a capture, also a name that ends in .ts.")
  private Path output = Path.of("");

  ExtractCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    wholeIndex(stream);
    try (Progress progress = terminal.progress("Saving")) {
      PlainStreams.save(stream, output, progress::set);
    }
  }
}
