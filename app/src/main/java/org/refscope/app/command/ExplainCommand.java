package org.refscope.app.command;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.analysis.Explanations;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.VideoStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Explains a picture or a block in sentences. */
@Command(
    name = "explain",
    description = "Says what a picture did to the buffer, or how a block got its vectors.")
final class ExplainCommand extends StreamCommand {
  private static final Pattern POSITION = Pattern.compile("\\s*(\\d{1,6})\\s*,\\s*(\\d{1,6})\\s*");

  @Option(
      names = "--picture",
      required = true,
      paramLabel = "N",
      converter = Count.class,
      description = "The picture.")
  private int picture;

  @Option(
      names = "--at",
      paramLabel = "X,Y",
      description = "The block at this luma sample of the uncropped picture, or of the field.")
  private @Nullable String at;

  ExplainCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    Picture chosen = requirePicture(stream, picture);
    if (at == null) {
      Explanations.ofPicture(stream, picture).forEach(terminal::println);
      return;
    }
    Matcher position = POSITION.matcher(at);
    if (!position.matches()) {
      throw wrongUsage("--at takes two whole numbers, such as 64,32, not '" + at + "'");
    }
    int x = Integer.parseInt(position.group(1));
    int y = Integer.parseInt(position.group(2));
    BlockAnalyzer analyzer = requireBlocks(stream);
    BlockMap map = analyzer.blocks(picture);
    if (x >= map.width() || y >= map.height()) {
      throw wrongUsage(
          x
              + ","
              + y
              + " is outside picture "
              + picture
              + ", which is "
              + map.width()
              + "x"
              + map.height());
    }
    terminal.println(Explanations.headline(stream.index(), chosen));
    Explanations.ofBlock(analyzer.inspect(picture, x, y)).forEach(terminal::println);
  }
}
