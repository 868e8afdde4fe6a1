package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.study.experiments.Experiment;

class LabCommandTest {
  private static final Path CLIP = Run.fixture("clip.mp4");

  @TempDir Path folder;

  @Test
  void anEncodingOpensAtFullDepth() {
    Path output = folder.resolve("out.lab");
    assertThat(
            Run.of(
                    "encode",
                    CLIP,
                    "-o",
                    output,
                    "--from",
                    2,
                    "--frames",
                    12,
                    "--layers",
                    2,
                    "--qp",
                    30)
                .lines()
                .get(0))
        .contains("12 frames");
    JsonNode info = Run.of("info", output, "--format", "json").json().get(0);
    assertThat(Stream.of("codec", "depth", "frames").map(field -> info.get(field).asText()))
        .containsExactly("lab", "blocks", "12");
    assertThat(
            Run.of("pictures", output, "--format", "jsonl").json().get(0).get("baseRepresentation"))
        .hasToString("[0]");
    assertThat(Run.of("vectors", output).lines())
        .anyMatch(row -> row.contains(",skip,"))
        .anyMatch(row -> row.contains(",coded,"));
    List<String> backward =
        new ArrayList<>(Run.of("decode", output, "--hashes", "--reverse").lines());
    Collections.reverse(backward);
    assertThat(backward).hasSize(12).isEqualTo(Run.of("decode", output, "--hashes").lines());
    assertThat(Run.of("decode", output, "--hashes", "--engine", "ffmpeg").err())
        .contains("FFmpeg has no decoder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"422-10bit.264", "444.264"})
  void otherSampleFormatsAreConverted(String name) {
    assertThat(
            Run.of("encode", Run.fixture(name), "-o", folder.resolve("out.lab"), "--frames", 3)
                .lines()
                .get(0))
        .contains("3 frames of 120×68");
  }

  @ParameterizedTest
  @CsvSource({
    "--qp,52,from 0 to 51",
    "--still,maybe,on or gradual or off",
    "--structure,R0 P2,displayed at 1",
    "--from,99,no frame 99",
    "--references,3,too few"
  })
  void wrongUsageLeavesNoFile(String option, String value, String reason) {
    Run run = Run.of("encode", CLIP, "-o", folder.resolve("out.lab"), option, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPlanIsMeasuredAndTheBaseLayerDecodedAlone() {
    Path output = folder.resolve("out.lab");
    assertThat(
            Run.of(
                    "encode",
                    CLIP,
                    "-o",
                    output,
                    "--layers",
                    2,
                    "--refresh-interval",
                    6,
                    "--leading-bi",
                    1)
                .lines()
                .get(0))
        .contains(" BI,");
    JsonNode plan = Run.of("plan", output, "--speed", 4, "--format", "json").json().get(0);
    assertThat(plan.get("bytesMeasured").asLong())
        .isStrictlyBetween(plan.get("bytesRead").asLong(), output.toFile().length());
    Run base = Run.of("decode", output, "--hashes", "--base-layer");
    assertThat(base.err()).isEmpty();
    assertThat(base.lines()).isNotEqualTo(Run.of("decode", output, "--hashes").lines());
    assertThat(
            Run.of("decode", output, "--hashes", "--base-layer", "--from", 7, "--frames", 2)
                .lines())
        .isEqualTo(base.lines().subList(7, 9));
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path copy = Files.copy(CLIP, folder.resolve("clip.mp4"));
    assertThat(Run.of("encode", copy, "-o", copy).status()).isEqualTo(3);
    assertThat(copy).hasSameBinaryContentAs(CLIP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"refresh.csv", "refresh.png"})
  void anExperimentWritesNothingIfAResultWouldReplaceItsSource(String name) throws IOException {
    Path copy = Files.copy(CLIP, folder.resolve(name));
    Run run = Run.of("experiment", "refresh", "--source", copy, "--frames", 4, "-o", folder);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains(name + ": this is the input");
    assertThat(copy).hasSameBinaryContentAs(CLIP);
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void everyExperimentGivesATableACsvAndAChart() throws IOException {
    Run run = Run.of("experiment", "all", "--starts", 2, "--source", CLIP, "-o", folder);
    for (Experiment experiment : Experiment.values()) {
      assertThat(run.lines()).anyMatch(line -> line.startsWith("# " + experiment.label()));
      assertThat(Files.readAllLines(folder.resolve(experiment.label() + ".csv")).get(1))
          .startsWith("clip.mp4,");
      assertThat(ImageIO.read(folder.resolve(experiment.label() + ".png").toFile()).getWidth())
          .isEqualTo(960);
    }
    assertThat(run.err()).contains("clip.mp4 has no cut");
    assertThat(Files.readAllLines(folder.resolve("key-pictures-dropped.csv"))).hasSize(6);
    assertThat(folder.resolve("key-pictures-2.png")).exists();
    assertThat(Run.of("experiment", "magic").status()).isEqualTo(2);
  }
}
