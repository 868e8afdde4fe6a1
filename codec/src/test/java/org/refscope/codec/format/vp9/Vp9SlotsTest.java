package org.refscope.codec.format.vp9;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refscope.codec.format.slots.SlotStreams.errors;
import static org.refscope.codec.format.slots.SlotStreams.inherited;
import static org.refscope.codec.format.slots.SlotStreams.shown;
import static org.refscope.codec.format.slots.SlotStreams.slotsAfter;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.stream.VideoStream;

class Vp9SlotsTest {
  @TempDir Path folder;

  private void with(String script, Consumer<VideoStream> check) {
    try (VideoStream stream =
        Fixtures.open(folder.resolve("written.ivf"), Vp9Writer.write(script))) {
      check.accept(stream);
    }
  }

  @Test
  void aSuperframeHoldsSeveralPicturesAndShowsItsLast() {
    with(
        "KEY size=32 more;INTER refresh=1;INTER hidden refs=1 refresh=2;INTER refs=1;SHOW slot=2;SHOW slot=2",
        stream -> {
          assertThat(shown(stream)).containsExactly(1, 3, 2, 2);
          assertThat(slotsAfter(stream, 5)).isEqualTo("0 1 2 0 0 0 0 0");
          assertThat(
                  stream.picture(0).location().sizeBytes()
                      + stream.picture(1).location().sizeBytes())
              .isEqualTo(stream.packet(0).data().length);
          assertThat(errors(stream)).isEmpty();
        });
  }

  @Test
  void probabilitiesComeFromTheFrameThatSavedTheirContext() {
    with(
        "KEY saves;INTER context=1 saves;INTER context=1;INTER;INTER context=2;INTER resilient context=1;INTER context=1",
        stream ->
            assertThat(
                    IntStream.rangeClosed(1, 6)
                        .mapToObj(
                            picture ->
                                inherited(stream, picture).stream()
                                    .filter(each -> each.startsWith("prob"))
                                    .toList()))
                .containsExactly(
                    List.of(),
                    List.of("probabilities<1"),
                    List.of("probabilities<0"),
                    List.of(),
                    List.of(),
                    List.of()));
  }

  @Test
  void vectorsComeOnlyFromAShownInterFrameOfTheSameSizeButTheFrameBeforeIsAlwaysNeeded() {
    with(
        "KEY;INTER;INTER;INTER hidden;INTER;INTER size=48;INTER resilient size=48",
        stream -> {
          assertThat(IntStream.rangeClosed(1, 6).mapToObj(picture -> inherited(stream, picture)))
              .containsExactly(
                  List.of(),
                  List.of("motion-field<1"),
                  List.of("motion-field<2"),
                  List.of(),
                  List.of(),
                  List.of());
          assertThat(stream.picture(5).needs()).containsExactly(0, 4);
          assertThat(stream.picture(6).needs()).containsExactly(0);
        });
  }

  @Test
  void aStreamMayStartWithAnIntraOnlyFrame() {
    with(
        "INTRA hidden reset=3 refresh=2;INTER refs=2 refresh=3",
        stream -> {
          assertThat(slotsAfter(stream, 1)).isEqualTo("- - 0 1 - - - -");
          assertThat(errors(stream)).isEmpty();
        });
  }

  @Test
  void oneReferenceOfUsableSizeIsEnough() {
    with(
        "KEY;INTRA hidden size=16 refresh=1;INTER size=16 refs=0,1",
        stream -> assertThat(errors(stream)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      INTER;INTER;KEY | missing-reference@0: LAST points to slot 0, which is empty
      INTRA hidden refresh=2;SHOW slot=2;SHOW slot=3 | missing-reference@2: it shows slot 3, which is empty
      KEY;INTER size=31 | illegal-reference@1: LAST points to slot 0, whose picture is 64x64
      KEY;INTRA hidden 10-bit refresh=1;INTER 10-bit refs=1,0 | illegal-reference@2: GOLDEN points to slot 0, whose picture is 8-bit
      KEY;KEY size=65000 | broken-header@1: the picture size is 65000x65000, past the limit
      """)
  void aPlantedFaultIsTheOnlyError(String script, String error) {
    with(script, stream -> assertThat(errors(stream)).singleElement().asString().startsWith(error));
  }
}
