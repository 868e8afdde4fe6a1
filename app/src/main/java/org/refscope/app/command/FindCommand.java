package org.refscope.app.command;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Severity;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.findings.Findings;
import org.refscope.codec.study.findings.TimelineSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Searches the timeline. */
@Command(description = "Lists the pictures of some sort, one number a line.")
final class FindCommand extends StreamCommand {
  @Parameters(
      index = "1",
      paramLabel = "WHAT",
      description =
          "long-term, list-modification, error (in the headers), or a kind of picture such as IDR, KEY or hidden.")
  private String what = "";

  @Option(
      names = "--from",
      paramLabel = "N",
      converter = PictureReader.class,
      description = "The first picture to look at (default: 0).")
  private TypedPicture from = TypedPicture.FIRST;

  FindCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    int first = requirePicture(stream, from).number();
    StreamIndex index = wholeIndex(stream);
    Predicate<Picture> wanted =
        switch (what) {
          case "long-term" -> TimelineSearch::marksLongTerm;
          case "list-modification" -> TimelineSearch::modifiesLists;
          case "error" -> TimelineSearch.having(Findings.of(stream), Severity.ERROR);
          default -> ofKind(index);
        };
    IntStream.range(first, index.pictureCount())
        .filter(number -> wanted.test(index.picture(number)))
        .forEach(number -> terminal.println(String.valueOf(number)));
  }

  private Predicate<Picture> ofKind(StreamIndex index) {
    List<String> kinds = TimelineSearch.kinds(index);
    if (kinds.stream().noneMatch(what::equalsIgnoreCase)) {
      throw wrongUsage(
          "'"
              + what
              + "' is none of long-term, list-modification, error and this stream's kinds of picture: "
              + String.join(", ", kinds));
    }
    return TimelineSearch.ofKind(what);
  }
}
