package org.refscope.codec.study.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.lab.file.Cutter;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Rule;

class FixtureFindingsTest {
  private static final Path LAB_SAMPLE = Fixtures.path("../samples/interview.lab");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clip.mp4",
        "clip.ts",
        "clip.mkv",
        "hevc.mp4",
        "trimmed.mp4",
        "open-gop.264",
        "open-gop.265",
        "open-gop.m2v",
        "intra-refresh.264",
        "variable-rate.mkv"
      })
  void anIntactStreamHasNoFindings(String name) {
    assertThat(Planted.check(folder.resolve(name), Fixtures.bytes(name))).isEmpty();
  }

  @Test
  void hevcMissesALostReference() {
    assertThat(Planted.check(folder.resolve("a.265"), Planted.withoutPicture("open-gop.265", 1)))
        .startsWith("missing-reference@1");
  }

  @Test
  void hevcFindsAWrongHash() {
    byte[] bytes = Fixtures.bytes("open-gop.265");
    Location at = Planted.locationOf("open-gop.265", 3);
    bytes[(int) at.offsetBytes() + at.sizeBytes() - 3] ^= 0x40;
    assertThat(Planted.check(folder.resolve("a.265"), bytes)).containsExactly("hash-mismatch@3");
  }

  @Test
  void mpeg2MissesALostAnchor() {
    assertThat(Planted.check(folder.resolve("a.m2v"), Planted.withoutPicture("open-gop.m2v", 4)))
        .containsExactly("missing-reference@4");
  }

  @Test
  void timestampsInDecodeOrderDisagreeWithTheOrderCounts() {
    byte[] bytes = Fixtures.bytes("clip.mp4");
    // With their table of offsets renamed, frames are stamped as they are decoded.
    bytes[Planted.indexOf(bytes, "ctts")] = 'x';
    bytes[Planted.indexOf(bytes, "edts")] = 'x';
    assertThat(Planted.check(folder.resolve("a.mp4"), bytes)).startsWith("timestamp-order@1");
  }

  @Test
  void aKeyFrameThatIsNoRandomAccessPointIsNoted() {
    byte[] bytes = Fixtures.bytes("hevc.mp4");
    // The second entry of the table of sync samples, which counts from 1.
    ByteBuffer.wrap(bytes).putInt(Planted.indexOf(bytes, "stss") + 16, 5);
    assertThat(Planted.check(folder.resolve("a.mp4"), bytes)).containsExactly("false-key-frame@4");
  }

  @Test
  void anMp4WithNoSyncTableHasOneFindingForAllItsFalseKeyFrames() {
    byte[] bytes = Fixtures.bytes("clip.mp4");
    bytes[Planted.indexOf(bytes, "stss")] = 'x';
    bytes[Planted.indexOf(bytes, "edts")] = 'x';

    assertThat(Planted.findings(folder.resolve("a.mp4"), bytes))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.rule()).isEqualTo(Rule.FALSE_KEY_FRAME);
              assertThat(finding.fact()).contains("stss", "20 of the 24");
            });
  }

  @ParameterizedTest
  @CsvSource({
    "open-gop.264, 3",
    "open-gop.265, 1",
    "open-gop.265, 3",
    "open-gop.m2v, 1",
    "open-gop.m2v, 2"
  })
  void aPictureThatIsSentTwiceIsFound(String name, int picture) {
    assertThat(
            Planted.check(
                folder.resolve(name), Planted.withPictureTwice(Fixtures.path(name), picture)))
        .filteredOn(finding -> !finding.contains("exceeded"))
        .containsExactly("repeated-picture@" + (picture + 1));
  }

  @Test
  void aLabPictureThatIsSentTwiceIsFound() throws IOException {
    Path start = folder.resolve("start.lab");
    Files.write(start, Cutter.cut(LAB_SAMPLE, picture -> picture > 4, picture -> false));

    assertThat(Planted.check(folder.resolve("a.lab"), Planted.withPictureTwice(start, 1)))
        .startsWith("repeated-picture@2");
  }

  @Test
  void anMpeg2PictureThatIsCutShortIsFoundOnceByItsMissingRows() {
    byte[] whole = Fixtures.bytes("open-gop.m2v");
    int fourthRow = new String(whole, StandardCharsets.ISO_8859_1).lastIndexOf("\0\0\1\4");

    assertThat(Planted.findings(folder.resolve("a.m2v"), Arrays.copyOf(whole, fourthRow)))
        .extracting(Finding::picture, Finding::fact)
        .containsExactly(tuple(23, "2 of its 5 macroblock rows have no slice, from row 3"));
  }

  @Test
  void aDamagedHevcReferenceIsOneFindingWithTheHashesThatItSpoils() {
    Location at = Planted.locationOf("open-gop.265", 0);
    long end = at.offsetBytes() + at.sizeBytes();
    byte[] bytes = Planted.without(Fixtures.bytes("open-gop.265"), end - 300, end - 100);

    assertThat(Planted.findings(folder.resolve("a.265"), bytes))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.rule()).isEqualTo(Rule.BROKEN_SLICE);
              assertThat(finding.consequence()).contains("inherit", "from their hashes");
            });
  }

  @Test
  void theLabCodecMissesALostReference() {
    byte[] bytes =
        Cutter.cut(LAB_SAMPLE, picture -> picture == 1 || picture > 12, picture -> false);
    assertThat(Planted.findings(folder.resolve("a.lab"), bytes))
        .noneMatch(finding -> finding.rule() == Rule.HASH_MISMATCH)
        .first()
        .satisfies(
            cause -> {
              assertThat(cause.rule()).isEqualTo(Rule.FRAME_NUM_GAP);
              assertThat(cause.picture()).isEqualTo(1);
              assertThat(cause.message()).contains("from their hashes");
            });
  }

  @Test
  void aLabFileThatIsCutShortIsDamagedAtItsLastPicture() {
    byte[] bytes = Cutter.cut(LAB_SAMPLE, picture -> picture > 3, picture -> false);
    assertThat(Planted.check(folder.resolve("a.lab"), Arrays.copyOf(bytes, bytes.length - 3)))
        .containsExactly("damaged-file@3");
  }
}
