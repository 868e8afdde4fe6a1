package org.refscope.app.command;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints every block's vectors as CSV. */
@Command(description = "Prints each block's vectors as CSV, in quarter samples.")
final class VectorsCommand extends StreamCommand {

  @Option(
      names = "--picture",
      paramLabel = "N",
      converter = PictureReader.class,
      description = "Only this picture.")
  private @Nullable TypedPicture picture;

  VectorsCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    BlockAnalyzer analyzer = requireBlocks(stream);
    IntStream numbers =
        picture != null
            ? IntStream.of(requirePicture(stream, picture).number())
            : IntStream.iterate(0, stream.index()::awaitPicture, number -> number + 1)
                .filter(number -> stream.index().picture(number).access().decodable());
    terminal.println(VectorRows.HEADINGS);
    try (InOrder<BlockMap> maps = new InOrder<>("parse", 1, new VectorRows(terminal)::print)) {
      numbers
          .filter(number -> hasBlocks(stream.index().picture(number)))
          .forEach(number -> maps.add(() -> analyzer.blocks(number)));
    }
  }

  private static boolean hasBlocks(Picture picture) {
    return picture.showsPicture().isEmpty() && !picture.isNotCoded();
  }
}
