package org.refscope.codec.study.experiments.sandbox;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.refscope.codec.format.Formats;
import org.refscope.codec.format.lab.plan.StructureScript;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.format.spi.Inexpressible;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.files.PendingFile;

/** Writes a structure as a stream of a standard codec, with its frames' hashes beside it. */
public final class TestStream {
  public static final int USUAL_WIDTH = 640;
  public static final int USUAL_HEIGHT = 360;

  /**
   * What to make.
   *
   * @param structure its text
   * @param references the room in the buffer
   * @param maker the codec's writer
   * @param width of the frames
   * @param height of the frames
   * @param output the stream's file
   */
  public record Order(
      String structure, int references, StreamMaker maker, int width, int height, Path output) {}

  private TestStream() {}

  public static List<StreamMaker> makers() {
    return Formats.makers();
  }

  public static Path hashFileOf(Path stream) {
    return Path.of(stream + ".md5");
  }

  /**
   * Writes both files whole, and returns a sentence on them. {@code progress} may throw to stop.
   *
   * @throws RequestException if the stream cannot be made; a {@link Refusal} may give the place
   */
  public static String write(Order order, DoubleConsumer progress) {
    StructureScript structure =
        new StructureScript(
            Switches.USUAL
                .with(Switch.REFERENCES, order.references)
                .withStructure(order.structure));
    String[] hashLines = new String[structure.script().steps().size()];
    Path hashFile = hashFileOf(order.output);
    try (PendingFile stream = new PendingFile(order.output, null);
        PendingFile hashes = new PendingFile(hashFile, null)) {
      StreamMaker.Sink sink =
          new StreamMaker.Sink() {
            @Override
            public void accept(Script.Step step, byte[] accessUnit, Frame promised) {
              stream.append(out -> out.write(accessUnit));
              hashLines[step.display()] = promised.hashLine(step.display()) + "\n";
            }

            @Override
            public void progress(double share) {
              progress.accept(share);
            }
          };
      String level = order.maker.make(structure.script(), order.width, order.height, sink);
      hashes.append(
          out -> out.write(String.join("", hashLines).getBytes(StandardCharsets.US_ASCII)));
      stream.commit();
      hashes.commit();
      return String.format(
          Locale.ROOT,
          "%s: %s of %d×%d, %s Main profile, level %s; hashes in %s",
          order.output,
          Words.counted(hashLines.length, "frame"),
          order.width,
          order.height,
          order.maker.title(),
          level,
          hashFile.getFileName());
    } catch (Inexpressible objection) {
      throw structure.refusalOf(objection, order.maker.title());
    }
  }
}
