package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.format.h264.writer.StreamWriter;

/** The option that chooses an SVC layer. */
class LayerCommandsTest {
  /** Two key pictures and a B picture; the quality layer has vectors of its own. */
  static final String SCRIPT =
      """
      sps svc refs=6 constrained-intra
      IDR temporal=0 key
      IDR layer=0,1 key qp=28 mbs=base:2
      P poc=4 temporal=0 key mbs=mv:5:3:0
      P layer=0,1 key qp=28 mbs=+base:2
      b poc=2 temporal=1 spatial
      b layer=0,1 temporal=1 mbs=mv:11:-9:0
      P poc=8 temporal=0 key
      P layer=0,1 key qp=28 mbs=+base:2
      """;

  private Path file;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    file = Files.write(folder.resolve("layers.264"), StreamWriter.write(SCRIPT));
  }

  @Test
  void framesVectorsAndSyntaxFollowTheLayer() {
    List<String> base = Run.of("decode", file, "--hashes").lines();
    List<String> enhanced = Run.of("decode", file, "--hashes", "--layer", "0,1").lines();
    assertThat(Run.of("decode", file, "--hashes", "--layer", "0,0").lines()).isEqualTo(base);
    assertThat(enhanced).hasSameSizeAs(base).doesNotContainAnyElementsOf(base);
    assertThat(Run.of("decode", file, "--hashes", "--layer", "0,1", "--reverse").lines())
        .containsExactlyInAnyOrderElementsOf(enhanced);
    assertThat(Run.of("vectors", file, "--layer", "0,1").out()).contains(",11,-9");
    assertThat(Run.of("vectors", file).out()).doesNotContain(",11,-9");
    assertThat(Run.of("syntax", file, "--picture", 1, "--layer", "0,1").out())
        .contains(
            "seq_parameter_set_svc_extension",
            "slice_header_in_scalable_extension",
            "scan_idx_end");
    assertThat(Run.of("info", file, "--layer", "0,1").out()).contains("Scalable High");
    assertThat(Run.of("check", file, "--layer", "0,1").status()).isZero();
  }

  @Test
  void compareTakesTheLayerOfEachFileThatHasIt() {
    Path enhanced = file.resolveSibling("enhanced.y4m");
    Path plain = file.resolveSibling("plain.264");
    Run.of("decode", file, "--layer", "0,1", "-o", enhanced).lines();
    assertThat(Run.of("compare", file, enhanced, "--layer", "0,1").status()).isZero();
    assertThat(Run.of("compare", file, enhanced).status()).isOne();
    Run.of("lose", file, "--enhancement", "--pictures", "0-3", "-o", plain).lines();
    assertThat(Run.of("compare", plain, file).status()).isZero();
    assertThat(Run.of("compare", plain, file, "--layer", "0,1").status()).isOne();
    assertThat(Run.of("compare", plain, plain, "--layer", "0,1").status()).isEqualTo(3);
  }

  @Test
  void statisticsBreakDownTheLayersThatAreChosen() {
    JsonNode base = Run.of("stats", file, "--format", "json").json().get(0);
    JsonNode both = Run.of("stats", file, "--format", "json", "--layer", "0,1").json().get(0);
    assertThat(base.get("bits").fieldNames()).toIterable().contains("otherLayers");
    assertThat(both.get("bits").fieldNames())
        .toIterable()
        .doesNotContain("otherLayers", "unparsed");
    assertThat(both.get("totalBits")).isEqualTo(base.get("totalBits"));
  }

  @Test
  void aLayerThatCannotBeHadIsRefused() {
    assertThat(Run.of("info", file, "--layer", "8,0").status()).isEqualTo(2);
    assertThat(Run.of("info", file, "--layer", "1,0").err()).contains("it has no layer D1Q0");
    assertThat(Run.of("info", Run.fixture("short-crc.265"), "--layer", "0,1").err())
        .contains("only in H.264 SVC; this is HEVC");
    Run withFfmpeg = Run.of("decode", file, "--hashes", "--layer", "0,1", "--engine", "ffmpeg");
    assertThat(withFfmpeg.status()).isEqualTo(3);
    assertThat(withFfmpeg.err()).contains("FFmpeg decodes only the base layer");
  }
}
