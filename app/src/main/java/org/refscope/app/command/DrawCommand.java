package org.refscope.app.command;

import java.nio.file.Path;
import java.util.Locale;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.drawing.Svg;
import org.refscope.ui.export.BufferDrawing;
import org.refscope.ui.export.TimelineDrawing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Saves the timeline or the buffer as SVG. */
@Command(description = "Saves the timeline around a picture, or its buffer, as SVG.")
final class DrawCommand extends StreamCommand {
  @Mixin private PictureOption picture;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.svg",
      description = "The drawing.")
  private Path output;

  @Option(names = "--buffer", description = "Draw the buffer, not the timeline.")
  private boolean buffer;

  @Option(
      names = "--frames",
      paramLabel = "K",
      converter = Count.class,
      description = "How many frames the timeline spans (default: ${DEFAULT-VALUE}).")
  private int frames = TimelineDrawing.USUAL_FRAMES;

  DrawCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkUsage() {
    if (frames == 0 || !output.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw wrongUsage(
          frames == 0 ? "--frames must be at least 1" : "the output must end in .svg: " + output);
    }
  }

  @Override
  void run(VideoStream stream) {
    wholeIndex(stream);
    Picture selected = requirePicture(stream, picture.typed);
    Svg drawing =
        buffer ? BufferDrawing.of(stream, selected) : TimelineDrawing.of(stream, selected, frames);
    drawing.save(output, stream.file());
  }
}
