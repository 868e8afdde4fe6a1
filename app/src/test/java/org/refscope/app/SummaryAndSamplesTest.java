package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.format.h264.writer.StreamWriter;

class SummaryAndSamplesTest {

  @TempDir Path folder;

  private static JsonNode info(Path file) {
    return Run.of("info", file, "--format", "json").json().get(0);
  }

  @Test
  void infoGivesTracksTagsAndSettings() {
    JsonNode info = info(Run.fixture("clip.mp4"));

    assertThat(info.get("tracks").findValuesAsText("codec")).containsExactly("h264", "aac");
    assertThat(info.at("/tracks/1/format").asText()).contains(" Hz, 1 channel");
    assertThat(info.at("/encoderTexts/0").asText())
        .startsWith("x264 - core")
        .contains("keyint=8 ", "crf=30.0");
    assertThat(info.at("/gop/longest").asInt()).isEqualTo(8);
  }

  @Test
  void infoMeasuresGopsAndLeavesOutWhatIsNotStated() throws IOException {
    String script = "sps fps=2\nIDR\nP poc=6\nb poc=2\nb poc=4\nIDR\nP poc=2";
    Path file = Files.write(folder.resolve("gops.264"), StreamWriter.write(script));
    List<Integer> bytes =
        Run.of("pictures", file, "--format", "jsonl").json().stream()
            .map(row -> row.get("bytes").asInt())
            .toList();

    JsonNode info = info(file);

    assertThat(info.get("gop"))
        .isEqualTo(
            Run.parse(
                """
                {"count":2,"shortest":2,"longest":4,"mean":3.0,"withLeading":0,
                 "types":{"I":2,"P":2,"B":2},"longestBRun":2,"firstPattern":"IbbP"}
                """));
    // A second holds two frames, and the fullest is around one of the IDR pictures.
    int beside = Math.max(bytes.get(1), bytes.get(5));
    assertThat(info.get("peakBitRate").asInt())
        .isEqualTo(8 * Math.max(bytes.get(0) + bytes.get(2), bytes.get(4) + beside));
    assertThat(List.of("containerEncoder", "trackEncoder", "encoderTexts"))
        .allMatch(field -> info.get(field).isNull());
    assertThat(Run.of("info", file).lines())
        .contains("encoderTexts     not stated", "gop.count        2");
  }

  @Test
  void infoCountsOpenGopsAndReadsHevcSettings() {
    assertThat(info(Run.fixture("open-gop.264")).at("/gop/withLeading").asInt()).isPositive();
    assertThat(
            info(Run.ROOT.resolve("resources/samples/interview-open-gop.265"))
                .at("/encoderTexts/0")
                .asText())
        .startsWith("x265 (build")
        .contains("keyint=48");
  }

  @Test
  void samplesWritesTheOutputAsDecodeDoes() throws IOException {
    Path file = Run.fixture("422-10bit.265");
    Run.of("decode", file, "--frames", 1, "-o", folder.resolve("decoded.yuv")).lines();

    Run run = Run.of("samples", file, "--picture", 0, "-o", folder.resolve("samples.yuv"));

    assertThat(run.lines().get(0))
        .startsWith("I0, output: Y ")
        .endsWith("16-bit little-endian numbers");
    assertThat(folder.resolve("samples.yuv")).hasSameBinaryContentAs(folder.resolve("decoded.yuv"));
  }

  @Test
  void samplesRefusesWhatItCannotWrite() {
    Run named = Run.of("samples", Run.SAMPLE, "--picture", 0, "-o", folder.resolve("out.png"));
    Run shallow =
        Run.of(
            "samples",
            Run.fixture("open-gop.m2v"),
            "--picture",
            0,
            "--view",
            "residual",
            "-o",
            folder.resolve("out.csv"));

    assertThat(named.status()).isEqualTo(2);
    assertThat(named.err()).contains(".csv, .yuv or .raw");
    assertThat(shallow.status()).isEqualTo(3);
    assertThat(folder).isEmptyDirectory();
  }
}
