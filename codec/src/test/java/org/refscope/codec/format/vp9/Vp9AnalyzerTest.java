package org.refscope.codec.format.vp9;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CandidateList;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.FrameViews;
import org.refscope.codec.study.statistics.Census;

class Vp9AnalyzerTest {
  private static List<Area> partitionsOf(BlockMap map) {
    List<Area> areas = new ArrayList<>();
    map.forEachPartition(partition -> areas.add(partition.area()));
    return areas;
  }

  @ParameterizedTest
  @ValueSource(strings = {"compound.ivf", "tiles.ivf", "422-10-bit.ivf", "lossless.ivf"})
  void thePartsOfAPictureAddUpToIt(String name) {
    try (VideoStream stream = Fixtures.open("vp9/" + name);
        FrameSource frames = new FrameSource(stream, Engine.FFMPEG, 1 << 24)) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      for (int picture = 2; picture >= 0; picture--) {
        BlockMap map = analyzer.blocks(picture);
        assertThat(partitionsOf(map).stream().mapToInt(area -> area.width() * area.height()).sum())
            .isEqualTo(map.width() * map.height());
        assertThat(analyzer.reconstruct(picture, Stage.OUTPUT, frames::frame).md5())
            .isEqualTo(frames.frame(picture).md5());
        Decomposition parts = analyzer.decompose(picture, frames::frame);
        int max = (1 << parts.unfiltered().format().lumaBits()) - 1;
        Frame sum =
            FrameViews.map(
                parts.unfiltered().format(),
                (plane, x, y) ->
                    Math.max(
                        0,
                        Math.min(
                            max,
                            parts.prediction().sample(plane, x, y)
                                + parts.residual().at(plane, x, y))));
        assertThat(sum.md5()).isEqualTo(parts.unfiltered().md5());
      }
      assertThat(Census.ofStream(stream, share -> {}, () -> false).bits())
          .containsKeys(BitKind.VECTORS, BitKind.LUMA)
          .doesNotContainKey(BitKind.UNPARSED);
    }
  }

  /** Each candidate is looked up again in the block map, at the place that the table names. */
  @Test
  void aCandidateIsTheVectorOfThePlaceThatItNames() {
    Pattern spatial =
        Pattern.compile(
            "(above|left|above left|this block's part) at \\((\\d+), (\\d+)\\)(; .* the same)?");
    Set<String> seen = new HashSet<>();
    try (VideoStream stream = Fixtures.open("vp9/compound.ivf")) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      for (int picture = 1; picture < 5; picture++) {
        BlockMap map = analyzer.blocks(picture);
        for (Area area : partitionsOf(map)) {
          BlockReport report = analyzer.inspect(picture, area.x(), area.y());
          assertThat(report.coding().bits()).isCloseTo(report.bits(), within(1.0));
          assertThat(report.candidates()).hasSameSizeAs(report.motion());
          for (int which = 0; which < report.motion().size(); which++) {
            CandidateList list = report.candidates().get(which);
            requireSound(list, report, which);
            seen.add(report.type());
            for (CandidateList.Entry entry : list.entries()) {
              Matcher place = spatial.matcher(entry.origin());
              if (place.matches()) {
                seen.add(place.group(1));
                int side = place.group(1).startsWith("this") ? 4 : 8;
                Area cell =
                    new Area(
                        Integer.parseInt(place.group(2)),
                        Integer.parseInt(place.group(3)),
                        side,
                        side);
                assertThat(vectorsIn(map, cell, report.motion().get(which).index()))
                    .contains(entry.vectors().get(0));
              }
            }
          }
        }
      }
    }
    assertThat(seen)
        .contains("NEWMV", "NEARMV", "NEARESTMV compound", "above", "left", "this block's part");
  }

  private static void requireSound(CandidateList list, BlockReport report, int which) {
    CandidateList.Outcome outcome = list.outcomes().get(0);
    BlockReport.Motion motion = report.motion().get(which);
    assertThat(outcome.result()).isEqualTo(new CandidateList.Vector(motion.mvX(), motion.mvY()));
    assertThat(outcome.difference() != null).isEqualTo(report.mode() == BlockMode.NEW);
    if (report.mode() != BlockMode.NEW) {
      assertThat(outcome.predicted()).isEqualTo(outcome.result());
    }
    assertThat(list.entries().stream().filter(CandidateList.Entry::chosen))
        .hasSize(report.mode() == BlockMode.ZERO ? 0 : 1)
        .allMatch(
            entry ->
                outcome.basis().contains("rounded")
                    != entry.vectors().contains(outcome.predicted()));
  }

  private static List<CandidateList.Vector> vectorsIn(BlockMap map, Area cell, int reference) {
    List<CandidateList.Vector> vectors = new ArrayList<>();
    map.forEachPartition(
        partition -> {
          boolean overlaps =
              partition.area().contains(cell.x(), cell.y())
                  || cell.contains(partition.x(), partition.y());
          for (int which = 0; overlaps && which < 2; which++) {
            if (partition.referenceIndex(which) == reference) {
              vectors.add(new CandidateList.Vector(partition.mvX(which), partition.mvY(which)));
            }
          }
        });
    return vectors;
  }

  @Test
  void aHeaderThatShowsAPictureHasItsBlocksButNoneOfItsBits() {
    try (VideoStream stream = Fixtures.open("slots/vp9-altref.ivf")) {
      Picture header =
          IntStream.range(0, stream.pictureCount())
              .mapToObj(stream::picture)
              .filter(picture -> picture.showsPicture().isPresent())
              .findFirst()
              .orElseThrow();
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();

      assertThat(analyzer.blocks(header.number()).picture().number())
          .isEqualTo(header.showsPicture().getAsInt());
      assertThat(partitionsOf(analyzer.measure(header.number()).map())).isEmpty();
    }
  }
}
