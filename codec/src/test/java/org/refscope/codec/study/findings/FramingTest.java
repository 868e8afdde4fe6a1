package org.refscope.codec.study.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Severity;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.files.InputException;

/** Intact pictures, framed or labelled wrongly. */
class FramingTest {
  private static final int FRAGMENT_BYTES = 300;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "open-gop.264, 4",
    "open-gop.264, 2",
    "weighted.264, 4",
    "open-gop.265, 4",
    "weighted.265, 2"
  })
  void aDumpWithLengthFieldsPlays(String name, int lengthSize) {
    ByteArrayOutputStream dump = new ByteArrayOutputStream();
    for (byte[] unit : Planted.units(Fixtures.bytes(name))) {
      dump.write(ByteBuffer.allocate(4).putInt(unit.length).array(), 4 - lengthSize, lengthSize);
      dump.writeBytes(unit);
    }

    assertPlaysLike(name, "dump.bin", dump.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"clip.mp4", "hevc.mp4"})
  void startCodesInPlaceOfLengthsPlay(String name) {
    byte[] bytes = Fixtures.bytes(name);
    for (Packet packet : packetsOf(name)) {
      for (NalUnit unit : NalSplitter.split(packet.data(), 4)) {
        ByteBuffer.wrap(bytes)
            .putInt((int) packet.header().positionBytes() + unit.framingStart(), 1);
      }
    }

    assertPlaysLike(name, name, bytes);
  }

  @Test
  void startCodesInsideAUnitWithALengthPlay() {
    byte[] bytes = Fixtures.bytes("clip.mp4");
    Packet first = packetsOf("clip.mp4").get(0);
    int start = (int) first.header().positionBytes();
    NalUnit slice = NalSplitter.split(first.data(), 4).get(1);
    ByteBuffer.wrap(bytes)
        .putInt(start, first.data().length - 4)
        .putInt(start + slice.framingStart(), 1);

    assertPlaysLike("clip.mp4", "a.mp4", bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"clip.mp4", "clip.mkv"})
  void lengthsOfAnotherSizeThanDeclaredPlay(String name) {
    byte[] bytes = Fixtures.bytes(name);
    // In avcC: four-byte lengths, then one sequence parameter set.
    bytes[Planted.indexOf(bytes, "\377\341\0")] = (byte) 0xfd;

    assertPlaysLike(name, name, bytes);
  }

  @Test
  void hevcWithAnotherLayersSetBeforeItsFirstPictureIsRecognised() {
    byte[] layered =
        Planted.edited(
            Fixtures.bytes("weighted.265"),
            unit ->
                unit[0] == 0x42
                    ? List.of(unit, new byte[] {0x42, 0x09, 0x0e, 0x55})
                    : List.of(unit));

    try (VideoStream stream = Fixtures.open(folder.resolve("layered.bin"), layered)) {
      assertThat(stream.index().frameCount()).isEqualTo(24);
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"open-gop.264", "open-gop.265"})
  void unjoinedRtpFragmentsAreNamed(String name) {
    boolean hevc = name.endsWith("265");
    byte[] bytes = Planted.edited(Fixtures.bytes(name), unit -> fragments(unit, hevc));

    assertThat(Planted.findings(folder.resolve(name), bytes))
        .anyMatch(
            finding ->
                finding.severity() == Severity.ERROR && finding.fact().contains("RTP fragment"));
  }

  @Test
  void parameterSetsInAnRtpAggregationPacketAreNamed() {
    byte[] bytes =
        Planted.changed(
            Fixtures.bytes("weighted.264"),
            0x67,
            sps ->
                ByteBuffer.allocate(3 + sps.length)
                    .put((byte) 0x78)
                    .putShort((short) sps.length)
                    .put(sps)
                    .array());

    assertThatThrownBy(() -> Fixtures.open(folder.resolve("a.264"), bytes))
        .hasMessageContaining("RTP aggregation packet");
  }

  /** Dolby Vision carries its metadata in H.264's type 28. */
  @Test
  void otherUsesOfTheSameTypesAreNoFragments() {
    byte[] metadata = {0x7c, 0x01, 0x19, 0x08, 0x09};
    byte[] bytes = Planted.edited(Fixtures.bytes("open-gop.264"), unit -> List.of(unit, metadata));

    assertThat(Planted.check(folder.resolve("a.264"), bytes)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "hevc.mp4, hev1, hvcC, avc1, avcC, labelled H.264 but holds HEVC",
    "clip.mp4, avc1, avcC, hev1, hvcC, labelled HEVC but holds H.264"
  })
  void aTrackUnderTheWrongLabelIsNamed(
      String name, String tag, String box, String wrongTag, String wrongBox, String cause) {
    byte[] bytes =
        Planted.replaced(Planted.replaced(Fixtures.bytes(name), tag, wrongTag), box, wrongBox);

    assertThatThrownBy(() -> Fixtures.open(folder.resolve(name), bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private void assertPlaysLike(String fixture, String name, byte[] content) {
    assertThat(Planted.check(folder.resolve(name), content))
        .filteredOn(finding -> !finding.startsWith("oversized"))
        .containsExactly("wrong-framing@0");
    try (VideoStream stream = VideoStream.openIndexed(folder.resolve(name));
        VideoStream intact = Fixtures.open(fixture)) {
      assertThat(stream.depth()).isEqualTo(Depth.BLOCKS);
      assertThat(Fixtures.hashes(stream, Engine.AUTO))
          .isEqualTo(Fixtures.hashes(intact, Engine.AUTO));
    }
  }

  private static List<Packet> packetsOf(String fixture) {
    try (VideoStream stream = Fixtures.open(fixture)) {
      return IntStream.range(0, stream.pictureCount()).mapToObj(stream::packet).toList();
    }
  }

  /** A long unit as two RTP fragments. */
  private static List<byte[]> fragments(byte[] unit, boolean hevc) {
    if (unit.length < 2 * FRAGMENT_BYTES) {
      return List.of(unit);
    }
    byte[] header = hevc ? new byte[] {49 << 1, 1} : new byte[] {(byte) ((unit[0] & 0x60) | 28)};
    int type = hevc ? unit[0] >> 1 : unit[0] & 31;
    return List.of(
        fragment(header, 0x80 | type, Arrays.copyOfRange(unit, header.length, FRAGMENT_BYTES)),
        fragment(header, 0x40 | type, Arrays.copyOfRange(unit, FRAGMENT_BYTES, unit.length)));
  }

  private static byte[] fragment(byte[] header, int flagsAndType, byte[] data) {
    return ByteBuffer.allocate(header.length + 1 + data.length)
        .put(header)
        .put((byte) flagsAndType)
        .put(data)
        .array();
  }
}
