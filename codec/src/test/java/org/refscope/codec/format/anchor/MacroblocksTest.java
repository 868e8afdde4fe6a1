package org.refscope.codec.format.anchor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Structure;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class MacroblocksTest {

  @ParameterizedTest
  @ValueSource(strings = {"pan.m1v", "pan.m2v", "pan.m4v", "quarter.m4v"})
  void aPanOfFourSamplesReadsSixteenQuarterSamples(String name) {
    try (VideoStream stream = Fixtures.open("mpeg/" + name)) {
      BlockReport report = stream.newBlockAnalyzer().orElseThrow().inspect(2, 40, 24);

      assertThat(report.motion())
          .singleElement()
          .satisfies(
              motion -> {
                assertThat(List.of(motion.mvX(), motion.mvY(), motion.reference().picture()))
                    .containsExactly(16, 0, 1);
                assertThat(motion.label()).isEqualTo("forward");
                assertThat(motion.source()).isEqualTo(new Area(36, 16, 16, 16));
              });
      assertThat(report.qp()).isEqualTo(name.endsWith("m2v") ? 16 : 8);
      assertThat(report.coding().bits()).isEqualTo(report.bits());
    }
  }

  /** Where a macroblock has no luma levels, its vectors alone must give FFmpeg's samples. */
  @ParameterizedTest
  @CsvSource({
    "pan.m1v, Forward",
    "fields.m2v, field prediction",
    "fields.m4v, field prediction",
    "four-vectors.m4v, Direct",
    "four-vectors.m4v, four vectors",
    "partitioned.m4v, four vectors",
    "packed.avi, Inter"
  })
  void vectorsPredictWhatFfmpegDecodes(String name, String expectedType) {
    try (VideoStream stream = Fixtures.open("mpeg/" + name);
        FrameSource frames = new FrameSource(stream, Engine.AUTO, 1 << 24)) {
      stream.index().awaitComplete();
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      Set<String> checked = new TreeSet<>();
      for (int number = 0; number < stream.pictureCount(); number++) {
        int picture = number;
        if (stream.picture(picture).isNotCoded()) {
          continue;
        }
        analyzer
            .blocks(picture)
            .forEachPartition(
                partition -> {
                  assertThat(partition.mode()).isNotEqualTo(BlockMode.LOST);
                  BlockReport report = analyzer.inspect(picture, partition.x(), partition.y());
                  if (isPlainPrediction(report, frames.frame(picture).format())) {
                    assertThat(
                            matches(report, picture, frames, 0)
                                || matches(report, picture, frames, 1))
                        .as("%s in picture %d", report.samples(), picture)
                        .isTrue();
                    checked.add(report.type());
                  }
                });
      }
      assertThat(checked).anyMatch(type -> type.contains(expectedType));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pan.m2v", "four-vectors.m4v"})
  void damageCostsOnlyItsOwnSliceOrPacket(String name, @TempDir Path folder) {
    byte[] bytes = Fixtures.bytes("mpeg/" + name);
    Arrays.fill(bytes, 100, 104, (byte) 0);
    bytes[104] = 0x20;
    try (VideoStream stream = Fixtures.open(folder.resolve(name), bytes)) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      List<Area> lost = new ArrayList<>();
      analyzer
          .blocks(0)
          .forEachPartition(
              partition -> {
                if (partition.mode() == BlockMode.LOST) {
                  lost.add(partition.area());
                }
              });

      assertThat(lost).isNotEmpty().allMatch(area -> area.y() == 0);
      assertThat(analyzer.inspect(0, lost.get(0).x(), 0).derivation().get(0).sentence())
          .contains("Parsing failed: macroblock");
    }
  }

  private static boolean isPlainPrediction(BlockReport report, FrameFormat format) {
    int rows = format.codedHeight() / (report.structure().isField() ? 2 : 1);
    return !report.motion().isEmpty()
        && report.mode() != BlockMode.GLOBAL
        && report.coefficients().stream().noneMatch(block -> block.name().startsWith("Y"))
        && report.motion().stream()
            .map(BlockReport.Motion::source)
            .allMatch(
                area ->
                    area.x() >= 0
                        && area.y() >= 0
                        && area.right() < format.codedWidth()
                        && area.bottom() < rows);
  }

  /** MPEG-4 lets each picture choose whether interpolation rounds down. */
  private static boolean matches(
      BlockReport report, int picture, FrameSource frames, int roundsDown) {
    Area area = report.samples();
    for (int i = 0; i < area.width() * area.height(); i++) {
      int x = area.x() + i % area.width();
      int y = area.y() + i / area.width();
      int sum =
          report.motion().stream()
              .mapToInt(motion -> predicted(motion, frames, x, y, roundsDown))
              .sum();
      if ((report.motion().size() == 2 ? (sum + 1) / 2 : sum)
          != sample(frames.frame(picture), report.structure(), x, y)) {
        return false;
      }
    }
    return true;
  }

  private static int predicted(
      BlockReport.Motion motion, FrameSource frames, int x, int y, int roundsDown) {
    Frame anchor = frames.frame(motion.reference().frameStart());
    int sum = 0;
    for (int corner = 0; corner < 4; corner++) {
      sum +=
          sample(
              anchor,
              motion.reference().structure(),
              x + ((motion.mvX() + corner % 2 * 2) >> 2),
              y + ((motion.mvY() + corner / 2 * 2) >> 2));
    }
    return (sum + 2 - roundsDown) / 4;
  }

  private static int sample(Frame frame, Structure structure, int x, int y) {
    return frame.sample(
        0, x, structure.isField() ? 2 * y + (structure == Structure.BOTTOM ? 1 : 0) : y);
  }
}
