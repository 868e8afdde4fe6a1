package org.refscope.codec.study.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.stream.VideoStream;

class CensusTest {
  @TempDir Path folder;

  private CodingStatistics of(String script, int picture) {
    try (VideoStream stream = Fixtures.open(folder.resolve("a.264"), StreamWriter.write(script))) {
      return Census.ofPicture(stream, stream.newBlockAnalyzer(), picture);
    }
  }

  private static CodingStatistics whole(VideoStream stream) {
    return Census.ofStream(stream, share -> {}, () -> false);
  }

  @Test
  void aWrittenPictureComesOutAsItWasWritten() {
    CodingStatistics statistics =
        of("sps\nIDR long-term\nP\nP qp=30 length0=2 mbs=mv:0:0:1,skip,pcm:60,mv:1:0:0", 2);
    assertThat(statistics.modes())
        .containsExactly(
            entry(BlockMode.INTRA, 0.25),
            entry(BlockMode.SKIP, 0.25),
            entry(BlockMode.FORWARD, 0.5));
    assertThat(statistics.blockSizes()).containsExactly(entry("16x16", 1.0));
    assertThat(statistics.meanQp()).hasValue(30);
    assertThat(statistics.references())
        .extracting(CodingStatistics.ReferenceUse::label, CodingStatistics.ReferenceUse::share)
        .containsExactly(tuple("L0[0] P1", 0.5), tuple("L0[1] I0 long-term", 0.25));
    // An index, a pattern or a difference of 0 takes 1 bit, and the one difference of 1 takes 3.
    assertThat(statistics.bits())
        .contains(
            entry(BitKind.PCM, 384 * 8L),
            entry(BitKind.REFERENCE_INDICES, 2L),
            entry(BitKind.VECTORS, 6L),
            entry(BitKind.RESIDUAL_FLAGS, 2L))
        .doesNotContainKeys(BitKind.PARAMETER_SETS, BitKind.UNPARSED);
  }

  @Test
  void lostBlocksAreAModeButHaveNoSizeOrQp() {
    CodingStatistics statistics = of("sps\nIDR\nP count=2", 1);
    assertThat(statistics.modes()).containsEntry(BlockMode.LOST, 0.5);
    assertThat(statistics.qps()).containsExactly(entry(26, 1.0));
    assertThat(statistics.notes()).anyMatch(note -> note.contains("lost"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "422-cavlc.264",
        "mbaff-cabac.264",
        "444.264",
        "clip.mp4",
        "open-gop.265",
        "444-12bit.265",
        "hevc.mp4",
        "version-1-layers.lab",
        "version-1-structure.lab"
      })
  void everyBitOfEveryPictureIsAccountedFor(String fixture) {
    try (VideoStream stream = Fixtures.open(fixture)) {
      Optional<BlockAnalyzer> analyzer = stream.newBlockAnalyzer();
      Map<BitKind, Long> sums = new EnumMap<>(BitKind.class);
      for (int picture = 0; picture < stream.pictureCount(); picture++) {
        CodingStatistics statistics = Census.ofPicture(stream, analyzer, picture);
        assertThat(statistics.totalBits())
            .isEqualTo(8L * stream.picture(picture).location().sizeBytes());
        // A bit that the listing or the trace missed would be left as not parsed.
        assertThat(statistics.bits()).doesNotContainKey(BitKind.UNPARSED);
        assertThat(statistics.bits().values()).allMatch(bits -> bits > 0);
        assertThat(statistics.modes().values().stream().reduce(0.0, Double::sum))
            .isCloseTo(1, within(1e-9));
        assertThat(statistics.blockSizes().values().stream().reduce(0.0, Double::sum))
            .isCloseTo(1, within(1e-9));
        statistics.bits().forEach((kind, bits) -> sums.merge(kind, bits, Long::sum));
      }
      assertThat(whole(stream).bits())
          .isEqualTo(sums)
          .containsKeys(BitKind.LUMA, BitKind.CHROMA, BitKind.HEADERS);
      assertThat(sums.getOrDefault(BitKind.FRAMING, 0L)).isLessThan(sums.get(BitKind.LUMA));
    }
  }

  @Test
  void withoutBlockAnalysisOnlyHeadersAndDataAreMeasured() {
    try (VideoStream stream = Fixtures.open("slots/vp8-altref.ivf")) {
      CodingStatistics statistics = whole(stream);
      assertThat(statistics.bits())
          .containsKeys(BitKind.HEADERS, BitKind.UNPARSED)
          .doesNotContainKey(BitKind.LUMA);
      assertThat(statistics.modes()).isEmpty();
      assertThat(statistics.notes()).singleElement().asString().contains("VP8", "not known");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"open-gop.m2v", "mpeg/four-vectors.m4v", "mpeg/partitioned.m4v"})
  void everyBitOfAnMpegStreamIsParsed(String name) {
    try (VideoStream stream = Fixtures.open(name)) {
      CodingStatistics statistics = whole(stream);
      assertThat(statistics.totalBits()).isEqualTo(8L * Fixtures.bytes(name).length);
      assertThat(statistics.bits())
          .containsKeys(BitKind.PARAMETER_SETS, BitKind.VECTORS, BitKind.LUMA)
          .doesNotContainKey(BitKind.UNPARSED);
    }
  }

  @Test
  void countingStopsWhenItIsCancelled() {
    List<Double> told = new ArrayList<>();
    try (VideoStream stream = Fixtures.open("open-gop.264")) {
      assertThatThrownBy(() -> Census.ofStream(stream, told::add, () -> told.size() == 2))
          .isInstanceOf(CancellationException.class);
      assertThat(told).containsExactly(1.0 / stream.pictureCount(), 2.0 / stream.pictureCount());
    }
  }

  @Test
  void eachSliceHasItsOwnTitle() {
    byte[] slices = StreamWriter.write("sps\nIDR\nP count=2\nI same first=2");
    try (VideoStream stream = Fixtures.open(folder.resolve("a.264"), slices)) {
      assertThat(stream.syntaxOf(stream.picture(1)))
          .extracting(unit -> unit.summary().title())
          .containsExactly(
              "sequence parameter set 0", "picture parameter set 0", "slice 0 (P)", "slice 1 (I)");
    }
  }
}
