package org.refscope.codec.format.slots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refscope.codec.format.slots.SlotStreams.errors;
import static org.refscope.codec.format.slots.SlotStreams.peerHashes;
import static org.refscope.codec.format.slots.SlotStreams.shown;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.av1.Av1Writer;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.format.av1.syntax.ObuSplitter;
import org.refscope.codec.model.Location;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.findings.Findings;

/** All that can be shown of a damaged stream is shown, and the place is marked. */
class SlotDamageTest {
  @TempDir Path folder;

  private static byte[] fixture(String name) {
    return Fixtures.bytes("slots/" + name);
  }

  private VideoStream open(String name, byte[] content) {
    return Fixtures.open(folder.resolve(name), content);
  }

  @ParameterizedTest
  @CsvSource({
    "av1-forward-key.ivf, 20, missing-parameter-set",
    "vp8-altref.ivf, 16, missing-reference"
  })
  void aStreamThatStartsBetweenKeyFramesPlaysFromTheNext(String name, int keyFrame, String rule) {
    try (VideoStream stream =
        open(name, Ivf.edited(fixture(name), packets -> packets.subList(0, 3).clear()))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO))
          .isEqualTo(peerHashes(name).subList(keyFrame, 32));
      assertThat(errors(stream)).singleElement().asString().startsWith(rule + "@0");
    }
  }

  @ParameterizedTest
  @ValueSource(shorts = {0, 16383})
  void greyStandsInAtTheStreamsSizeForAPictureOfARefusedSize(short side) {
    int sizeAt = 6;
    byte[] bytes =
        Ivf.edited(
            fixture("vp8-altref.ivf"),
            packets ->
                ByteBuffer.wrap(packets.get(0))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putShort(sizeAt, side)
                    .putShort(sizeAt + 2, side));
    try (VideoStream stream = open("sized.ivf", bytes);
        FrameSource frames =
            new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES)) {
      assertThat(errors(stream).get(0)).contains("the picture size is " + side + "x" + side);
      assertThat(frames.frame(0).format()).isEqualTo(stream.sequence().format());
    }
  }

  @ParameterizedTest
  @MethodSource("org.refscope.codec.format.slots.SlotFixturesTest#fixtures")
  void aFileThatIsCutShortKeepsItsWholeFrames(String name) {
    byte[] whole = fixture(name);
    try (VideoStream stream = open(name, Arrays.copyOf(whole, whole.length - 4))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(peerHashes(name).subList(0, 31));
      assertThat(errors(stream)).singleElement().asString().startsWith("damaged-file@");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"av1-grain-tiles.obu", "av1-superres-annexb.obu"})
  void aRawFileIsReadOnAfterAWrongLength(String name) {
    byte[] bytes = fixture(name);
    int start;
    try (VideoStream sound = open("sound.obu", bytes)) {
      start = (int) sound.packetHeader(5).positionBytes();
    }
    // In the low-overhead format this is the size of the frame that follows the delimiter.
    Arrays.fill(bytes, start + 3, start + 7, (byte) 0xff);
    try (VideoStream stream = open(name, bytes)) {
      List<String> expected = peerHashes(name);
      assertThat(Fixtures.hashes(stream, Engine.AUTO))
          .startsWith(expected.subList(0, 5).toArray(String[]::new))
          .endsWith(expected.subList(16, 32).toArray(String[]::new));
      assertThat(stream.index().problems())
          .first()
          .satisfies(
              problem -> assertThat(problem.offsetBytes()).isBetween((long) start, start + 8L));
    }
  }

  @Test
  void aLostFrameIsFoundByItsFrameIdAndPlayGoesOnAtTheNextKeyFrame() {
    String name = "av1-frame-ids.ivf";
    try (VideoStream stream = open(name, Ivf.edited(fixture(name), packets -> packets.remove(1)))) {
      assertThat(errors(stream))
          .first()
          .asString()
          .contains("missing-reference", "expects frame id");
      assertThat(Findings.of(stream))
          .anyMatch(finding -> finding.fact().endsWith("references that the stream has lost"));
      assertThat(Fixtures.hashes(stream, Engine.AUTO))
          .endsWith(peerHashes(name).subList(16, 32).toArray(String[]::new));
    }
  }

  @Test
  void anAv1FrameThatStopsTheDecoderSpoilsOnlyThoseThatNeedIt() {
    String name = "av1-forward-key.ivf";
    byte[] bytes = fixture(name);
    try (VideoStream sound = open("sound.ivf", bytes)) {
      Location at = sound.picture(23).location();
      // A tile may not end in zeros alone.
      Arrays.fill(
          bytes,
          (int) at.offsetBytes() + at.sizeBytes() - 3,
          (int) at.offsetBytes() + at.sizeBytes(),
          (byte) 0);
    }
    try (VideoStream stream = open(name, bytes)) {
      List<String> hashes = Fixtures.hashes(stream, Engine.AUTO);
      assertThat(
              IntStream.range(0, 32)
                  .filter(frame -> !hashes.get(frame).equals(peerHashes(name).get(frame))))
          .containsExactly(15);
      assertThat(errors(stream))
          .singleElement()
          .asString()
          .startsWith("broken-frame@23: tile 0 is damaged at (32, 64): the data end inside");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "vp9-layers.ivf, 0, broken-header@0: the frame header cannot be read: frame_marker",
    "vp8-layers.ivf, 3, broken-header@0: the frame header cannot be read: start_code"
  })
  void aBrokenHeaderIsNamed(String name, int place, String error) {
    byte[] broken =
        Ivf.edited(
            fixture(name),
            packets -> {
              packets.add(0, packets.get(0).clone());
              packets.get(0)[place] = 0;
            });
    try (VideoStream stream = open(name, broken)) {
      assertThat(errors(stream)).singleElement().asString().startsWith(error);
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(peerHashes(name));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"vp9-layers.ivf", "vp8-layers.ivf"})
  void aFrameThatEndsBeforeItsDataIsLeftOut(String name) {
    try (VideoStream stream =
        open(
            name,
            Ivf.edited(
                fixture(name), packets -> packets.set(1, Arrays.copyOf(packets.get(1), 12))))) {
      assertThat(errors(stream)).singleElement().asString().matches("broken-(frame|header)@1: .*");
      assertThat(stream.index().frameCount()).isEqualTo(31);
    }
  }

  @Test
  void aPacketOfTooManyUnitsIsCutAtTheLimit() {
    byte[] padding = new byte[2 * (ObuSplitter.MAX_UNITS + 1)];
    for (int at = 0; at < padding.length; at += 2) {
      padding[at] = Obu.PADDING << 3 | Obu.SIZE_BIT;
    }
    try (VideoStream stream =
        open(
            "many.ivf",
            Ivf.edited(
                Av1Writer.write("sequence;KEY;INTER"), packets -> packets.add(1, padding)))) {
      assertThat(errors(stream))
          .singleElement()
          .asString()
          .contains("past the limit of 65536 OBUs");
      assertThat(shown(stream)).containsExactly(0, 1);
    }
  }
}
