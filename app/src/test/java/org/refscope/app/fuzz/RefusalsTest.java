package org.refscope.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.api.CodedPicture;
import org.refscope.codec.api.Video;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.study.compare.Counterpart;
import org.refscope.codec.support.files.InputException;

/** What the fuzzer found, and what lies past a limit. */
class RefusalsTest {
  @TempDir Path folder;

  private Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static byte[] patched(byte[] bytes, int at, String hex) {
    byte[] patch = HexFormat.of().parseHex(hex);
    byte[] changed = bytes.clone();
    System.arraycopy(patch, 0, changed, at, patch.length);
    return changed;
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> Counterpart.open(file, InputOptions.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theVc1SeedsHaveEveryKindOfPicture() throws IOException {
    for (Target.Input seed : Vc1Writer.seeds()) {
      Video video = Video.read(file(seed.name(), seed.bytes()));
      assertThat(video.pictures()).allMatch(picture -> picture.damage().isEmpty());
      assertThat(video.pictures()).extracting(CodedPicture::kind).contains("I", "P", "B", "BI");
    }
  }

  @Test
  void aBrokenFirstVc1SequenceHeaderCostsOnlyItsOwnPictures() throws IOException {
    Video video = Video.read(file("a.vc1", patched(Vc1Writer.seeds().get(0).bytes(), 4, "0a")));
    assertThat(video.pictures()).hasSize(6);
    assertThat(video.pictures().get(0).damage())
        .contains("a header cannot be read: PROFILE is 0, outside 3 to 3");
  }

  @ParameterizedTest
  @CsvSource({"0000000000000000, size is 0x0", "0020000000200000, 8192x8192, past the limit"})
  void anRcvFileNeedsAPossibleSize(String size, String cause) throws IOException {
    assertRefused(file("a.rcv", patched(Vc1Writer.seeds().get(2).bytes(), 12, size)), cause);
  }

  @Test
  void anMpeg2SizeExtensionCannotPassTheLimit() throws IOException {
    byte[] extended =
        patched(Files.readAllBytes(Seeds.FIXTURES.resolve("open-gop.m2v")), 17, "8be0");
    assertThat(Video.read(file("a.m2v", extended)).pictures().get(0).damage())
        .anyMatch(damage -> damage.endsWith("12408x12356, past the limit of 40 million samples"));
  }

  @Test
  void framesOfOtherKindsHaveTheSameLimit() throws IOException {
    Path file = file("a.y4m", "YUV4MPEG2 W16000 H16000 F25:1 C420\nFRAME\nxxxx");
    assertRefused(file, "16000x16000, past the limit");
    assertThatThrownBy(() -> Video.read(file)).hasMessageContaining("16000x16000, past the limit");
  }

  @Test
  void aHashListWithAnEndlessLineIsRefusedAtThatLine() throws IOException {
    assertRefused(
        file("a.md5", "frames\r\n\r\n" + "x".repeat(70_000)), "line 3: it is longer than");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.mp4 | #EXTM3U;#EXT-X-TARGETDURATION:1;#EXTINF:1,;other.ts;#EXT-X-ENDLIST",
        "a.mkv | #EXTM3U;other.ts",
        "a.264 | ffconcat version 1.0;file other.ts",
        "a.ts | <MPD profiles='urn:mpeg:dash:profile:isoff-on-demand:2011'><BaseURL>other.ts</BaseURL></MPD>"
      })
  void aPlaylistPosingAsAVideoIsRefused(String name, String lines) throws IOException {
    Files.copy(Seeds.FIXTURES.resolve("clip.ts"), folder.resolve("other.ts"));
    Path file = file(name, lines.replace(';', '\n'));
    assertThatThrownBy(() -> Video.read(file)).hasMessageContaining("names other files");
  }
}
