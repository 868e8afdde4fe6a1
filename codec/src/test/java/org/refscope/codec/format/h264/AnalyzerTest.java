package org.refscope.codec.format.h264;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.decode.H264Analyzer;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Stage;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.statistics.BlockStatistics;

class AnalyzerTest {
  private static BlockReport inspect(String script, int picture, int x, int y) {
    return new H264Analyzer(Fixtures.scan(script)).inspect(picture, x, y);
  }

  private static List<List<Integer>> vectors(BlockReport report) {
    return report.motion().stream().map(motion -> List.of(motion.mvX(), motion.mvY())).toList();
  }

  private static String derivation(BlockReport report) {
    return report.derivation().stream()
        .map(BlockReport.Step::sentence)
        .collect(Collectors.joining("\n"));
  }

  @Test
  void temporalDirectScalesByDistance() {
    BlockReport report = inspect("sps\nIDR\nP poc=6 mbs=mv:12:-6:0\nb poc=2", 2, 0, 0);
    assertThat(vectors(report)).containsExactly(List.of(4, -2), List.of(-8, 4));
    assertThat(derivation(report))
        .contains(
            "has vector (12, -6) to short-term picture 0 (POC 0)", "tb = 2", "td = 6", "85/256");
  }

  @Test
  void temporalDirectCopiesAVectorToALongTermPicture() {
    BlockReport report =
        inspect("sps\nIDR long-term\nP poc=6 mbs=mv:12:-6:0\nb poc=2 length0=2 list1=-1", 2, 0, 0);
    assertThat(vectors(report)).containsExactly(List.of(12, -6), List.of(0, 0));
    assertThat(derivation(report)).contains("Long-term rule: picture 0 (POC 0) is long-term");
  }

  @Test
  void aCodedVectorIsTheMedianPlusItsDifference() {
    BlockReport report =
        inspect("sps\nIDR\nP mbs=mv:1:9:0,mv:4:2:0,mv:8:5:0,mv:10:10:0", 1, 20, 20);
    assertThat(report.type()).isEqualTo("P_L0_16x16");
    assertThat(derivation(report))
        .contains(
            "the median of (8, 5), (4, 2) and (1, 9)",
            "Predictor (4, 5) + coded difference (6, 5) = (10, 10)");
  }

  @Test
  void aSkippedBlockAtTheEdgeStandsStill() {
    BlockReport report = inspect("sps\nIDR\nP mbs=mv:8:8:0,skip", 1, 16, 0);
    assertThat(report.mode()).isEqualTo(BlockMode.SKIP);
    assertThat(derivation(report))
        .contains("neighbour B (above) is not available, so the vector is (0, 0)");
  }

  @Test
  void spatialDirectIsZeroedByAStillColocatedBlock() {
    String b = "\nb poc=2 spatial mbs=mv:8:4:0,direct";
    assertThat(vectors(inspect("sps\nIDR\nP poc=4" + b, 2, 16, 0))).containsExactly(List.of(0, 0));
    assertThat(vectors(inspect("sps\nIDR\nP poc=4 mbs=mv:9:9:0" + b, 2, 16, 0)))
        .containsExactly(List.of(8, 4));
  }

  @Test
  void aJumpParsesOnlyThePictureAndItsColocatedOne() {
    StreamWriter writer = new StreamWriter();
    MemoryStream stream =
        MemoryStream.scan(
            Stream.of("sps", "IDR", "P poc=4", "P poc=8", "P poc=12", "b poc=10")
                .map(writer::line)
                .toList());
    Set<Integer> read = new TreeSet<>();
    new H264Analyzer(
            new CodedPictures() {
              @Override
              public Picture find(int number) {
                return stream.find(number);
              }

              @Override
              public Packet packet(int number) {
                read.add(number);
                return stream.packet(number);
              }

              @Override
              public void report(Problem problem) {
                stream.report(problem);
              }
            })
        .blocks(4);
    assertThat(read).containsExactly(4, 5);
  }

  @Test
  void aLongChainOfColocatedPicturesNeedsNoDeepStack() {
    MemoryStream stream = Fixtures.scan("sps refs=1 poc-type=2\nIDR\n" + "B\n".repeat(3000));
    assertThat(new BlockStatistics(new H264Analyzer(stream).blocks(3000)).shareOf(BlockMode.SKIP))
        .isEqualTo(1);
  }

  @Test
  void predictionPlusResidualIsThePictureBeforeTheFilter() {
    try (VideoStream stream = Fixtures.open("open-gop.264");
        FrameSource source = new FrameSource(stream, Engine.FFMPEG, 1 << 24)) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      Frame prediction = analyzer.reconstruct(1, Stage.PREDICTION, source::frame);
      Frame residual = analyzer.reconstruct(1, Stage.RESIDUAL, source::frame);
      Frame unfiltered = analyzer.reconstruct(1, Stage.BEFORE_FILTER, source::frame);
      assertThat(IntStream.range(0, 128 * 64))
          .allMatch(
              i ->
                  prediction.sample(0, i % 128, i / 128)
                          + residual.sample(0, i % 128, i / 128)
                          - 128
                      == unfiltered.sample(0, i % 128, i / 128));
      assertThat(Stream.of(prediction, unfiltered, source.frame(1)).map(Frame::md5))
          .doesNotHaveDuplicates();
      assertThat(analyzer.reconstruct(1, Stage.OUTPUT, source::frame).md5())
          .isEqualTo(source.frame(1).md5());
    }
  }

  @Test
  void theBlocksBitsAddUpToThePicture() {
    try (VideoStream stream = Fixtures.open("open-gop.264")) {
      int[] bits = new int[1];
      stream
          .newBlockAnalyzer()
          .orElseThrow()
          .blocks(1)
          .forEachBlock(block -> bits[0] += block.bits());
      int size = stream.index().picture(1).location().sizeBytes();
      assertThat(bits[0] / 8).isBetween(size - 24, size);
    }
  }
}
