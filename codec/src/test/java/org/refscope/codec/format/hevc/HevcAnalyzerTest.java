package org.refscope.codec.format.hevc;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.hevc.decode.HevcAnalyzer;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Stage;

class HevcAnalyzerTest {
  private static final Pattern CHOSEN = Pattern.compile("Candidate (\\d) is chosen.*");

  private final MemoryStream stream = HevcStreams.scan(HevcStreams.pictures("open-gop.265"));
  private final BlockAnalyzer analyzer = new HevcAnalyzer(stream);

  private List<BlockReport> reports(int... pictures) {
    List<BlockReport> reports = new ArrayList<>();
    for (int picture : pictures) {
      analyzer
          .blocks(picture)
          .forEachPartition(
              partition -> {
                BlockReport report = analyzer.inspect(picture, partition.x(), partition.y());
                assertThat(report.partition()).isEqualTo(partition.area());
                report
                    .motion()
                    .forEach(
                        motion ->
                            assertThat(List.of(motion.mvX(), motion.mvY()))
                                .containsExactly(
                                    partition.mvX(motion.list()), partition.mvY(motion.list())));
                reports.add(report);
              });
    }
    return reports;
  }

  private static List<String> sentences(BlockReport report) {
    return report.derivation().stream().map(BlockReport.Step::sentence).toList();
  }

  private static String vector(BlockReport.Motion motion) {
    return "(" + motion.mvX() + ", " + motion.mvY() + ")";
  }

  private static int area(List<Area> areas) {
    return areas.stream().mapToInt(area -> area.width() * area.height()).sum();
  }

  @Test
  void unitsPartitionsAndTransformsEachCoverAnIntraPicture() {
    BlockMap map = analyzer.blocks(5);
    List<List<Area>> levels = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    map.forEachBlock(block -> levels.get(0).add(block.area()));
    map.forEachPartition(partition -> levels.get(1).add(partition.area()));
    map.forEachTransform(transform -> levels.get(2).add(transform.area()));
    assertThat(levels).extracting(HevcAnalyzerTest::area).containsOnly(120 * 72);
    assertThat(map.treeSize()).isEqualTo(64);
    assertThat(map.tiles()).isEmpty();
  }

  @Test
  void theUnitsBitsAddUpToTheSlice() {
    int[] bits = {0};
    analyzer.blocks(9).forEachBlock(block -> bits[0] += block.bits());
    int pictureBytes = stream.picture(9).location().sizeBytes();
    // The rest is the slice's header and the picture's hash.
    assertThat(bits[0] / 8).isBetween(pictureBytes - 90, pictureBytes - 54);
  }

  @Test
  void aMergedBlockListsAllCandidatesAndHasTheChosenOnesMotion() {
    List<BlockReport> merged =
        reports(1, 2, 6, 10, 14).stream().filter(report -> report.mode().derivesVectors()).toList();
    assertThat(merged).extracting(BlockReport::mode).contains(BlockMode.SKIP, BlockMode.MERGE);
    for (BlockReport report : merged) {
      List<String> candidates =
          sentences(report).stream().filter(line -> line.matches("Candidate \\d, .*")).toList();
      int chosen =
          sentences(report).stream()
              .map(CHOSEN::matcher)
              .filter(Matcher::matches)
              .mapToInt(match -> Integer.parseInt(match.group(1)))
              .findFirst()
              .orElseThrow();
      assertThat(candidates).hasSize(5);
      report
          .motion()
          .forEach(
              motion ->
                  assertThat(candidates.get(chosen))
                      .contains(
                          vector(motion)
                              + " into "
                              + requireNonNull(motion.reference()).describe()));
    }
    assertThat(
            merged.stream()
                .flatMap(report -> sentences(report).stream())
                .collect(Collectors.joining("\n")))
        .contains(
            "is pruned: it repeats neighbour A1",
            "scaled from a distance of",
            "from the co-located picture",
            "a filler");
  }

  @Test
  void aCodedVectorIsOneOfTwoCandidatesPlusADifference() {
    List<BlockReport> coded =
        reports(1, 2, 6).stream()
            .filter(report -> !report.mode().derivesVectors() && !report.motion().isEmpty())
            .toList();
    assertThat(coded).isNotEmpty();
    for (BlockReport report : coded) {
      assertThat(sentences(report))
          .filteredOn(line -> line.matches("Candidate [01], .*"))
          .hasSize(2 * report.motion().size());
      report
          .motion()
          .forEach(
              motion ->
                  assertThat(sentences(report))
                      .anyMatch(line -> line.endsWith("makes it " + vector(motion) + ".")));
    }
  }

  @Test
  void anIntraBlockHasItsModesAndLevels() {
    BlockReport report = analyzer.inspect(0, 0, 0);
    assertThat(sentences(report).get(0))
        .endsWith("the likely modes are planar, DC, vertical (26).");
    assertThat(report.coefficients())
        .isNotEmpty()
        .allSatisfy(block -> assertThat(block.levels()).hasSize(block.columns() * block.columns()));
  }

  @Test
  void anyPictureCanBeReconstructedAloneAtEveryStage() {
    List<Frame> frames = HevcStreams.decode(stream);
    for (int picture = frames.size() - 1; picture >= 0; picture--) {
      assertThat(analyzer.reconstruct(picture, Stage.OUTPUT, frames::get).md5())
          .isEqualTo(frames.get(picture).md5());
    }
    Frame prediction = analyzer.reconstruct(9, Stage.PREDICTION, frames::get);
    Frame residual = analyzer.reconstruct(9, Stage.RESIDUAL, frames::get);
    Frame unfiltered = analyzer.reconstruct(9, Stage.BEFORE_FILTER, frames::get);
    assertThat(Stream.of(prediction, residual, unfiltered, frames.get(9)).map(Frame::md5))
        .doesNotHaveDuplicates();
    for (int x = 0; x < 120; x++) {
      assertThat(prediction.sample(0, x, 30) + residual.sample(0, x, 30) - 128)
          .isEqualTo(unfiltered.sample(0, x, 30));
    }
  }
}
