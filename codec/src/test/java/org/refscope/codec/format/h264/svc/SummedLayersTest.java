package org.refscope.codec.format.h264.svc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.format.h264.parse.Mv;
import org.refscope.codec.format.h264.parse.SplitTokens;
import org.refscope.codec.format.h264.writer.Macroblock;
import org.refscope.codec.format.h264.writer.StreamWriter;

/**
 * Random levels that are spread over layers must give the pictures of a single-layer stream that
 * has their sum. From QP 24 up, scaling is linear, so that is exact.
 */
class SummedLayersTest {
  private static final String SPS = "sps width=64 height=48";
  private static final int MACROBLOCKS = 12;

  @TempDir Path folder;

  /** Sparse and dense blocks, so that every table of coeff_token is used. */
  private static int[][] randomLevels(Random random) {
    int[][] levels = new int[MACROBLOCKS][3 * 256];
    for (int[] macroblock : levels) {
      int oneIn = List.of(1, 3, 20, 400).get(random.nextInt(4));
      for (int place = 0; place < macroblock.length; place++) {
        boolean exists = place < 256 || Set.of(0, 1, 4, 5).contains(place % 256 / 16);
        macroblock[place] = exists && random.nextInt(oneIn) == 0 ? random.nextInt(5) - 2 : 0;
      }
    }
    return levels;
  }

  private static IntFunction<Macroblock> blocks(Macroblock.Kind kind, IntBinaryOperator levelAt) {
    return address -> {
      Macroblock block = new Macroblock(kind);
      Arrays.setAll(block.values(), place -> levelAt.applyAsInt(address, place));
      if (kind == Macroblock.Kind.VECTORS) {
        block.withVector(0, 0, Mv.of(3 * address - 14, 5 - address));
      }
      return kind == Macroblock.Kind.BASE ? block.withResidualPrediction() : block;
    };
  }

  private record Line(String text, IntFunction<Macroblock> blocks) {}

  private List<String> decode(String layer, String opening, List<Line> lines) {
    StreamWriter writer = new StreamWriter();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Stream.of(opening.split(";", -1)).forEach(line -> out.writeBytes(writer.line(line)));
    lines.forEach(line -> out.writeBytes(writer.line(line.text, line.blocks, null)));
    return new LayerStreams(folder).hashes(out.toByteArray(), layer);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "2, 1, 4", "3, 2, 9", "4, 3, 14", "5, 7, 8"})
  void splitCoefficientsAddUpToTheWholeResidual(long seed, int firstEnd, int secondEnd) {
    Random random = new Random(seed);
    int[][] low = randomLevels(random);
    int[][] high = randomLevels(random);
    IntFunction<Macroblock> refinement =
        blocks(Macroblock.Kind.BASE, (mb, place) -> high[mb][place]);
    List<Line> layered =
        List.of(
            new Line(
                "P qp=36 deblock", blocks(Macroblock.Kind.VECTORS, (mb, place) -> low[mb][place])),
            new Line("P layer=0,1 qp=36 deblock scan=0," + firstEnd, refinement),
            new Line(
                "P layer=0,2 qp=36 deblock scan=" + (firstEnd + 1) + "," + secondEnd, refinement),
            new Line("P layer=0,3 qp=36 deblock scan=" + (secondEnd + 1) + ",15", refinement));
    Line single =
        new Line(
            "P qp=36 deblock",
            blocks(Macroblock.Kind.VECTORS, (mb, place) -> low[mb][place] + high[mb][place]));

    assertThat(decode("0,3", SPS + " svc;IDR", layered))
        .isEqualTo(decode("0,0", SPS + ";IDR", List.of(single)))
        .isNotEqualTo(decode("0,2", SPS + " svc;IDR", layered));
  }

  /** A step of 6 in QP doubles the levels from below, and intra blocks are predicted anew. */
  @ParameterizedTest
  @CsvSource({"1, '0,1'", "2, '1,0'"})
  void predictedLevelsGiveTheRewrittenStream(long seed, String layer) {
    Random random = new Random(seed);
    int[][] low = randomLevels(random);
    int[][] high = randomLevels(random);
    // With a level in each layer, every macroblock takes that layer's QP.
    Stream.of(low, high).flatMap(Stream::of).forEach(levels -> levels[1] = 1);
    IntBinaryOperator lower = (mb, place) -> low[mb][place];
    IntBinaryOperator sum = (mb, place) -> 2 * low[mb][place] + high[mb][place];
    IntFunction<Macroblock> refinement =
        blocks(Macroblock.Kind.BASE, (mb, place) -> high[mb][place]);
    String options = " qp=20 deblock levels layer=" + layer;
    List<Line> layered =
        List.of(
            new Line("IDR qp=26", blocks(Macroblock.Kind.INTRA, lower)),
            new Line("IDR" + options, refinement),
            new Line("P qp=26", blocks(Macroblock.Kind.VECTORS, lower)),
            new Line("P" + options, refinement));
    List<Line> rewritten =
        List.of(
            new Line("IDR qp=20 deblock", blocks(Macroblock.Kind.INTRA, sum)),
            new Line("P qp=20 deblock", blocks(Macroblock.Kind.VECTORS, sum)));

    assertThat(decode(layer, SPS + " svc", layered)).isEqualTo(decode("0,0", SPS, rewritten));
  }

  /**
   * Table G-10 ranks (TotalCoeff, TrailingOnes) as (0, 0), (1, 1), (2, 2), (3, 3), (1, 0), (2, 1).
   */
  @Test
  void tokensThatCannotOccurGiveTheirCodesToThoseThatCan() {
    assertThat(SplitTokens.translate(4 * 2 + 2, 0, 1)).isEqualTo(4);
    assertThat(SplitTokens.translate(4 * 3 + 3, 0, 2)).isEqualTo(4);
    assertThat(SplitTokens.translate(4, 0, 2)).isEqualTo(4 * 2 + 1);
    assertThatThrownBy(() -> SplitTokens.translate(4 * 3 + 3, 0, 1))
        .hasMessageContaining("coeff_token");
  }
}
