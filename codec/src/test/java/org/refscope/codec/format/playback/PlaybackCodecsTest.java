package org.refscope.codec.format.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Rule;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.findings.Finding;
import org.refscope.codec.study.findings.Findings;

/** The fixtures' hashes come from other decoders; each list names its maker in its first line. */
class PlaybackCodecsTest {
  @ParameterizedTest
  @CsvSource({
    "vp8-hidden.webm,4:2:0,8",
    "vp9-hidden.webm,4:2:0,8",
    "vp9-440.webm,4:4:0,8",
    "av1.mp4,4:2:0,8",
    "theora.ogv,4:2:0,8",
    "png.mov,4:4:4,8",
    "qtrle.mov,4:4:4,8",
    "ffv1-rgb10.mkv,4:4:4,10",
    "ffv1-410.mkv,4:1:0,8",
    "jpeg2000.mov,4:2:0,8",
    "uyvy.mov,4:2:2,8",
    "nv12.mkv,4:2:0,8",
    "y41p.avi,4:1:1,8",
    "mpeg4.avi,4:2:0,8",
    "mpeg4-interlaced.mp4,4:2:0,8",
    "h263.3gp,4:2:0,8",
    "wmv2.wmv,4:2:0,8",
    "mjpeg.mov,4:2:2,8",
    "prores.mov,4:2:2,10"
  })
  void everyFrameIsExactForwardAndAfterAJumpBack(String name, String chroma, int bits)
      throws IOException {
    List<String> expected =
        Files.readAllLines(Fixtures.path("playback/" + name + ".md5")).stream().skip(1).toList();
    try (VideoStream stream = Fixtures.open("playback/" + name);
        FrameSource uncached = new FrameSource(stream, Engine.AUTO, 0)) {
      assertThat(stream.sequence().format().chroma().label()).isEqualTo(chroma);
      assertThat(stream.sequence().format().lumaBits()).isEqualTo(bits);
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(expected);
      for (int frame = expected.size() - 1; frame >= 0; frame--) {
        assertThat(uncached.frame(stream.index().pictureOfFrame(frame).number()).md5())
            .as("frame %d", frame)
            .isEqualTo(expected.get(frame));
      }
      assertThat(Findings.of(stream))
          .extracting(Finding::rule)
          .doesNotContain(Rule.UNDECODABLE_PICTURES);
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  @Test
  void packetsThatRepeatAFrameAreNoFindingAndTakeTheirTime() {
    try (VideoStream stream = Fixtures.open("playback/theora-still.ogv")) {
      assertThat(stream.index().frameCount()).isEqualTo(2);
      assertThat(stream.index().timeUs(1)).isEqualTo(1_200_000);
      assertThat(stream.index().durationUs()).isEqualTo(1_300_000);
      assertThat(Findings.of(stream)).isEmpty();
    }
  }

  @Test
  void aPacketThatTheDecoderRejectsIsNotTakenForAHiddenPicture(@TempDir Path folder) {
    byte[] bytes = Fixtures.bytes("playback/png.mov");
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    bytes[text.indexOf("PNG", text.indexOf("IEND"))] = 'X';
    try (VideoStream stream = Fixtures.open(folder.resolve("broken.mov"), bytes)) {
      assertThat(stream.index().frameCount()).isEqualTo(3);
      assertThat(stream.index().picture(1).access().decodable()).isFalse();
      assertThat(stream.index().problems()).isNotEmpty();
    }
  }
}
