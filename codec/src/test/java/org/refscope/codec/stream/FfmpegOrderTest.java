package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.study.experiments.sandbox.TestStream;

/** Conforming streams that FFmpeg alone gets wrong, from their start or after a jump. */
class FfmpegOrderTest {
  @TempDir Path folder;

  private void assertMended(String name, byte[] content, int firstFrame, Engine engine) {
    try (VideoStream stream = Fixtures.open(folder.resolve(name), content)) {
      List<String> straight = Fixtures.hashes(stream, Engine.OWN);
      assertThat(Fixtures.hashes(stream, engine, firstFrame))
          .isEqualTo(straight.subList(firstFrame, straight.size()));
    }
  }

  @Test
  void aPictureWithMmco5ComesFirstInLaterBLists() {
    assertMended(
        "reset.264",
        StreamWriter.write(
            "sps refs=3\nIDR mbs=pcm:10\nP poc=8 mmco=5 mbs=pcm:60\nP poc=6 mbs=pcm:120\nb poc=2 mbs=mv:0:0:0"),
        0,
        Engine.AUTO);
  }

  @Test
  void aGapInFrameNumLeavesTheStreamToFfmpeg() {
    byte[] content = StreamWriter.write("sps\nIDR\nP poc=4 lost\nP poc=8\nb poc=6");
    try (VideoStream stream = Fixtures.open(folder.resolve("gap.264"), content)) {
      assertThat(stream.suitsFfmpeg(stream.picture(2))).isTrue();
    }
  }

  @Test
  void longTermPicturesKeepTheirPlacesAfterAJumpToARecoveryPoint() {
    assertMended(
        "recovery.264",
        StreamWriter.write(
            "sps\nIDR mbs=pcm:10\nP\nP mmco=1:0,1:1\nI recovery=0 mmco=1:0,4:1,6:0 mbs=pcm:90\nP mbs=mv:0:0:0"),
        3,
        Engine.AUTO);
  }

  @Test
  void anIdrPictureMayFollowTheCraPictureThatAJumpStartsAt() throws IOException {
    ByteArrayOutputStream spliced = new ByteArrayOutputStream();
    StreamMaker hevc =
        TestStream.makers().stream()
            .filter(maker -> maker.id().equals("hevc"))
            .findFirst()
            .orElseThrow();
    Path part = folder.resolve("part.265");
    TestStream.write(
        new TestStream.Order("R0 P1 P2 R5 b3 b4", 4, hevc, 320, 240, part), share -> {});
    spliced.writeBytes(Files.readAllBytes(part));
    spliced.writeBytes(Files.readAllBytes(part));
    assertMended("spliced.265", spliced.toByteArray(), 5, Engine.FFMPEG);
  }
}
