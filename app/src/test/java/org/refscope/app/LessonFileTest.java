package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.study.experiments.sandbox.Preset;
import org.refscope.ui.bundled.Bundled;
import org.refscope.ui.glossary.Terms;
import org.refscope.ui.lesson.Lessons;
import org.refscope.ui.model.Overlay;
import org.refscope.ui.model.Planes;

/** Lesson files as lecturers write them, through the commands. */
class LessonFileTest {
  /** The worked example of deferred refresh, whose buffer states are known by heart. */
  private static final String LESSON =
      """
      title: Café
      # A comment.
      [stream example]
      encode: --structure "R0 P1 R5 B3 b2 b4 P9 B7 b6 b8"

      [step Waiting]
      picture: next refresh from first picture
      claim: held-count = 3

      {name} keeps {held}, for {count leading} leading
      pictures and a *delay* of {delay}.

      ask: What goes?
      answer: dropped-next
      why: {name of next P} drops
        {dropped of next P}.
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void readsEveryEncodingOfNotepad(String encoding, boolean marked) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.lesson"),
            (marked ? "\ufeff" : "") + LESSON.replace("\n", "\r\n"),
            Charset.forName(encoding));
    Run run = Run.of("lesson", file);
    assertThat(run.err().contains("line 1 is not UTF-8")).isEqualTo(encoding.startsWith("windows"));
    assertThat(run.out())
        .contains(
            "Café",
            "R5 keeps R0, P1 and R5, for 3 leading pictures and a delay of 2.",
            "Answer: R0. P9 drops R0, P1 and B3.",
            "Claims that hold: 1 of 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      title: Café | titel: Café | line 1: 'titel' is no setting here
      [stream example] | [strem example] | line 3: a heading is [stream NAME]
      P1 R5 | P2 R5 | line 4: P2 and b2 have the same display number
      --structure | --struktur | line 4: 'struktur' is no switch
      encode: --structure | file: gone.mp4 --structure | line 4:
      refresh from first picture | refresh | line 7: a step's own picture cannot
      next refresh | next BI | line 7: the stream 'example' has no 'next BI from first picture'
      claim: held-count = 3 | claim: held-count 3 | line 8: a claim compares two figures
      claim: held-count = 3 | overlay: vectors | line 8: 'overlay' is no setting here
      claim: held-count = 3 | overlays: vektors | line 8: 'vektors' is no overlay
      claim: held-count = 3 | picture: frame 1 | line 8: 'picture' is set twice; first on line 7
      {delay} | {delay in other} | line 11: there is no stream 'other'
      {delay} | {delay | line 11: a '{' has no partner
      {held} | {damaged} | line 10: this step has no 'lose' or 'start' line
      answer: dropped-next | # | line 13: a question needs either
      """)
  void aMistakeIsReportedWithItsLine(String right, String wrong, String message)
      throws IOException {
    Run run =
        Run.of(
            "lesson", Files.writeString(folder.resolve("a.lesson"), LESSON.replace(right, wrong)));
    assertThat(run.err()).contains("a.lesson: " + message);
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void aClaimThatTheStreamRefutesFails() throws IOException {
    Run run =
        Run.of(
            "lesson", Files.writeString(folder.resolve("a.lesson"), LESSON.replace("= 3", "> 3")));
    assertThat(run.err()).contains("line 8 claims 'held-count > 3', but the stream gives 3 and 3");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void everyTermThatALessonStressesOrTheWindowOffersIsInTheGlossary() {
    Stream<String> stressed =
        Lessons.builtIn().stream()
            .flatMap(
                lesson ->
                    Pattern.compile("\\*([^*]+)\\*")
                        .matcher(Bundled.lesson(lesson.file().toString()).orElseThrow())
                        .results())
            .map(term -> term.group(1).replace('\n', ' '));
    Stream<String> offered =
        Stream.of(
                Overlay.COMMON.stream().map(Overlay::label),
                Stream.of(Planes.values()).map(Planes::label),
                org.refscope.codec.model.Stage.COMMON.stream().map(stage -> stage.label()),
                Stream.of(BlockMode.values()).map(BlockMode::label))
            .flatMap(labels -> labels);
    assertThat(Stream.concat(stressed, offered).filter(term -> Terms.named(term).isEmpty()))
        .isEmpty();
  }

  @Test
  void theSandboxAndTheGlossaryAreOnTheCommandLine() {
    assertThat(Run.of("sandbox", "R0 P1 R5 B3 b2 b4 P9 B7 b6 b8").out())
        .contains(
            "B3: short-term R0, P1, B3, R5;",
            "P9: short-term R5, P9;",
            "Reordering delay: 2 frames",
            "Encoder look-ahead: 3 frames");
    for (Preset preset : Preset.values()) {
      assertThat(Run.of("sandbox", "--references", preset.references(), preset.structure()).err())
          .isEmpty();
    }
    assertThat(Run.of("glossary", "sliding", "window").out()).startsWith("sliding window: ");
  }
}
