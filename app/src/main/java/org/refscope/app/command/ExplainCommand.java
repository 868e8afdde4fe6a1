package org.refscope.app.command;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.Explanations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Explains a picture or a block in sentences. */
@Command(description = "Says what a picture did to the buffer, or how a block got its vectors.")
final class ExplainCommand extends StreamCommand {
  @Mixin private PictureOption which;

  @Option(
      names = "--at",
      paramLabel = "X,Y",
      converter = Pair.Reader.class,
      description = "The block at this luma sample of the uncropped picture, or of the field.")
  private @Nullable Pair at;

  ExplainCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    Picture chosen = requirePicture(stream, which.typed);
    int picture = chosen.number();
    PictureNames names = stream.index().names();
    if (at == null) {
      Explanations.ofPicture(stream, picture).forEach(terminal::println);
      return;
    }
    int x = at.x();
    int y = at.y();
    BlockAnalyzer analyzer = requireBlocks(stream);
    BlockMap map = analyzer.blocks(picture);
    if (x >= map.width() || y >= map.height()) {
      throw wrongUsage(
          x
              + ","
              + y
              + " is outside "
              + names.of(picture)
              + ", which is "
              + map.width()
              + "x"
              + map.height());
    }
    terminal.println(Explanations.headline(stream.index(), chosen));
    try (FrameSource frames =
        new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES)) {
      Explanations.ofBlock(
              names,
              Explanations.inspect(names, analyzer, picture, x, y, frames::frame),
              map.blockName(),
              stream.index().vocabulary().blocks())
          .forEach(terminal::println);
    }
  }
}
