package org.refscope.codec.format.av1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refscope.codec.format.slots.SlotStreams.errors;
import static org.refscope.codec.format.slots.SlotStreams.inherited;
import static org.refscope.codec.format.slots.SlotStreams.references;
import static org.refscope.codec.format.slots.SlotStreams.shown;
import static org.refscope.codec.format.slots.SlotStreams.slotsAfter;
import static org.refscope.codec.format.slots.SlotStreams.step;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.codec.study.findings.Findings;

class Av1SlotsTest {
  @TempDir Path folder;

  private void with(String script, Consumer<VideoStream> check) {
    try (VideoStream stream =
        Fixtures.open(folder.resolve("written.ivf"), Av1Writer.write(script))) {
      check.accept(stream);
    }
  }

  @Test
  void aHiddenFrameIsShownByALaterHeaderAndTakesItsTime() {
    with(
        "sequence;KEY;INTER hidden hint=2 refresh=6;INTER hint=1 refs=0,0,0,0,0,0,6 refresh=1;SHOW slot=6",
        stream -> {
          assertThat(shown(stream)).containsExactly(0, 2, 1);
          assertThat(stream.index().frameOf(1)).isEqualTo(2);
          assertThat(stream.index().timeUs(2)).isEqualTo(80_000);
          assertThat(slotsAfter(stream, 3)).isEqualTo("0 2 0 0 0 0 1 0");
          assertThat(step(stream, 2).bindings())
              .filteredOn(SlotStep.Binding::signBias)
              .map(SlotStep.Binding::name)
              .containsExactly("ALTREF");
          assertThat(stream.picture(3).needs()).containsExactly(1);
          assertThat(stream.sequence().level()).isEqualTo("3.1");
          assertThat(errors(stream)).isEmpty();
        });
  }

  @Test
  void showingAForwardKeyFrameFillsEverySlotAndLaterFramesNeedThatHeader() {
    with(
        "sequence;KEY;KEY hidden refresh=3;INTER refs=0,3 refresh=1;SHOW slot=3;INTER refs=5",
        stream -> {
          assertThat(slotsAfter(stream, 3)).isEqualTo("1 1 1 1 1 1 1 1");
          assertThat(references(stream, 4)).containsOnly(1);
          assertThat(stream.picture(4).needs()).containsExactly(3);
          assertThat(stream.picture(4).access().entryPicture()).isEqualTo(1);
          assertThat(stream.picture(2).access().entryPicture()).isZero();
        });
  }

  @Test
  void aStreamMayStartAtAForwardKeyFrameWithoutItsLeadingFrames() {
    with(
        "sequence;KEY hidden refresh=3;INTER refs=0,3 refresh=1;SHOW slot=3;INTER refs=1",
        stream -> {
          assertThat(shown(stream)).containsExactly(0, 3);
          assertThat(errors(stream)).isEmpty();
        });
  }

  @Test
  void shortSignallingFindsTheOtherFiveReferences() {
    String filling =
        "INTER hint=1 refresh=1;INTER hint=2 refresh=2;INTER hint=3 refresh=3;INTER hint=9 refresh=4;INTER hint=5 refresh=5;INTER hint=7 refresh=6";
    with(
        "sequence;KEY;" + filling + ";INTER hint=4 short=3,0",
        stream -> {
          assertThat(step(stream, 7).bindings())
              .map(SlotStep.Binding::slot)
              .containsExactly(3, 2, 1, 0, 5, 6, 4);
          assertThat(stream.picture(7).needs()).containsExactly(0, 1, 2, 3, 4, 5, 6);
        });
  }

  @Test
  void aFrameInheritsFromItsPrimaryReferenceAndProjectsTheVectorsOfInterFrames() {
    with(
        "sequence;KEY;INTER hidden hint=8 refresh=6;INTER hint=1 refs=0,0,0,0,0,0,6 refresh=1;INTER hint=2 refs=1,0,0,0,0,0,6 primary=6 project;INTER resilient",
        stream -> {
          assertThat(inherited(stream, 3))
              .containsExactly(
                  "probabilities<1", "loop-filter-deltas<1", "motion-field<2", "motion-field<1");
          assertThat(inherited(stream, 4)).isEmpty();
        });
  }

  @Test
  void aTemporalUnitShowsOnlyItsHighestSpatialLayer() {
    with(
        "sequence;KEY size=32 more;INTER spatial=1 refresh=1;INTER size=32 temporal=1 more;INTER temporal=1 spatial=1 refs=1",
        stream -> {
          assertThat(shown(stream)).containsExactly(1, 3);
          assertThat(stream.sequence().format().codedWidth()).isEqualTo(64);
          assertThat(stream.picture(3).layering()).isEqualTo(Layering.of(1, 1));
          assertThat(Explanations.ofPicture(stream, 1))
              .anyMatch(line -> line.contains("It is 32×32, so prediction scales it to 64×64"));
        });
  }

  @Test
  void layersOutsideOperatingPointZeroAreNoPictures() {
    with(
        "sequence layers=257;KEY;INTER temporal=1;INTER",
        stream -> assertThat(stream.pictureCount()).isEqualTo(2));
  }

  @Test
  void aSwitchFrameRefreshesEverySlot() {
    with(
        "sequence;KEY;INTRA refresh=2;SWITCH refs=2",
        stream -> {
          assertThat(slotsAfter(stream, 1)).isEqualTo("0 0 1 0 0 0 0 0");
          assertThat(slotsAfter(stream, 2)).isEqualTo("2 2 2 2 2 2 2 2");
        });
  }

  @Test
  void anExpiredSlotKeepsItsPicture() {
    with(
        "sequence ids;KEY;INTER id=5 refresh=1;INTER id=9 refs=1",
        stream -> {
          assertThat(step(stream, 2).after().contents().get(0))
              .isEqualTo(new Slots.Content(0, true));
          assertThat(step(stream, 2).after().contents().get(1))
              .isEqualTo(new Slots.Content(1, false));
          assertThat(errors(stream)).isEmpty();
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sequence;INTRA refresh=0;INTER refs=0,4 | missing-reference@1: LAST2 points to slot 4, which is empty
      sequence;INTRA refresh=0;SHOW slot=4 | missing-reference@1: it shows slot 4, which is empty
      sequence ids;KEY;INTER id=5 refresh=1;INTER id=9 | missing-reference@2: LAST points to slot 0, where I0 has expired
      sequence ids;KEY;INTER refresh=1 lost;INTER refs=1 | missing-reference@1: LAST expects frame id 1 in slot 1, which holds frame id 0
      sequence;KEY;INTER refresh=1 lost;INTER resilient refs=0,1 | missing-reference@1: LAST2 points to slot 1, whose picture is lost
      sequence ids;KEY;INTER id=1 refresh=1;INTER id=1 refresh=1 | repeated-picture@2: it has frame id 1
      sequence;KEY;INTER size=31 | illegal-reference@1: LAST points to slot 0, whose picture is 64x64
      sequence;KEY size=3;INTER | illegal-reference@1: LAST points to slot 0, whose picture is 3x3
      sequence;KEY;sequence 10-bit;INTER | illegal-reference@1: LAST points to slot 0, whose picture is 8-bit 4:2:0, but this one is 10-bit
      sequence;KEY;INTER hidden unshowable refresh=1;SHOW slot=1 | unshowable-frame@2: it shows P#1 from slot 1, whose showable_frame is 0
      sequence;KEY;SHOW slot=1 | unshowable-frame@1: it shows I0 from slot 1, a key frame
      sequence;KEY hidden refresh=1;SHOW slot=1;SHOW slot=1 | unshowable-frame@2: it shows I0 from slot 1, a key frame
      sequence;KEY;INTER size=65 | broken-header@1: the frame header cannot be read: its size 65x65 is past
      sequence;KEY;INTRA refresh=0,1,2,3,4,5,6,7 | broken-header@1: the frame header cannot be read: an intra-only frame may not
      sequence;KEY;INTER oversize=9;INTER | broken-frame@1: an OBU is broken: obu_size is
      INTER;INTER;sequence;KEY | missing-parameter-set@0: no sequence header has come
      """)
  void aPlantedFaultIsTheOnlyError(String script, String error) {
    with(script, stream -> assertThat(errors(stream)).singleElement().asString().startsWith(error));
  }

  @Test
  void aFrameRateTooHighForTheLevelIsFoundAndHiddenFramesDoNotCount() {
    byte[] file =
        Av1Writer.write("sequence;KEY" + ";INTER hidden refresh=1;SHOW slot=1".repeat(400));
    // Level 3.1 shows 31,950,720 samples a second, which is 7,800 frames of this size.
    for (int rate : new int[] {7000, 9000}) {
      ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(16, rate);
      try (VideoStream stream = Fixtures.open(folder.resolve("fast.ivf"), file)) {
        assertThat(Findings.of(stream))
            .filteredOn(finding -> finding.rule() == Rule.LEVEL_EXCEEDED)
            .hasSize(rate > 7800 ? 1 : 0);
      }
    }
  }

  @Test
  void aSkippedFrameLeavesTheSlotsAndTheOtherFramesAlone() {
    with(
        "sequence;KEY;INTER size=31 refresh=1;INTER refs=1",
        stream -> {
          assertThat(slotsAfter(stream, 1)).isEqualTo("0 0 0 0 0 0 0 0");
          assertThat(shown(stream)).containsExactly(0, 2);
          assertThat(Findings.of(stream)).hasSize(1);
        });
  }
}
