package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.app.command.RefscopeCommand;

/** How the commands behave in a shell. */
class ShellTest {
  private static Run writingTo(OutputStream out, String... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    return new Run(
        RefscopeCommand.execute(arguments, out, err), "", err.toString(StandardCharsets.UTF_8));
  }

  @Test
  void completionKnowsCommandsOptionsAndValues() {
    assertThat(Run.of("completion").out())
        .contains(
            "_picocli_refscope_explain",
            "--headers-only",
            "\"auto\" \"own\"",
            "\"deferred\" \"instant\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"info", "pictures", "check", "charts"})
  void aClosedPipeEndsQuietly(String command) throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThat(writingTo(closed, command, Run.fixture("clip.mp4").toString()))
        .isEqualTo(new Run(0, "", ""));
  }

  @Test
  void aFullDiskIsNoClosedPipe() throws IOException {
    assumeTrue(Files.isWritable(Path.of("/dev/full")));
    try (OutputStream full = new FileOutputStream("/dev/full")) {
      Run run = writingTo(full, "pictures", Run.fixture("clip.mp4").toString());
      assertThat(run.status()).isEqualTo(3);
      assertThat(run.err()).startsWith("refscope: standard output: it cannot be written");
    }
  }

  @Test
  void anExperimentNeverReplacesItsSource(@TempDir Path folder) throws IOException {
    Path source = Files.copy(Run.fixture("clip.mp4"), folder.resolve("trick-play.png"));
    Run run = Run.of("experiment", "trick-play", "--source", source, "-o", folder);
    assertThat(run.err()).contains("this is the input");
    assertThat(source).hasSameBinaryContentAs(Run.fixture("clip.mp4"));
  }
}
