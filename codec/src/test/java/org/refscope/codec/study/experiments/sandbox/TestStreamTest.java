package org.refscope.codec.study.experiments.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Severity;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.findings.DecodingCheck;
import org.refscope.codec.study.findings.Findings;

class TestStreamTest {
  @TempDir Path folder;

  static Stream<Arguments> seeds() {
    return IntStream.range(0, Integer.getInteger("refscope.seeds", 8))
        .boxed()
        .flatMap(seed -> Stream.of(Arguments.of("h264", seed), Arguments.of("hevc", seed)));
  }

  private Path make(String codec, RandomStructure structure, int width, int height) {
    StreamMaker maker =
        TestStream.makers().stream()
            .filter(known -> known.id().equals(codec))
            .findFirst()
            .orElseThrow();
    Path file = folder.resolve("made." + maker.extension());
    TestStream.write(
        new TestStream.Order(structure.text(), structure.references(), maker, width, height, file),
        share -> {});
    return file;
  }

  private Path make(String codec, String text, int references) {
    return make(codec, new RandomStructure(text, references), 320, 240);
  }

  private static List<String> promised(Path file) throws IOException {
    return Files.readAllLines(TestStream.hashFileOf(file)).stream()
        .map(line -> line.split(",")[3])
        .toList();
  }

  private static <T> List<T> each(Path file, Function<Picture, T> property) {
    try (VideoStream stream = VideoStream.openIndexed(file)) {
      return IntStream.range(0, stream.index().pictureCount())
          .mapToObj(number -> property.apply(stream.index().picture(number)))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomStructureDecodesToItsPromiseAndPassesTheCheck(String codec, int seed)
      throws IOException {
    RandomStructure structure = RandomStructure.of(seed);
    Path file;
    try {
      file = make(codec, structure, 290 + 2 * (seed % 23), 160 + 14 * (seed % 17));
    } catch (Refusal refusal) {
      assertThat(refusal.reason()).matches(".* cannot express .* and the most is (8|16)");
      return;
    }
    try (VideoStream stream = VideoStream.openIndexed(file)) {
      for (Engine engine : List.of(Engine.FFMPEG, Engine.OWN)) {
        assertThat(Fixtures.hashes(stream, engine))
            .as(engine + " " + structure)
            .isEqualTo(promised(file));
      }
      for (Script.Step step : structure.script().steps()) {
        if (step.start() != Script.Start.NONE) {
          assertThat(Fixtures.hashes(stream, Engine.FFMPEG, step.display()))
              .as("from " + step.name() + " of " + structure)
              .isEqualTo(promised(file).subList(step.display(), stream.index().frameCount()));
        }
      }
      DecodingCheck.run(stream, share -> {}, () -> false);
      assertThat(Findings.of(stream))
          .as("" + structure)
          .allMatch(finding -> finding.severity() == Severity.NOTE);
      List<Script.Step> steps = structure.script().steps();
      for (int number = 0; number < steps.size(); number++) {
        assertFollows(stream.index(), number, steps.get(number), codec);
      }
    }
  }

  /** H.264 marks after a picture is decoded, and HEVC before. An IDR picture drops all at once. */
  private static void assertFollows(StreamIndex index, int number, Script.Step step, String codec) {
    assertThat(index.names().of(number)).isEqualTo(step.name());
    MarkingStep marking = index.picture(number).marking();
    if (!index.picture(number).kind().equals("IDR") && (step.reference() || codec.equals("hevc"))) {
      assertThat(marking.after().entries().stream().filter(BufferEntry::isReference))
          .filteredOn(entry -> codec.equals("h264") || entry.picture() != number)
          .map(entry -> index.frameOf(entry.picture()) + " " + entry.has(Marking.LONG_TERM))
          .containsExactlyInAnyOrderElementsOf(
              (codec.equals("hevc") ? step.before() : step.after())
                  .stream().map(stored -> stored.display() + " " + stored.isLongTerm()).toList());
    }
  }

  private static String mmcosOf(Picture picture) {
    return picture.marking().events().stream()
        .map(event -> event.cause().toString().replaceAll("\\D", ""))
        .distinct()
        .collect(Collectors.joining());
  }

  @Test
  void eachCommandBecomesItsMmco() {
    Path file =
        make(
            "h264",
            "R0 P1 P2[drop=0] P3[promote=1:0] P4[long=1] P5[limit=1] P6[drop=1] P7[clear] P8",
            6);
    assertThat(each(file, TestStreamTest::mmcosOf))
        .containsExactly("", "", "1", "43", "46", "4", "2", "5", "");
  }

  @Test
  void refreshPicturesBecomeTheCodecsOwnStarts() {
    String text = "R0 P1 R5 b2 BI3 s4> P6 R7 p8";
    assertThat(each(make("hevc", text, 4), Picture::kind))
        .containsExactly(
            "IDR", "TRAIL_R", "CRA", "RASL_N", "RADL_N", "RADL_N", "TRAIL_R", "IDR", "TRAIL_N");
    assertThat(
            each(
                make("h264", text, 4),
                picture -> picture.kind() + (picture.access().randomAccess() ? "*" : "")))
        .containsExactly("IDR*", "P", "I*", "B", "I", "B", "P", "IDR*", "P");
  }

  @ParameterizedTest
  @CsvSource({
    "h264, R0[long=1] P1, 4, 0, only the long-term index 0",
    "h264, R0 P1[long=2], 2, 1, 'index 2, but an index must be below the number of references'",
    "hevc, R0 P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12 P13 P14 P15 P16, 16, 16, 17 picture buffers",
    "h264, R0 P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12 P13 P14 P17 b16 b15, 16, 16, 17 frame buffers",
    "hevc, R0[long=0] P1 P2 P3 P4 P5 P6 P7 P13 P12 P11 P10 P9 B8, 15, 13, 9 different pictures"
  })
  void whatACodecCannotExpressIsRefusedAtItsPlace(
      String codec, String text, int references, int place, String reason) {
    assertThatThrownBy(() -> make(codec, text, references))
        .hasMessageContaining(reason)
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.picture()).hasValue(place));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSizeThatIsTooSmallIsRefusedWithOneThatWorks() {
    RandomStructure structure = new RandomStructure("R0 P2 b1", 2);
    assertThatThrownBy(() -> make("hevc", structure, 32, 32))
        .hasMessageEndingWith("48x144 would hold them");
    assertThat(make("hevc", structure, 48, 144)).isNotEmptyFile();
  }
}
