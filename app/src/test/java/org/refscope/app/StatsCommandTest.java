package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StatsCommandTest {
  private static final Path STREAM = Run.fixture("open-gop.265");

  @Test
  void jsonCsvAndTextGiveTheSameBits() throws Exception {
    JsonNode json = Run.of("stats", STREAM, "--format", "json").json().get(0);
    List<String> csv = Run.of("stats", STREAM, "--format", "csv").lines();
    long sum = 0;
    for (Map.Entry<String, JsonNode> kind : json.get("bits").properties()) {
      assertThat(csv)
          .anyMatch(line -> line.startsWith("bits," + kind.getKey() + "," + kind.getValue() + ","));
      sum += kind.getValue().asLong();
    }
    assertThat(sum).isEqualTo(8 * Files.size(STREAM)).isEqualTo(json.get("totalBits").asLong());
    assertThat(Run.of("stats", STREAM).lines().get(0))
        .contains(String.format(Locale.ROOT, "%,d bits", sum));
  }

  @Test
  void aPictureIsChosenByNumberOrName() {
    JsonNode json = Run.of("stats", STREAM, "--picture", "I0", "--format", "json").json().get(0);
    assertThat(json.get("picture").asInt()).isZero();
    assertThat(json.get("modes").toString()).isEqualTo("{\"intra\":1.0}");
    assertThat(Run.of("stats", STREAM, "--picture", 1).out()).contains("L0[0] I0");
    assertThat(Run.of("stats", STREAM, "--picture", 9999).status()).isEqualTo(2);
  }

  @Test
  void whatCannotBeKnownIsNull() {
    JsonNode json =
        Run.of("stats", Run.fixture("slots/vp8-altref.ivf"), "--format", "json").json().get(0);
    assertThat(List.of("modes", "blockSizes", "qp", "references"))
        .allMatch(field -> json.get(field).isNull());
    assertThat(json.get("notes").get(0).asText()).contains("not known");
  }

  @Test
  void explainListsABlocksElementsAndEdges() {
    assertThat(Run.of("explain", STREAM, "--picture", 0, "--at", "0,0").out())
        .contains("prev_intra_luma_pred_flag = ", "bS 2 at right edge", "the edge of the picture");
  }
}
