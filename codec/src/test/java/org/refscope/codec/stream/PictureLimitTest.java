package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.api.Video;
import org.refscope.codec.format.h264.writer.StreamWriter;

class PictureLimitTest {
  /** Prints a file's damage; the test runs this under a small heap. */
  public static void main(String[] args) throws IOException {
    Video.read(Path.of(args[0]))
        .pictures()
        .forEach(picture -> picture.damage().forEach(System.out::println));
  }

  @Test
  void indexingStopsAtTheLimitAndNotAtTheEndOfTheHeap(@TempDir Path folder) throws Exception {
    byte[] group = StreamWriter.write("sps\nIDR mbs=intra:3\n" + "P\n".repeat(99));
    Path file = folder.resolve("long.264");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < 700; i++) {
        out.write(group);
      }
    }
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .containsPattern("the limit of \\d+ pictures is reached");
    assertThat(run.waitFor()).isZero();
  }
}
