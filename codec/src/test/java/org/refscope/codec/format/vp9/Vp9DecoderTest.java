package org.refscope.codec.format.vp9;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refscope.codec.format.slots.SlotStreams.errors;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.slots.Ivf;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.findings.DecodingCheck;

/** Our decoder against libvpx's hashes, and on damaged data. */
class Vp9DecoderTest {
  @TempDir Path folder;

  private static List<String> peerHashes(String name) {
    return new String(Fixtures.bytes(name + ".md5"), StandardCharsets.US_ASCII)
        .lines()
        .skip(1)
        .toList();
  }

  private static List<String> hashes(VideoStream stream, int threads) {
    Map<Integer, String> byPicture = new HashMap<>();
    FrameDecoder.Output output = (picture, frame) -> byPicture.put(picture, frame.md5());
    try (FrameDecoder decoder = new Vp9Decoder(stream, threads)) {
      IntStream.range(0, stream.pictureCount())
          .forEach(picture -> decoder.decode(stream.picture(picture), output));
      decoder.drain(output);
    }
    return IntStream.range(0, stream.index().frameCount())
        .mapToObj(frame -> byPicture.get(stream.index().pictureOfFrame(frame).number()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vp9/compound.ivf",
        "vp9/tiles.ivf",
        "vp9/segments.ivf",
        "vp9/resilient.ivf",
        "vp9/lossless.ivf",
        "vp9/422-10-bit.ivf",
        "vp9/444-12-bit.ivf",
        "vp9/scaled.ivf",
        "slots/vp9-altref.ivf",
        "slots/vp9-layers.ivf"
      })
  void everyFrameIsExactOnAnyNumberOfThreads(String name) {
    try (VideoStream stream = Fixtures.open(name)) {
      assertThat(hashes(stream, 1)).isEqualTo(peerHashes(name));
      assertThat(hashes(stream, 3)).isEqualTo(peerHashes(name));
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  @Test
  void theScaledFixturePredictsFromAnotherSize() {
    try (VideoStream stream = Fixtures.open("vp9/scaled.ivf")) {
      Picture last = stream.picture(stream.pictureCount() - 1);
      assertThat(last.format().codedWidth()).isLessThan(stream.picture(0).format().codedWidth());
      assertThat(IntStream.range(1, stream.pictureCount()))
          .allMatch(picture -> stream.picture(picture).kind().equals("INTER"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"slots/vp9-altref.ivf", "slots/vp9-layers.ivf", "vp9/segments.ivf"})
  void aJumpBackwardGivesTheSameFrames(String name) {
    try (VideoStream stream = Fixtures.open(name);
        FrameSource source = new FrameSource(stream, Engine.OWN, 1)) {
      for (int frame = stream.index().frameCount() - 1; frame >= 0; frame -= 3) {
        assertThat(source.frame(stream.index().pictureOfFrame(frame).number()).md5())
            .isEqualTo(peerHashes(name).get(frame));
      }
    }
  }

  @Test
  void aTileThatIsCutIsNamedAndTheBlocksBeforeItStay() {
    byte[] cut =
        Ivf.edited(
            Fixtures.bytes("vp9/tiles.ivf"),
            packets -> packets.set(0, Arrays.copyOf(packets.get(0), packets.get(0).length - 150)));
    try (VideoStream sound = Fixtures.open("vp9/tiles.ivf");
        VideoStream damaged = Fixtures.open(folder.resolve("cut.ivf"), cut);
        FrameSource soundFrames = new FrameSource(sound, Engine.OWN, 1 << 24);
        FrameSource frames = new FrameSource(damaged, Engine.OWN, 1 << 24)) {
      DecodingCheck.run(damaged, share -> {}, () -> false);
      List<Area> lost = new ArrayList<>();
      BlockAnalyzer analyzer = damaged.newBlockAnalyzer().orElseThrow();
      analyzer
          .blocks(0)
          .forEachBlock(
              block -> {
                if (block.slice() < 0) {
                  lost.add(block.area());
                }
              });
      Area first = lost.get(0);

      // The frames after it inherit the damage, and are not blamed for it.
      assertThat(errors(damaged))
          .singleElement()
          .asString()
          .startsWith(
              "broken-frame@0: tile 3, block at ("
                  + first.x()
                  + ", "
                  + first.y()
                  + "): the data end inside ");
      assertThat(lost).allMatch(area -> area.x() >= 256 && area.y() >= 64);
      assertThat(analyzer.inspect(0, first.x(), first.y()).derivation())
          .singleElement()
          .asString()
          .contains("The data of this picture are damaged.");
      int upperRows = 520 * 56;
      assertThat(Arrays.copyOf(frames.frame(0).plane(0), upperRows))
          .isEqualTo(Arrays.copyOf(soundFrames.frame(0).plane(0), upperRows));
      assertThat(frames.frame(0).md5()).isNotEqualTo(soundFrames.frame(0).md5());
    }
  }

  @Test
  void ourDecoderMakesTheFramesThatFfmpegRefuses() {
    byte[] bytes = Fixtures.bytes("vp9/segments.ivf");
    try (VideoStream sound = Fixtures.open("vp9/segments.ivf")) {
      Vp9Header header = new CodedFrame(sound.picture(3), sound).header;
      bytes[
              (int) sound.picture(3).location().offsetBytes()
                  + header.uncompressedBytes
                  + header.compressedBytes] =
          (byte) 0xf0;
    }
    try (VideoStream stream = Fixtures.open(folder.resolve("marked.ivf"), bytes)) {
      List<String> played = Fixtures.hashes(stream, Engine.AUTO);

      assertThat(errors(stream)).containsExactly("broken-frame@3: tile 0: marker_bit is 1");
      assertThat(played).isEqualTo(hashes(stream, 1));
      assertThat(played.get(3)).isEqualTo(peerHashes("vp9/segments.ivf").get(2));
    }
  }

  @Test
  void bytesLeftOverInATileAreReported() {
    byte[] longer =
        Ivf.edited(
            Fixtures.bytes("vp9/lossless.ivf"),
            packets -> {
              byte[] frame = Arrays.copyOf(packets.get(2), packets.get(2).length + 20);
              frame[frame.length - 1] = 1;
              packets.set(2, frame);
            });
    try (VideoStream stream = Fixtures.open(folder.resolve("longer.ivf"), longer)) {
      assertThat(hashes(stream, 1)).isEqualTo(peerHashes("vp9/lossless.ivf"));
      assertThat(errors(stream))
          .singleElement()
          .asString()
          .matches("broken-frame@2: tile 0 has 2\\d bytes left.*");
    }
  }
}
