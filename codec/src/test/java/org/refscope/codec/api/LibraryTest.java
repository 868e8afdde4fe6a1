package org.refscope.codec.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.PrintBuffers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;

class LibraryTest {
  private static final Path ROOT = Path.of(System.getProperty("refscope.root", ".."));

  @TempDir Path folder;

  @Test
  void aCodecWithSlotsHasThoseAndNoBuffer() throws IOException {
    List<CodedPicture> pictures = Video.read(Fixtures.path("slots/vp9-altref.ivf")).pictures();
    assertThat(pictures).allMatch(picture -> picture.buffer().isEmpty());
    ReferenceSlots header = pictures.get(6).slots().orElseThrow();
    assertThat(header.showsPicture()).hasValue(3);
    assertThat(header.pictures()).hasSize(8).contains(OptionalInt.of(3));
    assertThat(header.changes()).singleElement().asString().startsWith("P3 is shown from slot");
    assertThat(pictures.get(3).slots().orElseThrow().shown()).isFalse();
    assertThat(pictures.get(3).frame()).isEqualTo(pictures.get(6).frame());
    assertThat(pictures.get(1).slots().orElseThrow().references())
        .containsOnly(OptionalInt.of(0))
        .hasSize(3);
    assertThat(Video.read(Fixtures.path("open-gop.264")).pictures().get(0).slots()).isEmpty();
  }

  private Path written(String script) throws IOException {
    return Files.write(folder.resolve("written.264"), StreamWriter.write(script));
  }

  @Test
  void theExamplePrintsEachBufferState() throws IOException {
    Path file = written("sps refs=2\nIDR long-term\nP\nP");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream usual = System.out;
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      PrintBuffers.main(new String[] {file.toString()});
    } finally {
      System.setOut(usual);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8).lines())
        .containsExactly(
            "0 IDR: short-term [], long-term [0]",
            "1 P: short-term [2], long-term [0]",
            "2 P: short-term [4], long-term [0]");
  }

  @Test
  void theManualShowsTheExampleAsItIsCompiled() throws IOException {
    String source = Files.readString(ROOT.resolve("codec/src/test/java/example/PrintBuffers.java"));
    assertThat(Files.readString(ROOT.resolve("docs/library.md")))
        .contains(source.substring(source.indexOf("import")));
  }

  @Test
  void aPictureTellsItsOrdersItsChangesAndItsDamage() throws IOException {
    Video video = Video.read(written("sps\nIDR\nP poc=4\nb poc=2\nP poc=6 lost\nP poc=8"));
    CodedPicture between = video.pictures().get(2);
    Buffer buffer = between.buffer().orElseThrow();
    assertThat(video.codec()).isEqualTo("h264");
    assertThat(between.frame()).hasValue(1);
    assertThat(between.sizeBytes()).isBetween(5, 20);
    assertThat(buffer.poc()).isEqualTo(2);
    assertThat(buffer.waiting()).containsExactly(2);
    assertThat(buffer.changes()).anyMatch(change -> change.startsWith("b1 held"));
    assertThat(between.damage()).isEmpty();
    assertThat(video.pictures().get(3).damage()).isNotEmpty();
  }

  @Test
  void aFileWithNoVideoIsAnIoException() {
    assertThatThrownBy(() -> Video.read(Fixtures.path("sound-only.m4a")))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("sound only");
  }
}
