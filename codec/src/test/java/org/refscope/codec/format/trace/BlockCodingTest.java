package org.refscope.codec.format.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.decode.H264Analyzer;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockEdge;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedElement;
import org.refscope.codec.stream.VideoStream;

class BlockCodingTest {
  private static BlockReport.Coding coding(String script, int picture, int x, int y) {
    return new H264Analyzer(Fixtures.scan(script)).inspect(picture, x, y).coding();
  }

  private static List<String> edges(String script, int picture, int x, int y) {
    Area block = new Area(x & ~15, y & ~15, 16, 16);
    return coding(script, picture, x, y).edges().stream()
        .map(edge -> edge.placeIn(block) + ": " + edge.strength() + " " + edge.cause())
        .toList();
  }

  @Test
  void cavlcElementsHaveTheLengthsOfTheirCodes() {
    // The predictor is (4, 5). Differences of 6 and 5 have codeNum 11 and 9, of 7 bits each.
    assertThat(
            coding("sps\nIDR\nP mbs=mv:1:9:0,mv:4:2:0,mv:8:5:0,mv:10:10:0", 1, 20, 20).elements())
        .extracting(CodedElement::name, CodedElement::value, CodedElement::bits)
        .containsExactly(
            tuple("mb_skip_run", "0", 1.0),
            tuple("mb_type", "0", 1.0),
            tuple("mvd_l0 x", "6 (¼ sample)", 7.0),
            tuple("mvd_l0 y", "5 (¼ sample)", 7.0),
            tuple("coded_block_pattern", "0 (luma 0, chroma 0)", 1.0));
  }

  @Test
  void aSkipRunBelongsToItsFirstMacroblock() {
    String script = "sps\nIDR\nP mbs=skip";
    assertThat(coding(script, 1, 0, 0).elements())
        .extracting(CodedElement::name, CodedElement::value, CodedElement::bits)
        .containsExactly(tuple("mb_skip_run", "4", 5.0));
    assertThat(coding(script, 1, 16, 0).elements()).isEmpty();
  }

  @Test
  void pcmSamplesAreToldFromTheirAlignment() {
    // The mb_type 25 takes 9 bits, and the previous macroblock ended on a byte.
    assertThat(coding("sps\nIDR mbs=pcm:60", 0, 16, 0).elements())
        .extracting(CodedElement::kind, CodedElement::bits)
        .containsExactly(
            tuple(BitKind.MODES, 9.0), tuple(BitKind.FRAMING, 7.0), tuple(BitKind.PCM, 384 * 8.0));
  }

  @Test
  void motionDecidesTheStrengthBetweenInterBlocks() {
    String script =
        "sps width=48\nIDR\nP\nP deblock length0=2 mbs=mv:3:0:0,mv:0:0:0,mv:0:4:0,skip,mv:0:0:1,skip";
    assertThat(edges(script, 2, 16, 0))
        .containsExactly(
            "left edge, x 16, y 0–15: 0 ALIKE",
            "right edge, x 32, y 0–15: 1 VECTORS",
            "top edge, x 16–31, y 0: 0 PICTURE_BOUNDARY",
            "bottom edge, x 16–31, y 16: 1 REFERENCES");
  }

  @Test
  void intraEdgesAreStrongestBetweenMacroblocksButNotAcrossTheRowsOfAField() {
    assertThat(edges("sps\nIDR deblock mbs=intra:3", 0, 16, 16))
        .contains(
            "left edge, x 16, y 16–31: 4 INTRA_BOUNDARY",
            "inner edge, x 20, y 16–31: 3 INTRA",
            "top edge, x 16–31, y 16: 4 INTRA_BOUNDARY");
    assertThat(edges("sps fields height=64\nIDR top deblock mbs=intra:3", 0, 16, 16))
        .contains(
            "left edge, x 16, y 16–31: 4 INTRA_BOUNDARY",
            "top edge, x 16–31, y 16: 3 INTRA_IN_FIELD");
  }

  @Test
  void aSliceWithoutDeblockingSaysSo() {
    assertThat(edges("sps\nIDR mbs=intra:3", 0, 16, 16))
        .hasSize(4)
        .contains("left edge, x 16, y 16–31: 0 SWITCHED_OFF");
  }

  @Test
  void aLostBlockHasNoCoding() {
    assertThat(coding("sps\nIDR\nP count=2", 1, 16, 16)).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "422-cavlc.264",
        "mbaff-cavlc.264",
        "mbaff-cabac.264",
        "444.264",
        "weighted.264",
        "open-gop.265",
        "422-10bit.265",
        "lossless.265",
        "version-1-layers.lab"
      })
  void elementsAddUpToTheirBlockAndEdgesSurroundIt(String fixture) {
    Random random = new Random(1);
    try (VideoStream stream = Fixtures.open(fixture)) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      for (int trial = 0; trial < 25; trial++) {
        int picture = random.nextInt(Math.min(5, stream.pictureCount()));
        BlockMap map = analyzer.blocks(picture);
        BlockReport report =
            analyzer.inspect(picture, random.nextInt(map.width()), random.nextInt(map.height()));
        // A block's size counts the whole bits that an arithmetic decoder has taken in.
        assertThat(report.coding().bits())
            .isCloseTo(report.bits(), within(fixture.contains("cavlc") ? 0 : 1.0));
        assertThat(report.coding().elements()).allMatch(element -> element.bits() > 0);
        for (String side : List.of("left", "right", "top", "bottom")) {
          int length =
              report.coding().edges().stream()
                  .filter(edge -> edge.sideOf(report.block()).equals(side))
                  .mapToInt(BlockEdge::length)
                  .sum();
          // Beside a pair of the other kind, one stretch meets two macroblocks.
          assertThat(length)
              .isBetween(
                  report.block().width(),
                  report.block().width() * (fixture.contains("mbaff") ? 2 : 1));
        }
      }
    }
  }

  @Test
  void hevcStrengthsFollowFromTheBlocksOnBothSides() {
    Set<BlockEdge.Cause> seen = EnumSet.noneOf(BlockEdge.Cause.class);
    try (VideoStream stream = Fixtures.open("open-gop.265")) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      for (int picture = 0; picture < 3; picture++) {
        BlockMap map = analyzer.blocks(picture);
        List<Area> intra = new ArrayList<>();
        List<Area> units = new ArrayList<>();
        map.forEachBlock(unit -> units.add(unit.area()));
        map.forEachPartition(
            part ->
                intra.addAll(part.mode() == BlockMode.INTRA ? List.of(part.area()) : List.of()));
        for (Area unit : units.subList(0, Math.min(40, units.size()))) {
          for (BlockEdge edge : analyzer.inspect(picture, unit.x(), unit.y()).coding().edges()) {
            int beforeX = edge.x() - (edge.vertical() ? 1 : 0);
            int beforeY = edge.y() - (edge.vertical() ? 0 : 1);
            boolean besideIntra =
                intra.stream()
                    .anyMatch(
                        area ->
                            area.contains(edge.x(), edge.y()) || area.contains(beforeX, beforeY));
            assertThat(edge.strength() == 2)
                .isEqualTo(besideIntra && edge.cause() != BlockEdge.Cause.PICTURE_BOUNDARY);
            assertThat((edge.vertical() ? edge.x() : edge.y()) % 8).isZero();
            seen.add(edge.cause());
          }
        }
      }
    }
    assertThat(seen)
        .contains(BlockEdge.Cause.INTRA, BlockEdge.Cause.COEFFICIENTS, BlockEdge.Cause.ALIKE);
  }
}
