package org.refscope.codec.format.h264;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;

class MarkingTest {
  /** What the last picture of a script did. */
  private static MarkingStep last(String script) {
    List<Picture> pictures = Fixtures.scan(script).pictures();
    return pictures.get(pictures.size() - 1).marking();
  }

  private static void assertHolds(
      MarkingStep step, List<Integer> shortTerm, List<Integer> longTerm) {
    assertThat(step.after().pocs(Marking.SHORT_TERM)).as("short-term").isEqualTo(shortTerm);
    assertThat(step.after().pocs(Marking.LONG_TERM)).as("long-term").isEqualTo(longTerm);
  }

  private static List<String> events(MarkingStep step) {
    return step.events().stream().map(MarkingEvent::describe).toList();
  }

  @Test
  void theSlidingWindowDropsTheOldest() {
    MarkingStep step = last("sps refs=2\nIDR\nP\nP");
    assertHolds(step, List.of(2, 4), List.of());
    assertThat(events(step))
        .contains(
            "Picture 0 dropped: the window of 2 is full, and it is the oldest (sliding window, 8.2.5.3)");
  }

  @Test
  void theSlidingWindowSparesALongTermIdr() {
    assertHolds(last("sps refs=2\nIDR long-term\nP\nP\nP"), List.of(6), List.of(0));
  }

  @Test
  void anIdrEmptiesTheBuffer() {
    assertHolds(last("sps\nIDR long-term\nP\nIDR"), List.of(0), List.of());
  }

  @Test
  void mmco1DropsAShortTermPicture() {
    assertHolds(last("sps\nIDR\nP\nP\nP mmco=1:1"), List.of(0, 4, 6), List.of());
  }

  @Test
  void mmco2DropsALongTermPicture() {
    assertHolds(last("sps\nIDR long-term\nP\nP mmco=2:0"), List.of(2, 4), List.of());
  }

  @Test
  void mmco3MakesAPictureLongTermInPlaceOfAnother() {
    MarkingStep step = last("sps\nIDR long-term\nP\nP mmco=3:0:0");
    assertHolds(step, List.of(4), List.of(2));
    assertThat(events(step))
        .containsSubsequence(
            "Picture 0 dropped: another picture takes its index 0 (MMCO 3, 8.2.5.4.3)",
            "Picture 1 made long-term: a command gives it index 0 (MMCO 3, 8.2.5.4.3)");
  }

  @Test
  void mmco4DropsIndicesAboveItsLimit() {
    assertHolds(last("sps\nIDR long-term\nP mmco=4:3,6:2\nP mmco=4:1"), List.of(4), List.of(0));
  }

  @Test
  void mmco5DropsEverything() {
    assertHolds(last("sps\nIDR long-term\nP\nP mmco=5"), List.of(0), List.of());
  }

  @Test
  void mmco6StoresTheCurrentPictureLongTerm() {
    assertHolds(last("sps\nIDR long-term\nP mmco=6:0"), List.of(), List.of(2));
  }

  @Test
  void aFieldPairTakesOneSlot() {
    assertHolds(
        last("sps fields refs=2\nIDR top\nP bottom\nP top\nP bottom"), List.of(0, 2), List.of());
  }

  @Test
  void fieldsAreMarkedOneByOne() {
    String start = "sps fields\nIDR top\nP bottom\nP top mmco=4:1,3:1:0\n";
    assertHolds(last(start), List.of(1, 2), List.of(0));
    assertHolds(last(start + "P bottom mmco=3:1:0"), List.of(2), List.of(0));
  }

  @Test
  void anAllowedGapTakesSlotsAndIsNoDamage() {
    MemoryStream stream = Fixtures.scan("sps refs=3 gaps\nIDR\nP\nP frame-num=4 length0=3");
    MarkingStep step = stream.picture(2).marking();
    assertThat(step.before().entries())
        .filteredOn(BufferEntry::isReference)
        .extracting(BufferEntry::number)
        .containsExactly(1, 2, 3);
    assertThat(step.firstLists().list0().pocs()).containsExactly(2);
    assertThat(stream.problems()).isEmpty();
  }

  @Test
  void aLostReferenceIsReportedAtThePictureAfterIt() {
    assertThat(Fixtures.scan("sps\nIDR\nP lost\nP").problems())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.picture()).isEqualTo(1);
              assertThat(problem.message())
                  .isEqualTo("frame_num jumps from 0 to 2, so 1 reference picture is lost");
            });
  }

  @Test
  void aCommandForAnAbsentPictureIsReported() {
    assertThat(Fixtures.scan("sps\nIDR\nP mmco=2:3").problems())
        .extracting(Problem::message)
        .containsExactly("MMCO 2 fails: no long-term picture has number 3");
  }

  @Test
  void tooManyReferencesAreReportedAndCutBack() {
    MemoryStream stream = Fixtures.scan("sps refs=1\nIDR\nP mmco=4:0");
    assertThat(stream.problems())
        .extracting(Problem::message)
        .containsExactly("the stream holds more references than the 1 it declares");
    assertHolds(stream.picture(1).marking(), List.of(2), List.of());
  }

  @Test
  void aBaseRepresentationTakesASlotAndLeavesFirst() {
    String start = "sps refs=4\nIDR temporal=0 key\nP poc=4 temporal=0 key\n";
    assertThat(last(start).after().basePocs()).containsExactly(0, 4);
    MarkingStep step = last(start + "B poc=2 temporal=1");
    assertHolds(step, List.of(0, 2, 4), List.of());
    assertThat(step.after().basePocs()).containsExactly(4);
  }

  @Test
  void aBaseCommandDropsOnlyTheBaseRepresentation() {
    MarkingStep step = last("sps refs=6\nIDR temporal=0 key\nP temporal=0 key base-mmco=1:0");
    assertHolds(step, List.of(0, 2), List.of());
    assertThat(step.after().basePocs()).containsExactly(2);
  }

  @Test
  void aKeyPicturesTwoRepresentationsAreOneListEntry() {
    assertThat(
            last("sps refs=6\nIDR temporal=0 key\nP temporal=0 key\nP temporal=0 key length0=4")
                .firstLists()
                .list0()
                .pocs())
        .containsExactly(2, 0);
  }
}
