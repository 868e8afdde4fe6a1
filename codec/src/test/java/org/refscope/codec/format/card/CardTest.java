package org.refscope.codec.format.card;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.make.H264Writer;
import org.refscope.codec.format.hevc.make.HevcWriter;
import org.refscope.codec.format.lab.plan.StructureScript;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class CardTest {
  private static final String MEANT = "R0 P1 P2 P3[drop=1] P4 P5";

  @TempDir Path folder;

  private static Script scriptOf(String text) {
    return new StructureScript(Switches.USUAL.withStructure(text)).script();
  }

  /**
   * The frames that miss their hash if the cards of one script are coded under another's headers.
   */
  private List<Integer> missed(String codec, Script coded) throws IOException {
    Script meant = scriptOf(MEANT);
    Layout layout = Layout.of(meant, 192, 96);
    CardWriter writer =
        codec.equals("264")
            ? new H264Writer(coded, layout.format())
            : new HevcWriter(coded, layout.format());
    List<Card> cards = meant.steps().stream().map(new Painter(meant, layout)::paint).toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int picture = 0; picture < cards.size(); picture++) {
      writer
          .accessUnit(picture, cards.get(picture), 30)
          .forEach(unit -> unit.writeWithLongStartCode(out));
    }
    try (VideoStream stream =
        VideoStream.openIndexed(Files.write(folder.resolve("cards." + codec), out.toByteArray()))) {
      List<String> hashes = Fixtures.hashes(stream, Engine.FFMPEG);
      return IntStream.range(0, cards.size())
          .filter(frame -> !hashes.get(frame).equals(cards.get(frame).frame().md5()))
          .boxed()
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"264", "265"})
  void droppingTheWrongPictureMissesTheHashesOfThoseThatListIt(String codec) throws IOException {
    assertThat(missed(codec, scriptOf(MEANT))).isEmpty();
    assertThat(missed(codec, scriptOf(MEANT.replace("drop=1", "drop=2")))).containsExactly(4, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"264", "265"})
  void aListInTheWrongOrderMissesThatPicturesHashAlone(String codec) throws IOException {
    List<Script.Step> steps = new ArrayList<>(scriptOf(MEANT).steps());
    Script.Step step = steps.get(2);
    List<Script.Stored> swapped = List.of(step.lists().get(0).get(1), step.lists().get(0).get(0));
    steps.set(
        2,
        new Script.Step(
            2,
            true,
            step.start(),
            List.of(swapped),
            List.of(),
            step.before(),
            step.after(),
            Set.of()));
    assertThat(missed(codec, new Script(4, steps))).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource({
    // 640x368 at 25 frames a second. Level 3 takes 10 Mbit/s, which is 50,000 bytes a picture.
    "h264, 640, 360, 20000, 20000, 100, 3",
    "h264, 640, 360, 50000, 20000, 256, 3",
    "h264, 640, 360, 50001, 20000, 100, 3.1",
    "h264, 640, 360, 20000, 20000, 272, 3.1",
    // Level 2 has the bit rate for 9,000 bytes, but MinCR allows its first picture only 7,603.
    "h264, 64, 64, 3072, 3072, 16, 1.3",
    "h264, 64, 64, 9000, 9000, 16, 2.1",
    "hevc, 640, 360, 15000, 15000, 100, 2.1",
    "hevc, 640, 360, 15001, 15000, 100, 3",
    "hevc, 1920, 1080, 60000, 15000, 100, 4",
    "hevc, 1920, 1080, 60001, 15000, 100, 4.1"
  })
  void theLevelIsTheLowestThatHoldsTheLoad(
      String codec,
      int width,
      int height,
      int largestBytes,
      int startBytes,
      int vectorRows,
      String level) {
    Script script = scriptOf("R0");
    FrameFormat format = Layout.of(script, width, height).format();
    CardWriter writer =
        codec.equals("h264") ? new H264Writer(script, format) : new HevcWriter(script, format);
    assertThat(
            writer
                .levelFor(new Load(format, largestBytes, startBytes, vectorRows))
                .orElseThrow()
                .name())
        .isEqualTo(level);
  }
}
