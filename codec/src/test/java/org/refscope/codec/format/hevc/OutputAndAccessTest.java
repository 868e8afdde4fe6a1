package org.refscope.codec.format.hevc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refscope.codec.format.hevc.HeaderWriter.scan;
import static org.refscope.codec.format.hevc.HevcStreams.events;
import static org.refscope.codec.format.hevc.HevcStreams.step;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Problem;

class OutputAndAccessTest {
  private static final String START = "sps reorder=2;IDR 0;TRAIL_R 4 refs=-4;";
  private static final String LEADING = ";RASL_N 5 refs=-1,+3;RADL_N 7 refs=+1;TRAIL_R 9 refs=-1";

  private static List<String> outputs(MemoryStream stream, int picture) {
    return events(stream, picture).stream().filter(event -> event.contains(" output: ")).toList();
  }

  private static List<Boolean> decodable(MemoryStream stream) {
    return stream.pictures().stream().map(picture -> picture.access().decodable()).toList();
  }

  @Test
  void picturesWaitUpToTheReorderLimit() {
    MemoryStream stream = scan(START + "TRAIL_R 2 refs=-2,+2;TRAIL_R 8 refs=-6");
    assertThat(outputs(stream, 1)).isEmpty();
    assertThat(outputs(stream, 2))
        .containsExactly("Picture 0 output: it is next in display order, and at most 2 may wait");
    assertThat(step(stream, 3).after().waitingPocs()).containsExactly(4);
    assertThat(stream.shown()).containsExactly(0, 2, 1, 3);
  }

  @Test
  void aPictureThatIsOvertakenTooOftenIsOutput() {
    MemoryStream stream = scan("sps reorder=2 latency=1;IDR 0;TRAIL_R 8;TRAIL_R 1;TRAIL_R 2");
    assertThat(step(stream, 2).after().waitingPocs()).containsExactly(8);
    assertThat(outputs(stream, 3))
        .last()
        .asString()
        .startsWith("Picture 1 output")
        .endsWith("2 times");
  }

  @Test
  void aFullBufferBumpsBeforeThePictureIsStored() {
    MemoryStream stream =
        scan(
            "sps buffer=3 reorder=2;IDR 0;TRAIL_R 1 refs=-1;TRAIL_R 2 refs=-2;TRAIL_R 3 refs=-1,-3");
    assertThat(events(stream, 3).get(0))
        .isEqualTo("Picture 1 output: the buffer of 3 is full, and it is next in display order");
  }

  @Test
  void aPictureWithoutItsOutputFlagIsAReferenceButNoFrame() {
    MemoryStream stream = scan("sps;IDR 0 hidden;TRAIL_R 1 refs=-1");
    assertThat(stream.shown()).containsExactly(1);
    assertThat(outputs(stream, 0)).isEmpty();
    assertThat(stream.picture(1).needs()).containsExactly(0);
  }

  @Test
  void anIdrPictureShowsWhatWaitsUnlessItAsksOtherwise() {
    assertThat(scan(START + "TRAIL_R 8;IDR 0").shown()).containsExactly(0, 1, 2, 3);
    MemoryStream discarding = scan(START + "TRAIL_R 8;IDR 0 discard");
    assertThat(discarding.shown()).containsExactly(0, 3);
    assertThat(events(discarding, 3))
        .contains("Picture 1 not kept: the new sequence has it discarded unseen");
  }

  @Test
  void oldReferencesOutliveACraPictureForItsLeadingPictures() {
    MemoryStream stream = scan(START + "CRA 8 refs=-4k" + LEADING);
    assertThat(step(stream, 2).after().pocs(Marking.SHORT_TERM)).containsExactly(4, 8);
    assertThat(step(stream, 4).after().pocs(Marking.SHORT_TERM)).containsExactly(7, 8);
    assertThat(stream.pictures())
        .extracting(picture -> picture.access().entryPicture())
        .containsExactly(0, 0, 2, 0, 2, 2);
    assertThat(stream.picture(2).needs()).isEmpty();
    assertThat(stream.shown()).containsExactly(0, 1, 3, 4, 2, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BLA 8 refs=-4k", "EOS;CRA 8 refs=-4k"})
  void aNewSequenceSkipsRaslPicturesButNotRadl(String start) {
    MemoryStream stream = scan(START + start + LEADING);
    assertThat(step(stream, 2).after().pocs(Marking.SHORT_TERM)).containsExactly(8);
    assertThat(step(stream, 3).after()).isEqualTo(step(stream, 3).before());
    assertThat(decodable(stream)).containsExactly(true, true, true, false, true, true);
    assertThat(stream.shown()).containsExactly(0, 1, 4, 2, 5);
    assertThat(stream.problems()).isEmpty();
  }

  @Test
  void aStreamMayStartBeforeACraPicture() {
    MemoryStream stream = scan("sps reorder=2;TRAIL_R 4 refs=-4;CRA 8 refs=-4k" + LEADING);
    assertThat(decodable(stream)).containsExactly(false, true, false, true, true);
    assertThat(HevcStreams.remarks(stream, 1).get(0)).contains("handled like a BLA picture");
    assertThat(stream.problems()).isEmpty();
  }

  @Test
  void aStreamWithNoPlaceToStartIsShownAnywayAndSaysSo() {
    MemoryStream stream = scan("sps;TRAIL_R 4 refs=-4;TRAIL_R 5 refs=-1");
    assertThat(stream.shown()).containsExactly(0, 1);
    assertThat(stream.problems()).singleElement().asString().contains("no intra picture");
  }

  @Test
  void anUnmarkedSpliceStartsASequenceAndIsReported() {
    MemoryStream stream = scan(START + "TRAIL_R 40;CRA 8 refs=-4k" + LEADING);
    assertThat(stream.shown()).containsExactly(0, 1, 2, 5, 3, 6);
    assertThat(stream.problems()).singleElement().asString().contains("picture=3", "a splice");
  }

  @Test
  void anUnreadableHeaderNamesItsElement() {
    assertThat(scan("sps;IDR 0;TRAIL_R 1 refs=-1 length0=16;TRAIL_R 2 refs=-2").problems())
        .extracting(Problem::describe)
        .containsExactly(
            "picture 1: a slice header cannot be read: num_ref_idx_l0_active_minus1 is 15, outside 0 to 14");
  }
}
