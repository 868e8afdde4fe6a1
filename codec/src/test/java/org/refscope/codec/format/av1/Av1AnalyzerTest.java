package org.refscope.codec.format.av1;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.av1.decode.Av1Analyzer;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.report.Av1Facets;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.format.av1.syntax.Tiles;
import org.refscope.codec.format.slots.Ivf;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CandidateList;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Mention;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Stage;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class Av1AnalyzerTest {
  private static final Pattern WEIGHT = Pattern.compile("\\+(\\d+)");

  @TempDir Path folder;

  private static List<Picture> withBlocks(VideoStream stream) {
    stream.index().awaitComplete();
    return IntStream.range(0, stream.index().pictureCount())
        .mapToObj(stream::picture)
        .filter(picture -> picture.showsPicture().isEmpty())
        .toList();
  }

  private static Stage stage(String key) {
    return Av1Analyzer.FILTER_STAGES.stream()
        .filter(stage -> stage.key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"super-resolution-grain", "resizing", "tiles-deltas", "lossless", "screen"})
  void inAnyOrderEachPictureIsThatOfFfmpegAndTheSumOfItsParts(String name) {
    try (VideoStream stream = Fixtures.open("av1/" + name + ".ivf");
        FrameSource frames = new FrameSource(stream, Engine.AUTO, 1 << 24)) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      for (int number = withBlocks(stream).size() - 1; number >= 0; number--) {
        assertThat(analyzer.reconstruct(number, Stage.OUTPUT, frames::frame).md5())
            .isEqualTo(frames.frame(number).md5());
        Decomposition parts = analyzer.decompose(number, frames::frame);
        FrameFormat format = parts.unfiltered().format();
        for (int plane = 0; plane < 3; plane++) {
          int[] sums = new int[format.planeWidth(plane) * format.planeHeight(plane)];
          int[] unfiltered = new int[sums.length];
          for (int i = 0; i < sums.length; i++) {
            int x = i % format.planeWidth(plane);
            int y = i / format.planeWidth(plane);
            sums[i] =
                Arithmetic.clamp(
                    parts.prediction().sample(plane, x, y) + parts.residual().at(plane, x, y),
                    0,
                    255);
            unfiltered[i] = parts.unfiltered().sample(plane, x, y);
          }
          assertThat(sums).isEqualTo(unfiltered);
        }
      }
    }
  }

  @Test
  void eachFilterHasAViewOfItsOwnAtItsOwnWidth() {
    try (VideoStream stream = Fixtures.open("av1/super-resolution-grain.ivf");
        FrameSource frames = new FrameSource(stream, Engine.AUTO, 1 << 24)) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      Picture scaled =
          withBlocks(stream).stream()
              .filter(picture -> analyzer.blocks(picture.number()).width() < 99)
              .findFirst()
              .orElseThrow();
      int narrow = analyzer.blocks(scaled.number()).width();
      List<Frame> views =
          Stream.of(
                  Stage.BEFORE_FILTER,
                  stage("after-deblocking"),
                  stage("after-cdef"),
                  stage("after-super-resolution"),
                  stage("without-grain"),
                  Stage.OUTPUT)
              .map(stage -> analyzer.reconstruct(scaled.number(), stage, frames::frame))
              .toList();

      assertThat(views)
          .extracting(view -> view.format().codedWidth())
          .containsExactly(narrow, narrow, narrow, 99, 99, 99);
      assertThat(views.get(1).md5()).isNotEqualTo(views.get(0).md5());
      assertThat(views.get(4).md5()).isNotEqualTo(views.get(5).md5());
    }
  }

  @Test
  void theInspectorsNumbersAddUpInEveryBlock() {
    Set<String> origins = new HashSet<>();
    try (VideoStream stream = Fixtures.open("av1/inter-tools.ivf")) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      for (Picture picture : withBlocks(stream).subList(1, 6)) {
        analyzer
            .blocks(picture.number())
            .forEachPartition(
                partition -> {
                  BlockReport report =
                      analyzer.inspect(picture.number(), partition.x(), partition.y());
                  assertThat(report.block()).isEqualTo(partition.area());
                  assertThat(report.coding().bits())
                      .isBetween(report.bits() - 1.0, report.bits() + 1.0);
                  for (CandidateList list : report.candidates()) {
                    checkOutcomes(list, partition);
                    list.entries().forEach(entry -> origins.add(checkedOrigin(entry)));
                  }
                });
      }
    }
    assertThat(String.join(" ", origins))
        .contains(
            "above at",
            "left at",
            "further",
            "projected from",
            "vector of the block",
            "global motion");
  }

  private static void checkOutcomes(CandidateList list, BlockMap.Partition partition) {
    for (int i = 0; i < list.outcomes().size(); i++) {
      int place = i;
      CandidateList.Outcome outcome = list.outcomes().get(i);
      CandidateList.Vector difference =
          Objects.requireNonNullElse(outcome.difference(), new CandidateList.Vector(0, 0));
      assertThat(outcome.result())
          .isEqualTo(new CandidateList.Vector(partition.mvX(i), partition.mvY(i)))
          .isEqualTo(
              new CandidateList.Vector(
                  outcome.predicted().x() + difference.x(),
                  outcome.predicted().y() + difference.y()));
      assertThat(
              list.entries().stream()
                  .filter(CandidateList.Entry::chosen)
                  .map(entry -> entry.vectors().get(place)))
          .isEqualTo(
              partition.mode() == BlockMode.GLOBAL ? List.of() : List.of(outcome.predicted()));
    }
  }

  private static String checkedOrigin(CandidateList.Entry entry) {
    int votes =
        WEIGHT
            .matcher(entry.origin())
            .results()
            .mapToInt(vote -> Integer.parseInt(vote.group(1)))
            .sum();
    // An entry that only fills the stack has no votes, and the least weight.
    assertThat(entry.weight().orElse(2)).isEqualTo(Math.max(2, votes));
    return entry.origin();
  }

  @Test
  void everyBitOfEveryTileIsOfSomeKind() {
    try (VideoStream stream = Fixtures.open("av1/tiles-deltas.ivf")) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      for (Picture picture : withBlocks(stream)) {
        int tileBytes =
            new PictureObus(stream)
                .read(picture).tiles().stream().mapToInt(tile -> tile.end() - tile.start()).sum();

        assertThat(
                analyzer.measure(picture.number()).bits().values().stream()
                    .mapToDouble(bits -> bits)
                    .sum())
            .isBetween(8 * tileBytes - 0.001, 8 * tileBytes + 0.001);
      }
      assertThat(analyzer.measure(0).bits())
          .containsKeys(
              BitKind.QP_DELTAS, BitKind.FILTER_PARAMETERS, BitKind.INTRA_MODES, BitKind.CHROMA);
    }
  }

  @Test
  void overlaysStayInsideThePictureAndNameTheTools() {
    Set<String> labels = new HashSet<>();
    for (String name : List.of("inter-tools", "screen", "svt-10-bit", "super-resolution-grain")) {
      try (VideoStream stream = Fixtures.open("av1/" + name + ".ivf")) {
        BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
        for (Picture picture : withBlocks(stream)) {
          BlockMap map = analyzer.blocks(picture.number());
          Area whole = new Area(0, 0, map.width(), map.height());
          Av1Facets.ALL.forEach(
              facet ->
                  facet
                      .painter()
                      .accept(
                          map,
                          (region, value, second) -> {
                            assertThat(region.area())
                                .matches(
                                    area ->
                                        area.width() > 0
                                            && area.height() > 0
                                            && whole.contains(area.right() - 1, area.bottom() - 1));
                            labels.add(value.label());
                          }));
        }
      }
    }
    assertThat(labels)
        .contains(
            "overlapped (OBMC)",
            "local warp",
            "average",
            "wedge",
            "inter-intra",
            "palette",
            "IDTX",
            "Wiener",
            "self-guided");
  }

  @Test
  void damageCostsTheRestOfItsTileAndIsNamedOnce() {
    byte[] bytes = Fixtures.bytes("av1/tiles-deltas.ivf");
    List<String> sound;
    int damagedAt;
    try (VideoStream stream = Fixtures.open(folder.resolve("sound.ivf"), bytes)) {
      sound = blocksOf(stream);
      Location location = stream.picture(1).location();
      Tiles.Data tile = new PictureObus(stream).read(stream.picture(1)).tiles().get(0);
      damagedAt = (int) location.offsetBytes() - location.firstByte() + tile.end() - 20;
    }
    // All ones always mean the last and least likely value, which soon uses up the data.
    Arrays.fill(bytes, damagedAt, damagedAt + 20, (byte) 0xff);

    try (VideoStream stream = Fixtures.open(folder.resolve("damaged.ivf"), bytes)) {
      List<String> damaged = blocksOf(stream);

      assertThat(stream.index().problemsOf(1))
          .singleElement()
          .extracting(Problem::message)
          .asString()
          .matches("tile 0 is damaged at \\(\\d+, \\d+\\): the data end inside \\w+.*");
      assertThat(damaged)
          .startsWith(sound.subList(0, 2).toArray(String[]::new))
          .anyMatch(block -> block.startsWith("-1 "))
          .containsAll(sound.stream().filter(block -> !block.startsWith("0 ")).toList());
      BlockReport later = stream.newBlockAnalyzer().orElseThrow().inspect(2, 0, 0);
      assertThat(later.derivation())
          .last()
          .asString()
          .contains(Mention.of(1) + ", which is damaged");
      assertThat(stream.index().problems()).hasSize(1);
    }
  }

  @Test
  void largeScaleTileListsAreRefusedByNameOnce() {
    byte[] tileList = {Obu.TILE_LIST << 3 | Obu.SIZE_BIT, 1, 0};
    byte[] bytes =
        Ivf.edited(
            Fixtures.bytes("av1/lossless.ivf"),
            packets -> packets.addAll(List.of(tileList, tileList)));
    try (VideoStream stream = Fixtures.open(folder.resolve("tiles.ivf"), bytes)) {
      assertThat(withBlocks(stream)).hasSize(3);
      assertThat(stream.index().cautions())
          .singleElement()
          .asString()
          .contains("large-scale tile stream");
    }
  }

  private static List<String> blocksOf(VideoStream stream) {
    List<String> blocks = new ArrayList<>();
    stream
        .newBlockAnalyzer()
        .orElseThrow()
        .blocks(1)
        .forEachBlock(block -> blocks.add(block.slice() + " " + block.area() + " " + block.bits()));
    return blocks;
  }
}
