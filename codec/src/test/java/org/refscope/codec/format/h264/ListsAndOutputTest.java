package org.refscope.codec.format.h264;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SliceLists;

class ListsAndOutputTest {
  private static SliceLists lastLists(String script) {
    List<Picture> pictures = Fixtures.scan(script).pictures();
    return pictures.get(pictures.size() - 1).marking().firstLists();
  }

  @Test
  void aPListGoesByFrameNumThenLongTerm() {
    assertThat(lastLists("sps\nIDR long-term\nP poc=8\nB poc=4\nP poc=12 length0=3").list0().pocs())
        .containsExactly(4, 8, 0);
  }

  @Test
  void bListsGoByDistanceEachWay() {
    SliceLists lists =
        lastLists("sps\nIDR\nP poc=4\nP poc=12\nB poc=8\nb poc=6 length0=4 length1=4");
    assertThat(lists.list0().pocs()).containsExactly(4, 0, 8, 12);
    assertThat(lists.list1().pocs()).containsExactly(8, 12, 4, 0);
  }

  @Test
  void equalBListsSwapTheFirstTwoOfList1() {
    assertThat(lastLists("sps\nIDR\nP\nb length0=2 length1=2").list1().pocs())
        .containsExactly(0, 2);
  }

  @Test
  void fieldsAlternateInParity() {
    assertThat(lastLists("sps fields\nIDR top\nP bottom\nP top\nP bottom length0=3").list0().pocs())
        .containsExactly(1, 2, 0);
  }

  @Test
  void modificationMovesAndRepeatsEntries() {
    assertThat(lastLists("sps\nIDR long-term\nP\nP\nP length0=4 list0=L0,-2,+16").list0().pocs())
        .containsExactly(0, 2, 2, 4);
  }

  @Test
  void eachSliceHasItsOwnLists() {
    MarkingStep step =
        Fixtures.scan("sps\nIDR\nP\nP count=2\nP same first=2 list0=-2").picture(2).marking();
    assertThat(step.lists())
        .extracting(lists -> lists.list0().pocs())
        .containsExactly(List.of(2), List.of(0));
  }

  @Test
  void aPictureWaitsUntilItsTurn() {
    MemoryStream stream =
        Fixtures.scan(
            "sps refs=1 buffer=2 reorder=1\nIDR\nP poc=6\nb poc=2\nb poc=4\nP poc=12\np poc=10\nP poc=14");
    assertThat(stream.shown()).containsExactly(0, 2, 3, 1, 5, 4, 6);
    assertThat(stream.picture(2).marking().events())
        .extracting(MarkingEvent::change)
        .containsExactly(MarkingEvent.Change.NOT_STORED);
  }

  @Test
  void withoutAStatedLimitPicturesWaitUntilTheBufferIsFull() {
    assertThat(Fixtures.scan("sps refs=1\nIDR\nP\nP").picture(2).marking().after().waitingPocs())
        .containsExactly(0, 2);
  }

  @Test
  void aStreamThatStartsMidGopShowsNothingBeforeItsFirstEntry() {
    MemoryStream stream =
        Fixtures.scan("sps\nIDR lost\nP poc=4\nI poc=10 recovery=0\nb poc=8\nP poc=12");
    assertThat(stream.pictures())
        .extracting(picture -> picture.access().decodable())
        .containsExactly(false, true, false, true);
    assertThat(stream.shown()).containsExactly(1, 3);
  }

  @Test
  void leadingPicturesOfAnOpenGopStartFromTheUnitBefore() {
    MemoryStream stream = Fixtures.scan("sps\nIDR\nI poc=6 recovery=0\nb poc=4\nP poc=8");
    assertThat(stream.pictures())
        .extracting(picture -> picture.access().entryPicture())
        .containsExactly(0, 1, 0, 1);
  }

  @Test
  void aGradualRefreshCountsOnlyOnceItIsComplete() {
    MemoryStream stream = Fixtures.scan("sps\nIDR\nP\nP recovery=2\nP\nP\nP");
    assertThat(stream.pictures())
        .extracting(picture -> picture.access().entryPicture())
        .containsExactly(0, 0, 0, 0, 2, 2);
  }

  @Test
  void parameterSetsMayChangeAtAnIdr() {
    MemoryStream stream = Fixtures.scan("sps refs=1\nIDR\nP\nsps refs=3 width=48\nIDR\nP");
    assertThat(stream.pictures())
        .extracting(picture -> picture.marking().after().referenceSlots())
        .containsExactly(1, 1, 3, 3);
    assertThat(Fixtures.decode(stream))
        .extracting(frame -> frame.format().codedWidth())
        .containsExactly(32, 32, 48, 48);
  }

  @Test
  void theWriterRefusesAWordThatItDoesNotKnow() {
    assertThatThrownBy(() -> StreamWriter.write("sps\nIDR longterm"))
        .hasMessageContaining("'longterm'");
  }
}
