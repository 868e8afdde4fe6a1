package org.refscope.codec.format.card;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Limits;
import org.refscope.codec.support.RequestException;
import org.refscope.codec.support.bits.NalUnit;

/** Makes a stream of cards in two passes: the first measures it, to find its level. */
public record CardMaker(
    String id, String title, String extension, BiFunction<Script, FrameFormat, CardWriter> writers)
    implements StreamMaker {

  /** Any level_idc gives access units of the same size. */
  private static final int TRIAL_LEVEL_IDC = 30;

  @Override
  public String make(Script script, int width, int height, Sink sink) {
    checkSize(width, height);
    Layout layout = Layout.of(script, width, height);
    Painter painter = new Painter(script, layout);
    CardWriter writer = writers.apply(script, layout.format());
    int count = script.steps().size();
    int largest = 0;
    int largestStart = 0;
    for (int picture = 0; picture < count; picture++) {
      Script.Step step = script.steps().get(picture);
      int bytes = join(writer.accessUnit(picture, painter.paint(step), TRIAL_LEVEL_IDC)).length;
      largest = Math.max(largest, bytes);
      largestStart = Math.max(largestStart, step.start() == Script.Start.NONE ? 0 : bytes);
      sink.progress(0.5 * picture / count);
    }
    CardWriter.ChosenLevel level =
        writer
            .levelFor(new Load(layout.format(), largest, largestStart, layout.longestVectorRows()))
            .orElseThrow(
                () ->
                    new RequestException(
                        "no level of "
                            + title
                            + " allows this structure at "
                            + width
                            + "x"
                            + height
                            + "; choose a smaller size or fewer references"));
    for (int picture = 0; picture < count; picture++) {
      Script.Step step = script.steps().get(picture);
      Card card = painter.paint(step);
      sink.accept(step, join(writer.accessUnit(picture, card, level.idc())), card.frame());
      sink.progress(0.5 + 0.5 * picture / count);
    }
    return level.name();
  }

  private static void checkSize(int width, int height) {
    Optional<String> refusal = Limits.refusalOfSize(width, height);
    if (refusal.isPresent()) {
      throw new RequestException(refusal.get());
    }
    if (width % 2 != 0 || height % 2 != 0) {
      throw new RequestException(
          "4:2:0 needs an even width and height, not " + width + "x" + height);
    }
  }

  private static byte[] join(List<NalUnit> units) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    units.forEach(unit -> unit.writeWithLongStartCode(out));
    return out.toByteArray();
  }
}
