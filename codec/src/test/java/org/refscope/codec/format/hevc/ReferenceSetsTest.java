package org.refscope.codec.format.hevc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refscope.codec.format.hevc.HeaderWriter.scan;
import static org.refscope.codec.format.hevc.HevcStreams.events;
import static org.refscope.codec.format.hevc.HevcStreams.step;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceSet;
import org.refscope.codec.model.SliceLists;

class ReferenceSetsTest {
  /** Leaves 0, 4, 8 and 12 in the buffer. */
  private static final String FOUR =
      "sps set=-2,+2;IDR 0;TRAIL_R 4 refs=-4;TRAIL_R 8 refs=-4,-8;TRAIL_R 12 refs=-4,-8,-12;";

  private static List<Integer> pocs(MemoryStream stream) {
    return stream.pictures().stream().map(picture -> step(stream, picture.number()).poc()).toList();
  }

  private static List<List<Integer>> sets(MemoryStream stream, int picture) {
    return HevcState.of(stream.picture(picture)).referenceSets().stream()
        .map(ReferenceSet::pocs)
        .toList();
  }

  @Test
  void orderCountsWrapInBothDirections() {
    assertThat(
            pocs(scan("sps poc-bits=4;IDR 0;RADL_R 14;TRAIL_R 8;TRAIL_R 0;TRAIL_N 15;TRAIL_R 8")))
        .containsExactly(0, -2, 8, 16, 15, 24);
  }

  @ParameterizedTest
  @CsvSource({"TRAIL_R 7, 14", "TRAIL_N 7, -2", "TRAIL_R 7 level=1, -2", "RADL_R 7, -2"})
  void onlyTrailingReferencesOfTheLowestLevelAnchorTheCount(String middle, int lastPoc) {
    assertThat(pocs(scan("sps poc-bits=4 levels=2;IDR 0;" + middle + ";TRAIL_R 14")).get(2))
        .isEqualTo(lastPoc);
  }

  @Test
  void theFiveSetsTellUsedFromKept() {
    MemoryStream stream =
        scan(FOUR + "TRAIL_R 16 refs=-4,-8,-12,-16;TRAIL_R 10 refs=-2,+2,+6k long=4,0k");
    assertThat(sets(stream, 5))
        .containsExactly(List.of(8), List.of(12), List.of(4), List.of(16), List.of(0));
    assertThat(HevcState.of(stream.picture(5)).referenceSets())
        .extracting(ReferenceSet::usedByPicture)
        .containsExactly(true, true, true, false, false);
    assertThat(step(stream, 5).after().pocs(Marking.LONG_TERM)).containsExactly(0, 4);
    assertThat(events(stream, 5))
        .contains("Picture 1 made long-term: this picture names it in a long-term set");
    assertThat(stream.problems()).isEmpty();
  }

  @Test
  void whatTheSetsLeaveOutIsDropped() {
    MemoryStream stream = scan(FOUR + "TRAIL_N 13 refs=-1,-9k");
    assertThat(step(stream, 4).after().pocs(Marking.SHORT_TERM)).containsExactly(4, 12, 13);
    assertThat(events(stream, 4))
        .startsWith(
            "Picture 0 dropped: this picture's reference sets leave it out",
            "Picture 2 dropped: this picture's reference sets leave it out");
  }

  /**
   * The sequence's set is -2 and +2. Moved by -3 that is -5 and -1, and its own picture is at -3.
   */
  @Test
  void aPredictedSetIsAnotherPicturesSetAndThatPicture() {
    assertThat(sets(scan(FOUR + "TRAIL_R 13 predicted=-3"), 4).get(0)).containsExactly(12, 10, 8);
  }

  @ParameterizedTest
  @CsvSource({"0:0, 16", "0:1, 0"})
  void highBitsTellLongTermPicturesWithTheSameLowBitsApart(String name, int poc) {
    MemoryStream stream =
        scan("sps poc-bits=4;IDR 0;TRAIL_R 8 refs=-8;TRAIL_R 0 refs=-16;TRAIL_R 2 long=" + name);
    assertThat(step(stream, 3).after().pocs(Marking.LONG_TERM)).containsExactly(poc);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "level=0 | [8, 4, 12, 0]",
        "length0=6 | [8, 4, 12, 0, 8, 4]",
        "list0=3,0,3 | [0, 8, 0]"
      })
  void listsTakeTheirOwnSideFirstAndLongTermLast(String option, String list0) {
    SliceLists lists =
        step(scan(FOUR + "TRAIL_N 10 refs=-2,-6,+2 long=0 " + option), 4).firstLists();
    assertThat(lists.list0().pocs()).hasToString(list0);
    assertThat(lists.list1().present())
        .extracting(Reference::describe)
        .containsExactly(
            "short-term picture 3 (POC 12)",
            "short-term picture 2 (POC 8)",
            "short-term picture 1 (POC 4)",
            "long-term picture 0 (POC 0)");
  }

  @Test
  void eachSliceHasItsOwnLists() {
    MemoryStream stream = scan(FOUR + "TRAIL_N 13 refs=-1,-5;TRAIL_N 13 refs=-1,-5 at=1 list0=1");
    assertThat(stream.pictures()).hasSize(5);
    assertThat(step(stream, 4).lists())
        .extracting(lists -> lists.list0().pocs())
        .containsExactly(List.of(12, 8), List.of(8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TRAIL_R 4 refs=-4;TRAIL_R 2 refs=-2,2",
        "TRAIL_R 1 refs=-1;TRAIL_R 2 refs=-1,-2",
        "RADL_R 254 refs=2;TRAIL_R 4 refs=-4"
      })
  void aLostIdrPictureIsNamedOnce(String after) {
    MemoryStream stream =
        HeaderWriter.scan("sps reorder=2;IDR 0;TRAIL_R 1 refs=-1;TRAIL_R 9 refs=-8;" + after);

    assertThat(stream.problems())
        .singleElement()
        .satisfies(
            problem ->
                assertThat(problem.describe()).startsWith("picture 3").contains("one IDR picture"));
    assertThat(stream.shown()).startsWith(0, 1, 2);
  }

  @Test
  void aLostPictureWhoseLowBitsAreZeroIsNoIdrPicture() {
    MemoryStream stream =
        HeaderWriter.scan(
            "sps poc-bits=4;IDR 0;TRAIL_R 8 refs=-8;TRAIL_R 15 refs=-7;TRAIL_R 1 refs=-1");

    assertThat(stream.problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).contains("short-term POC 16"));
  }

  @Test
  void aMissingReferenceIsDamageOnlyIfThePictureUsesIt() {
    MemoryStream stream = scan("sps;IDR 0;TRAIL_R 4 refs=-2k,-4;TRAIL_R 8 refs=-1,-4");
    assertThat(stream.problems())
        .extracting(Problem::describe)
        .containsExactly(
            "picture 2: a reference is missing: its sets name short-term POC 7, which the buffer does not hold");
    assertThat(step(stream, 2).firstLists().list0().get(0)).isNull();
    assertThat(step(stream, 2).firstLists().list0().pocs()).containsExactly(4);
  }

  @Test
  void aPictureNeedsWhatItUsesAndNotWhatItKeeps() {
    assertThat(scan(FOUR + "TRAIL_N 13 refs=-1k,-5,-13k").picture(4).needs()).containsExactly(2);
  }

  /** Counted on from POC 0, the low bits of POC 12 would give -4. */
  @Test
  void aPictureNeedsItsAnchorIfItsCountWouldComeOutWrongWithout() {
    MemoryStream stream =
        scan("sps poc-bits=4;IDR 0;TRAIL_R 3 refs=-3;TRAIL_R 6 refs=-6;TRAIL_R 12 refs=-12");
    assertThat(stream.picture(2).needs()).containsExactly(0);
    assertThat(stream.picture(3).needs()).containsExactly(0, 2);
  }

  @Test
  void onlyNonReferencePicturesOfTheTopLevelAreNoPrerequisite() {
    MemoryStream stream =
        scan(
            "sps levels=3;IDR 0;TRAIL_N 4 refs=-4;STSA_N 2 level=1 refs=+2;TSA_N 1 level=2 refs=+1");
    assertThat(stream.pictures())
        .extracting(picture -> picture.access().prerequisite())
        .containsExactly(true, true, true, false);
    assertThat(stream.picture(3).layering().temporalId()).isEqualTo(2);
    assertThat(HevcStreams.remarks(stream, 2).get(0))
        .endsWith("can take up level 1 here, but no higher one.");
    assertThat(HevcStreams.remarks(stream, 3).get(0))
        .endsWith("can take up level 2 and all above it here.");
  }

  @Test
  void layersAboveTheBaseAreListedAndPassedOver() {
    MemoryStream stream = scan("sps;IDR 0;IDR 0 layer=1;TRAIL_R 1 refs=-1");
    assertThat(stream.pictures())
        .extracting(picture -> picture.layering().layers().size())
        .containsExactly(2, 0);
    assertThat(HevcStreams.remarks(stream, 0))
        .contains("Above the base it has layer 1, which Refscope passes over.");
  }

  @Test
  void screenContentHasItsBufferAndTheCurrentPictureInItsLists() {
    MemoryStream stream = scan("sps screen;IDR 0;TRAIL_R 1 refs=-1");
    assertThat(HevcState.of(stream.picture(0)).firstPps().unsupportedTool())
        .contains("screen content coding");
    assertThat(step(stream, 1).firstLists().list0().pocs()).containsExactly(0, 1);
  }
}
