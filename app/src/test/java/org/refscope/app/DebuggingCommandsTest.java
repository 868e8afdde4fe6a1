package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.format.h264.writer.StreamWriter;

class DebuggingCommandsTest {
  @TempDir Path folder;

  private Path write(String name, String script) throws IOException {
    return Files.write(folder.resolve(name), StreamWriter.write(script.replace(';', '\n')));
  }

  @Test
  void checkTakesAFolderAndFailsOnAnError() throws IOException {
    Path good = write("good.264", "sps; IDR; P");
    Path bad = write("bad.264", "sps; IDR; P; P mmco=2:3");
    Files.writeString(folder.resolve("notes.txt"), "no video");
    assertThat(Run.of("check", good).lines())
        .containsExactly(good + ": no errors, no warnings, no notes");
    Run run = Run.of("check", folder, "--format", "json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(Run.parse(run.out()))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.get("file").asText()).isEqualTo(bad.toString());
              assertThat(finding.get("severity").asText()).isEqualTo("error");
              assertThat(finding.get("rule").asText()).isEqualTo("marking-absent-picture");
              assertThat(finding.get("picture").asInt()).isEqualTo(2);
              assertThat(finding.get("offset").asLong()).isEqualTo(good.toFile().length());
            });
  }

  @Test
  void anUnusableFileDoesNotHideTheOthers() throws IOException {
    Run run =
        Run.of("check", folder.resolve("absent.264"), write("bad.264", "sps; IDR; P mmco=2:3"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err().lines()).singleElement().asString().contains("absent.264");
    assertThat(run.out()).contains("[marking-absent-picture]");
  }

  @Test
  void aFolderWithNoVideoIsNoPass() {
    assertThat(Run.of("check", folder).status()).isEqualTo(3);
  }

  @Test
  void warningsFailOnlyOnRequest() throws IOException {
    Path file = write("a.264", "sps refs=2 buffer=2 reorder=0; IDR; P poc=4; b poc=2");
    assertThat(Run.of("check", file).status()).isZero();
    assertThat(Run.of("check", file, "--fail-on", "warning").status()).isEqualTo(1);
  }

  @Test
  void syntaxCanBeSearched() {
    assertThat(Run.of("syntax", Run.SAMPLE, "--picture", 1, "--find", "SLICE_TYPE").lines())
        .last()
        .asString()
        .matches(" +9 +\\d +slice_type +\\d +P.*");
    assertThat(
            Run.of("syntax", Run.SAMPLE, "--picture", 1, "--format", "json")
                .json()
                .get(0)
                .findValuesAsText("name"))
        .contains("vui_parameters", "frame_num");
    assertThat(Run.of("syntax", Run.SAMPLE, "--picture", 100_000).status()).isEqualTo(2);
  }

  @Test
  void findListsPictures() throws IOException {
    Path file = write("a.264", "sps; IDR long-term; P; P list0=L0; IDR; P mmco=2:3");
    assertThat(Run.of("find", file, "long-term").lines()).containsExactly("0");
    assertThat(Run.of("find", file, "list-modification").lines()).containsExactly("2");
    assertThat(Run.of("find", file, "idr", "--from", 1).lines()).containsExactly("3");
    assertThat(Run.of("find", file, "error").lines()).containsExactly("4");
    assertThat(Run.of("find", file, "CRA").err()).contains("IDR, P");
  }
}
