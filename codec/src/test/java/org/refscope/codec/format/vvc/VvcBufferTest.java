package org.refscope.codec.format.vvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.vvc.scan.VvcScanner;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.ReferenceSet;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.Rule;

class VvcBufferTest {
  private static MemoryStream scan(String script) {
    return MemoryStream.scan(
        List.of(VvcWriter.write(script)), sink -> new VvcScanner(new byte[0], false, sink));
  }

  private static MarkingStep step(MemoryStream stream, int picture) {
    return stream.picture(picture).marking();
  }

  private static List<String> events(MemoryStream stream, int picture) {
    return step(stream, picture).events().stream().map(MarkingEvent::sentence).toList();
  }

  private static List<String> labels(MemoryStream stream, int picture) {
    return stream.picture(picture).remarks().stream().map(Remark::label).toList();
  }

  @Test
  void anInactiveEntryKeepsAPictureWithoutUsingIt() {
    MemoryStream stream = scan("sps;IDR 0;TRAIL 1 l0=0;TRAIL 2 l0=1|0;TRAIL 3 l0=0");
    assertThat(step(stream, 2).firstLists().list0().pocs()).containsExactly(1);
    assertThat(step(stream, 2).after().pocs(Marking.SHORT_TERM)).containsExactly(0, 1, 2);
    assertThat(stream.picture(2).referenceSets())
        .extracting(ReferenceSet::pocs)
        .containsExactly(List.of(1), List.of(), List.of(0), List.of());
    assertThat(VvcLists.of(stream.picture(2), stream).get(0).notes().get(0).sentence())
        .startsWith("L0 keeps picture 0 in the buffer");
    assertThat(step(stream, 3).after().pocs(Marking.SHORT_TERM)).containsExactly(0, 3);
    assertThat(stream.picture(3).needs()).containsExactly(0);
    assertThat(stream.problems()).isEmpty();
  }

  @Test
  void aLongTermEntryNamesItsPictureByLowBitsOrWhole() {
    MemoryStream stream =
        scan(
            "sps;IDR 0;TRAIL 100 l0=L0;TRAIL 200 l0=100|L0;TRAIL 256 l0=200|L0+;TRAIL 300 l0=L256+,L0+");
    assertThat(events(stream, 1))
        .contains("Picture 0 made long-term: this picture's lists name it in a long-term entry");
    assertThat(step(stream, 4).poc()).isEqualTo(300);
    assertThat(step(stream, 4).firstLists().list0().pocs()).containsExactly(256, 0);
    assertThat(step(stream, 4).after().pocs(Marking.LONG_TERM)).containsExactly(0, 256);
  }

  @Test
  void anIdrPictureHasAnyOrderCountAndAHeaderMayGiveTheHighBits() {
    MemoryStream stream = scan("sps msb;IDR 7;TRAIL 3 msb=2 l0=7;TRAIL 516 l0=515");
    assertThat(stream.pictures())
        .extracting(picture -> picture.marking().poc())
        .containsExactly(7, 515, 516);
    assertThat(stream.problems()).isEmpty();
  }

  @Test
  void aNonReferencePictureIsNoAnchorForOrderCounts() {
    assertThat(step(scan("sps;IDR 0;TRAIL 120 l0=0 non-ref;TRAIL 240"), 2).poc()).isEqualTo(-16);
    assertThat(step(scan("sps;IDR 0;TRAIL 120 l0=0;TRAIL 240"), 2).poc()).isEqualTo(240);
  }

  @Test
  void raslPicturesAreSkippedOnlyWhereTheirCraPictureStartsASequence() {
    String open = "CRA 8 l0=|0;RASL 4 l0=0 l1=8;RADL 6 l0=8;TRAIL 9 l0=8";
    assertThat(scan("sps reorder=1;IDR 0;" + open).shown()).containsExactly(0, 2, 3, 1, 4);
    assertThat(scan("sps reorder=1;IDR 0;EOS;" + open).shown()).containsExactly(0, 3, 1, 4);
    MemoryStream cut = scan("sps reorder=1;" + open);
    assertThat(cut.shown()).containsExactly(2, 0, 3);
    assertThat(events(cut, 0).get(0))
        .startsWith("Generated reference for POC 0 stored as short-term");
    assertThat(events(cut, 2).get(0)).startsWith("Generated reference for POC 0 dropped");
    assertThat(cut.problems()).isEmpty();
  }

  @Test
  void aRefreshAtTheStartShowsNothingBeforeItsRecoveryPoint() {
    MemoryStream stream =
        scan("sps;GDR 5 l0=4,3 recovery=2;TRAIL 6 l0=5,4;TRAIL 7 l0=6;TRAIL 8 l0=7");
    assertThat(stream.shown()).containsExactly(2, 3);
    assertThat(step(stream, 1).after().entries())
        .extracting(BufferEntry::poc, BufferEntry::isGenerated)
        .containsExactly(tuple(4, true), tuple(5, false), tuple(6, false));
    assertThat(labels(stream, 1)).containsExactly("refreshing");
    assertThat(labels(stream, 2)).containsExactly("recovery point");
    assertThat(labels(stream, 3)).isEmpty();
    assertThat(stream.problems()).isEmpty();
  }

  @Test
  void aStreamThatEndsBeforeItRecoversIsShownAllTheSame() {
    MemoryStream stream = scan("sps;GDR 5 l0=4 recovery=9;TRAIL 6 l0=5");
    assertThat(stream.shown()).containsExactly(0, 1);
    assertThat(stream.problems())
        .extracting(Problem::message)
        .containsExactly("the stream ends before the recovery point of its first GDR picture");
  }

  @Test
  void aLaterRefreshIsAnEntryOnlyFromItsRecoveryPoint() {
    MemoryStream stream =
        scan(
            "sps;IDR 0;GDR 1 l0=0 recovery=2;TRAIL 2 l0=1;TRAIL 3 l0=2;GDR 4 l0=3 recovery=1;TRAIL 5 l0=4");
    assertThat(stream.pictures())
        .extracting(picture -> picture.access().entryPicture())
        .containsExactly(0, 0, 0, 1, 1, 4);
    assertThat(stream.shown()).hasSize(6);
  }

  @Test
  void hiddenAndDiscardedPicturesAreNoFrames() {
    assertThat(scan("sps;IDR 0;TRAIL 1 l0=0 hidden;TRAIL 2 l0=1").shown()).containsExactly(0, 2);
    assertThat(scan("sps reorder=1;IDR 0;TRAIL 4 l0=0;IDR 0 discards").shown())
        .containsExactly(0, 2);
  }

  @Test
  void aReferenceOfAnotherSizeIsNamedAndItsRatioChecked() {
    MemoryStream stream = scan("sps width=96;IDR 0;TRAIL 1 l0=0 width=64;TRAIL 2 l0=1,0 width=32");
    assertThat(stream.picture(1).format().codedWidth()).isEqualTo(64);
    assertThat(stream.picture(1).remarks())
        .extracting(Remark::sentence)
        .containsExactly("Its prediction scales picture 0 from 96x32 to 64x32.");
    assertThat(stream.problems())
        .extracting(Problem::picture, Problem::rule)
        .containsExactly(tuple(2, Rule.ILLEGAL_REFERENCE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      sps;IDR 0;TRAIL 2 l0=0|1;TRAIL 3 l0=1;TRAIL 4 l0=1 # 2 # MISSING_REFERENCE
      sps buffer=2;IDR 0;TRAIL 1 l0=0;TRAIL 2 l0=1|0     # 2 # TOO_MANY_REFERENCES
      sps;IDR 0;TRAIL 1 l0=0;TRAIL 1 l0=0                # 2 # REPEATED_PICTURE
      sps;IDR 0;TRAIL 9 l0=0;CRA 8                       # 2 # BROKEN_SEQUENCE
      sps;IDR 0;TRAIL 1 l0=0;TRAIL 2 l0=1;TRAIL 1 l0=0   # 3 # BROKEN_SEQUENCE
      sps;IDR 0;EOS;TRAIL 1 l0=0                         # 1 # BROKEN_SEQUENCE
      sps lmcs;IDR 0 aps=suffix;TRAIL 1 l0=0             # 0 # MISSING_PARAMETER_SET
      sps bits=12;IDR 0                                  # 0 # PROFILE_VIOLATED
      """)
  void eachFaultIsToldOnceWhereItShows(String script, int picture, Rule rule) {
    assertThat(scan(script).problems())
        .extracting(Problem::picture, Problem::rule)
        .containsExactly(tuple(picture, rule));
  }

  @Test
  void slicesWithoutTheirPictureHeaderDoNotJoinThePictureBefore() {
    MemoryStream stream =
        scan("sps tiles;IDR 0;TRAIL 1 l0=0;TRAIL 2 l0=1 lost-header;TRAIL 3 l0=1");
    assertThat(stream.pictures())
        .extracting(picture -> VvcLists.of(picture, stream).size())
        .containsExactly(2, 2, 2);
    assertThat(stream.problems())
        .isNotEmpty()
        .allMatch(problem -> problem.message().contains("picture header is missing"));
  }
}
