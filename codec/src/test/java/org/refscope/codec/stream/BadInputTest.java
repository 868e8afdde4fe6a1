package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.support.files.InputException;

class BadInputTest {
  @TempDir Path folder;

  private void assertRefused(String name, byte[] content, String cause) {
    assertThatThrownBy(() -> Fixtures.open(folder.resolve(name), content))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name)
        .hasMessageContaining(cause);
  }

  @Test
  void whatIsNoVideoIsRefusedWithItsCause() {
    assertThatThrownBy(() -> VideoStream.open(folder.resolve("absent.mp4")))
        .hasMessageEndingWith("absent.mp4: no such file");
    assertThatThrownBy(() -> VideoStream.open(folder)).hasMessageContaining("a folder");
    assertRefused("empty.mp4", new byte[0], "the file is empty");
    assertRefused(
        "notes.txt",
        "Just some words.\n".repeat(200).getBytes(StandardCharsets.UTF_8),
        "not a video file");
    assertRefused(
        "words.mp4",
        "Just some words.\n".repeat(200).getBytes(StandardCharsets.UTF_8),
        "not a video file");
    assertRefused("sound.m4a", Fixtures.bytes("sound-only.m4a"), "sound only");
  }

  @Test
  void anMp4WithoutItsIndexSaysSo() {
    assertRefused(
        "cut.mp4", Arrays.copyOf(Fixtures.bytes("clip.mp4"), 3000), "index (moov box) is missing");
  }

  @Test
  void aFileNeverOpensAnother() throws IOException {
    Files.copy(Fixtures.path("clip.ts"), folder.resolve("other.ts"));
    assertRefused(
        "script.mp4",
        "ffconcat version 1.0\nfile other.ts\n".getBytes(StandardCharsets.UTF_8),
        "names other files");
    assertRefused(
        "list.m3u8",
        "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nother.ts\n#EXT-X-ENDLIST\n"
            .getBytes(StandardCharsets.UTF_8),
        "names other files");
  }

  @Test
  void aStreamCutInsideAPictureShowsTheRestAndMarksTheBreak() {
    byte[] whole = Fixtures.bytes("intra-refresh.264");
    try (VideoStream stream =
        Fixtures.open(folder.resolve("cut.264"), Arrays.copyOf(whole, whole.length - 40))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSize(24);
      assertThat(stream.index().damagedPictures()).containsExactly(23);
    }
  }

  @ParameterizedTest
  @CsvSource({"clip.mkv, cut short", "open-gop.m2v, damaged"})
  void otherFilesThatAreCutShortSaySoToo(String name, String message) {
    byte[] whole = Fixtures.bytes(name);
    try (VideoStream stream =
        Fixtures.open(folder.resolve(name), Arrays.copyOf(whole, whole.length * 2 / 3))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSizeBetween(6, 20);
      assertThat(stream.index().problems())
          .anyMatch(problem -> problem.message().contains(message));
    }
  }

  @Test
  void aTransportStreamThatStartsLateAndLosesPacketsPlaysOn() {
    byte[] whole = Fixtures.bytes("clip.ts");
    ByteArrayOutputStream lossy = new ByteArrayOutputStream();
    IntStream.range(0, whole.length / 188)
        .filter(packet -> packet > 14 && packet % 19 != 0)
        .forEach(packet -> lossy.write(whole, 188 * packet, 188));
    try (VideoStream stream = Fixtures.open(folder.resolve("lossy.ts"), lossy.toByteArray())) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSizeBetween(8, 20);
      assertThat(stream.index().problems()).isNotEmpty();
    }
  }

  @Test
  void aFileThatChangesWhileOpenIsNoticed() throws IOException {
    Path file = folder.resolve("changing.264");
    try (VideoStream stream = Fixtures.open(file, Fixtures.bytes("open-gop.264"))) {
      Files.write(file, Fixtures.bytes("weighted.264"));
      assertThatThrownBy(() -> stream.packet(3))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("has changed");
    }
  }
}
