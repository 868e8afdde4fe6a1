package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands and their fields on codecs with slots, and each codec's own words. */
class SlotCommandsTest {
  private static final Path AV1 = Run.fixture("slots/av1-forward-key.ivf");

  @Test
  void picturesGivesTheSlotFieldsAndLeavesThoseOfMarkingNull() {
    List<JsonNode> pictures = Run.of("pictures", AV1, "--format", "jsonl").json();
    JsonNode header = pictures.get(24);
    assertThat(
            Stream.of(
                    "kind",
                    "type",
                    "shown",
                    "showsPicture",
                    "orderHint",
                    "display",
                    "width",
                    "references",
                    "slots")
                .map(field -> header.get(field).toString()))
        .containsExactly(
            "\"SHOW_EXISTING\"",
            "\"I\"",
            "true",
            "1",
            "16",
            "16",
            "128",
            "[]",
            "[1,1,1,1,1,1,1,1]");
    assertThat(Stream.of("poc", "list0", "shortTerm", "waiting", "events").map(header::get))
        .allMatch(JsonNode::isNull);
    assertThat(header.get("slotEvents").findValuesAsText("change"))
        .startsWith("shown", "copied", "dropped");
    assertThat(pictures.get(2).get("references").toString()).isEqualTo("[0,0,0,0,0,0,1]");
  }

  @Test
  void vectorsNameTheirReferencesByPictureAndExplainGivesTheSameOne() {
    Path file = Run.fixture("vp9/compound.ivf");
    List<String[]> rows =
        Run.of("vectors", file, "--picture", 1).lines().stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    assertThat(rows)
        .isNotEmpty()
        .allMatch(row -> row[6].isEmpty() && row[11].isEmpty() && row[13].equals("0"));

    String[] coded = rows.stream().filter(row -> row[9].equals("coded")).findFirst().orElseThrow();
    String eighths =
        "("
            + Math.round(2 * Double.parseDouble(coded[7]))
            + ", "
            + Math.round(2 * Double.parseDouble(coded[8]))
            + ")";
    assertThat(Run.of("explain", file, "--picture", 1, "--at", coded[1] + "," + coded[2]).out())
        .contains(
            "First reference: I0 (",
            "has qindex",
            "chosen  0  nearest",
            "+ coded difference",
            " = " + eighths + ".",
            "mv_joint");
  }

  @Test
  void theStagesOnOfferAreTheCodecsOwn(@TempDir Path folder) {
    Path out = folder.resolve("samples.yuv");
    Path upscaled = Run.fixture("slots/av1-superres-annexb.obu");
    assertThat(Run.of("samples", upscaled, "--picture", 0, "--view", "after-cdef", "-o", out).out())
        .startsWith("I0, after CDEF: Y 102×72");
    assertThat(
            Run.of(
                    "samples",
                    upscaled,
                    "--picture",
                    0,
                    "--view",
                    "after-super-resolution",
                    "-o",
                    out)
                .out())
        .contains("Y 128×72");
    assertThat(
            Run.of(
                    "samples",
                    Run.fixture("vp9/lossless.ivf"),
                    "--picture",
                    0,
                    "--view",
                    "after-cdef",
                    "-o",
                    out)
                .err())
        .contains("'after-cdef' is none of output, prediction, residual, before-filter");
  }

  @Test
  void everyCodecGivesEachPicturesSizeAndLayer() {
    for (String fixture : List.of("open-gop.264", "open-gop.265", "open-gop.m2v")) {
      JsonNode first = Run.of("pictures", Run.fixture(fixture), "--format", "jsonl").json().get(0);
      assertThat(
              Stream.of("width", "height", "spatialId", "slots")
                  .map(field -> first.get(field).toString()))
          .containsExactly("120", "68", "0", "null");
    }
  }

  @Test
  void infoGivesTheLevelAndRateOfARawFile() {
    JsonNode info =
        Run.of("info", Run.fixture("slots/av1-grain-tiles.obu"), "--format", "json").json().get(0);
    assertThat(
            Stream.of("container", "profile", "level", "depth", "frameRate", "frames")
                .map(field -> info.get(field).asText()))
        .containsExactly("obu", "Main", "2.0", "blocks", "25.0", "32");
  }

  @Test
  void findTakesKindsTypesAndHidden() {
    assertThat(Run.of("find", AV1, "KEY").lines()).containsExactly("0", "1", "28");
    assertThat(Run.of("find", AV1, "I").lines()).containsExactly("0", "1", "24", "28");
    assertThat(Run.of("find", AV1, "hidden").lines()).startsWith("1", "2", "3", "4", "9");
  }

  @Test
  void chartsCountEachByteOnce() {
    JsonNode info = Run.of("info", AV1, "--format", "json").json().get(0);
    List<String> rows = Run.of("charts", AV1, "--format", "csv").lines();
    int column = List.of(rows.get(0).split(",", -1)).indexOf("kbitPerSecond");
    double[] rates =
        rows.stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]))
            .sorted()
            .toArray();
    // The first second holds all three key frames, and the last only one.
    assertThat(info.get("bitRate").asDouble() / 1000).isBetween(rates[0], rates[rates.length - 1]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      open-gop.m2v | POC,-term,List ,refresh,slot
      slots/av1-forward-key.ivf | POC,-term,List ,deferred,anchor
      slots/vp9-altref.ivf | POC,-term,List ,order hint,anchor
      slots/vp8-altref.ivf | POC,-term,List ,order hint,anchor
      open-gop.265 | deferred,frame_num,slot,anchor
      open-gop.264 | deferred,slot,anchor
      """)
  void noCodecBorrowsAnothersWords(String fixture, String foreignWords) {
    String all =
        IntStream.range(0, 14)
            .mapToObj(
                picture ->
                    String.join(
                        "\n",
                        Run.of("explain", Run.fixture(fixture), "--picture", picture).lines()))
            .collect(Collectors.joining());
    assertThat(all).doesNotContain(foreignWords.split(",", -1));
  }

  @Test
  void anchorsKeepTheirReleasedFields() {
    JsonNode second =
        Run.of("pictures", Run.fixture("open-gop.m2v"), "--format", "jsonl").json().get(1);
    assertThat(
            Stream.of("poc", "list0", "shortTerm", "longTerm")
                .map(field -> second.get(field).toString()))
        .containsExactly("3", "[0]", "[0,3]", "[]");
    assertThat(second.get("events").findValuesAsText("change"))
        .containsExactly("output", "stored-short-term");
  }
}
