package org.refscope.app.command;

import java.nio.file.Path;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.samples.SampleExport;
import org.refscope.codec.support.RequestException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a picture's samples at one stage of decoding, as numbers. */
@Command(description = "Writes a picture's prediction, residual or unfiltered samples as numbers.")
final class SamplesCommand extends StreamCommand {

  @Mixin private PictureOption which;

  @Mixin private ViewOption view;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .csv file, or a .yuv or .raw file; a raw residual is signed 16-bit.")
  private Path output;

  SamplesCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkUsage() {
    try {
      SampleExport.checkName(output);
    } catch (RequestException wrong) {
      throw wrongUsage(String.valueOf(wrong.getMessage()));
    }
  }

  @Override
  void run(VideoStream stream) {
    Stage stage = view.in(stream, this);
    Picture picture = requirePicture(stream, which.typed);
    try (FrameSource frames =
        new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES)) {
      if (stage != Stage.OUTPUT) {
        requireBlocks(stream);
      }
      terminal.println(SampleExport.save(frames, picture, stage, output));
    }
  }
}
