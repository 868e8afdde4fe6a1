package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.format.vvc.VvcWriter;

/**
 * VVC from the command line. The streams' flat pictures tell by their value what they were
 * predicted from.
 */
class VvcTest {
  private static final String HIERARCHY =
      "sps reorder=2;IDR 0;TRAIL 4 l0=0;STSA 2 l0=0 l1=4 level=1;TRAIL 1 l0=0 l1=2|4 level=2 non-ref;TRAIL 3 l0=2 l1=4 level=2 non-ref;"
          + "CRA 8 l0=|4 darker;RASL 6 l0=4 l1=8 level=1;RASL 5 l0=4 l1=6|8 level=2 non-ref;RASL 7 l0=6 l1=8 level=2 non-ref;TRAIL 9 l0=8";

  @TempDir Path folder;

  private Path write(String script) throws IOException {
    return Files.write(folder.resolve("written.266"), VvcWriter.write(script));
  }

  /** The value of each frame of 32 by 32 samples. */
  private List<Integer> values(Path file, Object... options) throws IOException {
    Path raw = folder.resolve("frames.yuv");
    Run run =
        Run.of(Stream.concat(Stream.of("decode", file, "-o", raw), Stream.of(options)).toArray());
    assertThat(run.err()).isEmpty();
    byte[] bytes = Files.readAllBytes(raw);
    return IntStream.range(0, bytes.length / 1024)
        .mapToObj(frame -> bytes[1024 * frame] & 0xff)
        .toList();
  }

  private static List<String> findings(Path file) {
    List<String> found = new ArrayList<>();
    Run.parse(Run.of("check", file, "--format", "json").out())
        .forEach(
            finding ->
                found.add(finding.get("rule").asText() + " " + finding.get("picture").asText()));
    found.removeIf(finding -> finding.matches("(oversized-buffer|unused-reference).*"));
    return found;
  }

  @Test
  void playsForwardBackwardAndFromALeadingPicture() throws IOException {
    Path file = write(HIERARCHY);
    assertThat(values(file)).containsExactly(136, 150, 148, 154, 144, 150, 140, 138, 120, 128);
    assertThat(values(file, "--from", 5, "--reverse")).containsExactly(128, 120, 138, 140, 150);
    assertThat(findings(file)).isEmpty();
  }

  @Test
  void fastPlayLeavesOutTheHigherSubLayers() throws IOException {
    JsonNode plan =
        Run.parse(Run.of("plan", write(HIERARCHY), "--speed", 4, "--format", "json").out());
    assertThat(plan.get("decoded")).map(JsonNode::asInt).containsExactly(0, 1, 5);
  }

  @Test
  void aPictureGetsItsAdaptationSetFromOneThatIsLeftOut() throws IOException {
    Path file = write("sps lmcs;IDR 0 aps;TRAIL 1 l0=0;IDR 0;TRAIL 1 l0=0 darker");
    assertThat(values(file, "--from", 3)).containsExactly(128);
  }

  @Test
  void aJumpAfterARecoveryPointStartsAtItsGdrPicture() throws IOException {
    Path file =
        write("sps;IDR 0;TRAIL 1 l0=0;GDR 2 l0=1 recovery=1;TRAIL 3 l0=|2 darker;TRAIL 4 l0=3");
    assertThat(values(file, "--from", 4)).containsExactly(128);
    assertThat(values(file, "--reverse")).containsExactly(128, 120, 152, 144, 136);
  }

  @Test
  void picturesThatAreNeverShownAreCheckedToo() throws IOException {
    String script =
        "sps bits=10 fps=25;GDR 1 l0=0 recovery=1 wrong-hash;TRAIL 2 hidden own-header wrong-hash;TRAIL 3 l0=2;TRAIL 4 wrong-hash";
    assertThat(findings(write(script))).containsExactly("hash-mismatch 1", "hash-mismatch 3");
  }

  @Test
  void aLossReachesOnlyWhatPredictsFromIt() throws IOException {
    Path cut = folder.resolve("cut.266");
    assertThat(Run.of("lose", write(HIERARCHY), "--pictures", 2, "-o", cut).status()).isZero();
    assertThat(findings(cut)).containsExactly("missing-reference 2", "hash-mismatch 3");
  }

  @Test
  void aStreamThatFfmpegCannotDecodeKeepsItsBuffer() throws IOException {
    Path file = write("sps bits=16 profile=35;IDR 0;TRAIL 1 l0=0");
    Run decode = Run.of("decode", file, "--hashes");
    assertThat(decode.status()).isEqualTo(3);
    assertThat(decode.err()).contains("8, 10 or 12 bits, and this stream has 16");
    assertThat(Run.of("explain", file, "--picture", 1).out())
        .contains("List 0: I0", "There is no picture");
    assertThat(findings(file)).containsExactly("no-pixels 0");
  }

  @Test
  void syntaxListsTheSetsInForceAndEachSlice() throws IOException {
    Path file = write("sps tiles lmcs fps=25;IDR 0 aps;TRAIL 1 l0=0");
    assertThat(Run.of("syntax", file, "--picture", 1).out())
        .containsSubsequence(
            "sequence parameter set",
            "vui_transfer_characteristics",
            "PQ",
            "pps_rect_slice_flag",
            "lmcs_data",
            "picture header",
            "sh_slice_address",
            "sh_slice_address",
            "dph_sei_picture_md5")
        .doesNotContain("unreadable", "remaining_bits");
  }
}
