package org.refscope.app.command;

import java.nio.file.Path;
import java.util.Iterator;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.study.experiments.sandbox.TestStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a structure as a test stream for decoders. */
@Command(
    description =
        "Makes an H.264 or HEVC test stream of a structure, with its frames' hashes in OUT.md5.",
    sortOptions = false)
final class MakeCommand implements Runnable {
  /** The codecs that can be made. */
  static final class Codecs implements Iterable<String>, CommandLine.ITypeConverter<StreamMaker> {
    @Override
    public Iterator<String> iterator() {
      return TestStream.makers().stream().map(StreamMaker::id).iterator();
    }

    @Override
    public StreamMaker convert(String id) {
      return TestStream.makers().stream()
          .filter(maker -> maker.id().equalsIgnoreCase(id))
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "'" + id + "' is not " + String.join(" or ", this)));
    }
  }

  private final Terminal terminal;

  @Option(
      names = "--structure",
      required = true,
      paramLabel = "TEXT",
      description = "Pictures in decode order, such as \"R0[long=0] P1 R5 B3 b2 b4\".")
  private String structure;

  @Option(
      names = "--codec",
      required = true,
      paramLabel = "h264|hevc",
      converter = Codecs.class,
      completionCandidates = Codecs.class,
      description = "The codec.")
  private StreamMaker maker;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write, as an Annex B byte stream.")
  private Path output;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      converter = Pair.Reader.class,
      description =
          "The frame size (default: "
              + TestStream.USUAL_WIDTH
              + "x"
              + TestStream.USUAL_HEIGHT
              + ").")
  private Pair size = new Pair(TestStream.USUAL_WIDTH, TestStream.USUAL_HEIGHT);

  @Option(
      names = "--references",
      paramLabel = "N",
      description = "Room in the buffer (default: 4).")
  private int references = 4;

  MakeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {

    String summary;
    try (Progress progress = terminal.progress("Making")) {
      summary =
          TestStream.write(
              new TestStream.Order(structure, references, maker, size.x(), size.y(), output),
              progress::set);
    }
    terminal.println(summary);
    terminal.flush();
  }
}
