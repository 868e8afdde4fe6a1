package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.app.command.PlainStart;

class BenchmarkCommandTest {
  @TempDir Path folder;

  @Test
  void measuresTheChosenRowsOnANamedFileAndMakesNoInput() {
    List<String> lines =
        Run.of(
                "benchmark",
                Run.fixture("open-gop.264"),
                "--rows",
                "parse,playback",
                "--rounds",
                1,
                "--inputs",
                folder)
            .lines();
    assertThat(lines)
        .filteredOn(line -> line.startsWith("| "))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("| work | Refscope |"),
            line -> assertThat(line).startsWith("| --- |"),
            line ->
                assertThat(line)
                    .matches(
                        "\\| all block maps, open-gop.264 \\| [\\d,.]+ frames/s .*at least 1 .*"),
            line -> assertThat(line).startsWith("| playback decoding, open-gop.264 |"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void wrongUsageAndUnusableFilesAreRefusedBeforeAnyWork() {
    Run unknown = Run.of("benchmark", "--rows", "speed");
    assertThat(unknown.status()).isEqualTo(2);
    assertThat(unknown.err()).contains("'speed' is none of hashes, own-hashes");
    assertThat(Run.of("benchmark", "--rounds", 0).status()).isEqualTo(2);
    assertThat(Run.of("benchmark", folder.resolve("absent.mp4")).status()).isEqualTo(3);
  }

  @Test
  void infoSaysTheSameWithAndWithoutTheArgumentParser() {
    for (Path file : List.of(Run.SAMPLE, Run.ROOT.resolve("pom.xml"))) {
      assertThat(Run.of("info", file)).isEqualTo(Run.of("info", file, "--format", "text"));
    }
  }

  @Test
  void onlyAFileAloneSkipsTheArgumentParser() {
    assertThat(PlainStart.suits()).isTrue();
    assertThat(PlainStart.suits(Run.SAMPLE.toString())).isTrue();
    assertThat(PlainStart.suits("info")).isFalse();
    assertThat(PlainStart.suits("--help")).isFalse();
    assertThat(PlainStart.suits(Run.SAMPLE.toString(), "--picture", "3")).isFalse();
  }
}
