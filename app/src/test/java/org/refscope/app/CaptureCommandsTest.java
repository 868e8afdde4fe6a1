package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on the built-in capture. */
class CaptureCommandsTest {
  static final Path CALL = Run.ROOT.resolve("resources/samples/interview-call.pcap");

  @Test
  void packetsListsWhatCameAndWhatDidNot() {
    List<JsonNode> rows = Run.of("packets", CALL, "--format", "jsonl").json();
    assertThat(rows.get(0).toString())
        .isEqualTo(
            "{\"sequence\":1000,\"timestamp\":90000,\"arrivalUs\":0,\"bytes\":"
                + rows.get(0).get("bytes")
                + ",\"picture\":0,\"state\":\"received\",\"name\":\"I0\",\"marker\":false}");
    assertThat(
            Run.of("packets", CALL, "--format", "csv").lines().stream()
                .filter(line -> line.contains("lost")))
        .containsExactly(
            "1112,,,,,lost,,", "1113,,,,,lost,,", "1114,,,,,lost,,", "1215,,,,55,lost,P55,");
    assertThat(Run.of("packets", CALL, "--feedback", "--format", "jsonl").json())
        .extracting(row -> row.get("kind").asText())
        .containsExactly("NACK", "NACK", "PLI", "NACK", "FIR");
    assertThat(Run.of("packets", Run.fixture("clip.mp4")).err()).contains("no packet capture");
  }

  @Test
  void checkAndExplainTellTheStory() {
    Run check = Run.of("check", CALL, "--headers-only");
    assertThat(check.status()).isOne();
    assertThat(check.out().lines().filter(line -> line.endsWith("[packet-loss]"))).hasSize(2);
    assertThat(Run.of("explain", CALL, "--picture", "P33").out())
        .contains("It came in 5 packets", "refers only to the long-term picture P16");
    assertThat(Run.of("info", CALL, "--format", "json").json().get(0).get("ssrc").asLong())
        .isEqualTo(0x5eed0001);
  }

  @Test
  void theSavedStreamDecodesAlike(@TempDir Path folder) {
    Path saved = folder.resolve("call.264");
    Run.of("extract", CALL, "-o", saved).lines();
    assertThat(Run.of("decode", saved, "--hashes").lines())
        .hasSize(89)
        .isEqualTo(Run.of("decode", CALL, "--hashes").lines());
    assertThat(Run.of("extract", CALL, "-o", folder.resolve("call.mp4")).err())
        .contains("end its name in .264");
  }

  @Test
  void aRawMpeg4StreamMayHaveTheExtensionOfAContainer(@TempDir Path folder) {
    Path saved = folder.resolve("pan.m4v");
    Run.of("extract", Run.fixture("mpeg/pan.m4v"), "-o", saved).lines();
    assertThat(Run.of("decode", saved, "--hashes").lines())
        .isNotEmpty()
        .isEqualTo(Run.of("decode", Run.fixture("mpeg/pan.m4v"), "--hashes").lines());
  }
}
