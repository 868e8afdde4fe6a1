package org.refscope.codec.study.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Rule;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.statistics.CodedBuffer;

class H264FindingsTest {
  @TempDir Path folder;

  private List<String> check(byte[] content) {
    return Planted.check(folder.resolve("planted.264"), content);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      frame-num-gap@2 | sps; IDR; P; P lost; P length0=2 mbs=mv:0:0:1
      missing-reference@1 | sps refs=1 gaps; IDR; P frame-num=2
      marking-absent-picture@2 | sps; IDR; P; P mmco=2:3
      list-absent-picture@2 | sps; IDR; P; P length0=2 list0=-1,L2
      too-many-references@2 | sps refs=2; IDR; P; P mmco=4:0
      broken-slice@1 | sps; IDR; P count=2; P same first=2 lost; P
      broken-sequence@2 | sps; IDR; P; sps width=64; I
            repeated-picture@3 | sps; IDR; P; P; P frame-num=2 poc=4; P
      repeated-picture@3 | sps; IDR; P poc=6; b poc=2; b poc=2; b poc=4
      repeated-picture@4 | sps fields; IDR top; P bottom; P top; P bottom; P bottom frame-num=1 poc=3
      repeated-picture@5 | sps; IDR; P; P mbs=pcm:9; P; P; P frame-num=2 poc=4 mbs=pcm:9
      malformed-header@0 | sps init-qs=60; IDR; P
      malformed-header@0 | sps level=14; IDR; P
      malformed-header@0 | sps buffer=17; IDR; P
      profile-violated@2 | sps profile=66; IDR; P poc=4; b poc=2
      profile-violated@0 | sps profile=66 fields; IDR top; P bottom
      profile-violated@0 | sps profile=66 constraints=1 slice-groups=2; IDR; IDR same first=1
      profile-violated@0 | sps; IDR first=2; IDR same count=2
      profile-violated@0 | sps transform-8x8; IDR
      profile-violated@1 | sps profile=100; IDR; SP
      profile-violated@1 | sps profile=110 constraints=3; IDR; P
      level-exceeded@0 | sps level=10 width=192 height=144 refs=1; IDR
      level-exceeded@0 | sps level=10 width=464 height=16 refs=1; IDR
      level-exceeded@0 | sps level=10 width=176 height=144 fps=16; IDR mbs=intra; P; P
      level-exceeded@0 | sps level=10 fps=25 rate=76864 cpb=32000; IDR
      level-exceeded@0 | sps level=10 fps=25 width=64 height=64; IDR; I; I; I; I; I; I; I
      buffer-exceeded@2 | sps refs=1 buffer=1; IDR; P poc=8; P poc=4; P poc=10
      reorder-exceeded@3 | sps refs=3 buffer=3 reorder=1; IDR; P poc=8; B poc=4; b poc=2
      level-exceeded@0 | sps level=10 width=176 height=144 refs=5; IDR; P
      cpb-underflow@2 | sps fps=25 rate=64000 cpb=32000; IDR delay=250 removal=0; P removal=2; I removal=4; P removal=6
      cpb-overflow@2 | sps fps=1 rate=12800 cpb=20000 cbr; IDR delay=1100 removal=0; P removal=2; P removal=4; I removal=6; I removal=8; I removal=10
      undecodable-pictures@0 | sps; IDR lost; P; P; IDR; P
      unused-reference@1 | sps; IDR; P mmco=4:1,6:0; P; P; P
      oversized-buffer@0 | sps refs=1 buffer=4 reorder=0; IDR; P; P
      """)
  void findsThePlantedFault(String finding, String script) {
    List<String> found = check(Planted.written(script));
    assertThat(found).contains(finding);
    assertThat(found)
        .filteredOn(other -> other.startsWith(finding.replaceFirst("@.*", "")))
        .first()
        .isEqualTo(finding);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sps refs=3 buffer=3 reorder=2; IDR; P poc=8; B poc=4; b poc=2",
        "sps refs=2 buffer=2 reorder=1; IDR; P poc=6; b poc=2; b poc=4",
        "sps refs=2 fields; IDR top; P bottom; P top; P bottom",
        "sps refs=3 gaps; IDR; P frame-num=2 list0=-2",
        "sps level=10 width=176 height=144 refs=4; IDR; P",
        "sps level=10 width=176 height=144 fps=15; IDR mbs=intra; P; P",
        // With no stated rate, neither the sample rate nor the bit rate can be judged.
        "sps level=10 width=176 height=144; IDR; I; I; I",
        "sps level=10 fps=25 rate=76800 cpb=32000; IDR",
        "sps profile=66 slice-groups=2; IDR first=1; IDR same",
        "sps profile=88; IDR; SP poc=4; b poc=2",
        "sps; IDR; P; P mmco=5; P poc=2; IDR; IDR; P",
        "sps fps=25 rate=640000 cpb=32000; IDR delay=40 removal=0; P removal=2; I removal=4"
      })
  void aStreamAtItsLimitsHasNoFindings(String script) {
    assertThat(check(Planted.written(script))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 14, 17})
  void aLostIdrPictureIsOneFindingAndTheFramesStayInOrder(int predictedBefore) {
    byte[] content =
        Planted.written("sps refs=1; IDR" + "; P".repeat(predictedBefore) + "; IDR lost; P; P; P");

    assertThat(Planted.findings(folder.resolve("planted.264"), content))
        .singleElement()
        .satisfies(finding -> assertThat(finding.fact()).contains("one IDR picture is lost"));
    try (VideoStream stream = VideoStream.openIndexed(folder.resolve("planted.264"))) {
      assertThat(IntStream.range(0, stream.pictureCount()).map(stream.index()::frameOf)).isSorted();
    }
  }

  @Test
  void anIdrPictureLostAsFrameNumWrapsShowsInTheOrderCounts() {
    byte[] content = Planted.written("sps refs=1; IDR" + "; P".repeat(16) + "; IDR lost; P; P");

    assertThat(Planted.findings(folder.resolve("planted.264"), content))
        .singleElement()
        .satisfies(finding -> assertThat(finding.fact()).contains("one IDR picture may be lost"));
  }

  @Test
  void aLateCopyIsNoLossOfThePicturesBetween() {
    assertThat(
            check(
                Planted.written(
                    "sps; IDR; P; P mbs=pcm:9; P; P frame-num=2 poc=4 mbs=pcm:9; P frame-num=4 poc=8")))
        .containsExactly("repeated-picture@4");
  }

  @ParameterizedTest
  @CsvSource({"p, does not spread", "P, inherit the damage"})
  void damageIsSaidToSpreadOnlyFromAPictureThatOthersUse(String slice, String consequence) {
    byte[] content = Planted.written("sps; IDR; " + slice + " count=2; P");

    assertThat(Planted.findings(folder.resolve("planted.264"), content))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains(consequence));
  }

  @Test
  void aMissingParameterSetIsFoundAtTheFirstSliceThatNeedsIt() {
    byte[] sets = Planted.written("sps");
    int ppsStart = Planted.indexOf(sets, "\0\0\0\1h");
    byte[] stream =
        Planted.without(Planted.written("sps; IDR; P; sps; IDR; P"), ppsStart, sets.length);
    assertThat(Planted.findings(folder.resolve("planted.264"), stream))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.rule()).isEqualTo(Rule.MISSING_PARAMETER_SET);
              assertThat(finding.picture()).isZero();
              assertThat(finding.offsetBytes()).isEqualTo(ppsStart);
            });
  }

  @Test
  void aBrokenHeaderIsFoundAtThePictureAfterIt() {
    byte[] stream = Planted.written("sps; IDR; P; p; P");
    // The third slice now claims to be an IDR slice, which cannot be predicted.
    stream[Planted.written("sps; IDR; P").length + 4] = 5;
    assertThat(check(stream)).containsExactly("broken-header@2");
  }

  @Test
  void aSliceThatIsCutInTheMiddleOfTheStreamIsFound() {
    int end = Planted.written("sps; IDR; I").length;
    assertThat(check(Planted.without(Planted.written("sps; IDR; I; P"), end - 500, end)))
        .containsExactly("broken-slice@1");
  }

  @Test
  void theCodedBufferFillsAtItsRateAndLosesEachPicture() {
    byte[] content =
        Planted.written(
            "sps fps=25 rate=64000 cpb=64000 cbr; IDR delay=250 removal=0; I removal=2; I removal=4");
    try (VideoStream stream = Fixtures.open(folder.resolve("timed.264"), content)) {
      CodedBuffer buffer = CodedBuffer.of(stream).orElseThrow();
      assertThat(buffer.sizeBits()).isEqualTo(64_000);
      assertThat(Math.round(buffer.fullnessBitsBefore(0))).isEqualTo(16_000);
      assertThat(Math.round(buffer.fullnessBitsBefore(1)))
          .isEqualTo(16_000 + 2560 - 8 * stream.picture(0).location().sizeBytes());
    }
    try (VideoStream untimed = Fixtures.open("open-gop.264")) {
      assertThat(CodedBuffer.of(untimed)).isEmpty();
    }
  }

  @Test
  void theTimelineIsSearchedInBothDirections() {
    byte[] content = Planted.written("sps; IDR; P; P mmco=4:1,6:0; P; P list0=L0; P");
    try (VideoStream stream = Fixtures.open(folder.resolve("marked.264"), content)) {
      assertThat(TimelineSearch.next(stream.index(), 0, 1, TimelineSearch::marksLongTerm))
          .hasValue(2);
      assertThat(TimelineSearch.next(stream.index(), 2, 1, TimelineSearch::marksLongTerm))
          .isEmpty();
      assertThat(TimelineSearch.next(stream.index(), 5, -1, TimelineSearch::modifiesLists))
          .hasValue(4);
    }
  }
}
