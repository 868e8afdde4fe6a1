package org.refscope.codec.study.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Rule;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

/** Headers that break the standard, and streams that play all the same. */
class HeaderFindingsTest {
  private static final int H264_SPS = 0x67;
  private static final int H264_SEI = 0x06;
  private static final int HEVC_VPS = 0x40;
  private static final int HEVC_SPS = 0x42;
  private static final int HEVC_PPS = 0x44;
  private static final int HEVC_SUFFIX_SEI = 0x50;

  // Places in the fixtures' own bytes.
  private static final int HEVC_SPS_PROFILE = 3;
  private static final int HEVC_SPS_LEVEL = 17;
  private static final int MPEG2_ASPECT_AND_RATE = 7;
  private static final int MPEG2_PROFILE = 16;
  private static final int MPEG2_LEVEL = 17;

  @TempDir Path folder;

  static Stream<Arguments> malformedUnits() {
    UnaryOperator<byte[]> cut = unit -> Arrays.copyOf(unit, unit.length - 5);
    UnaryOperator<byte[]> longer =
        unit -> with(Arrays.copyOf(unit, unit.length + 1), unit.length, 0x80);
    return Stream.of(
        Arguments.of(
            "open-gop.264", H264_SPS, cut, "sequence parameter set is malformed: in its VUI"),
        Arguments.of("open-gop.264", H264_SPS, longer, "runs on past its last element"),
        Arguments.of("weighted.264", H264_SEI, cut, "SEI message is malformed: payloadSize"),
        Arguments.of(
            "weighted.265", HEVC_SPS, cut, "sequence parameter set is malformed: in its VUI"),
        Arguments.of(
            "422-10bit.265", HEVC_SPS, cut, "sequence parameter set is malformed: in its VUI"),
        Arguments.of("weighted.265", HEVC_VPS, cut, "video parameter set is malformed"),
        Arguments.of(
            "weighted.265", HEVC_PPS, longer, "picture parameter set is malformed: it runs on"),
        Arguments.of(
            "weighted.265", HEVC_SUFFIX_SEI, cut, "SEI message is malformed: payloadSize"));
  }

  @ParameterizedTest
  @MethodSource("malformedUnits")
  void aMalformedUnitIsOneWarningAndChangesNoFrame(
      String name, int firstByte, UnaryOperator<byte[]> change, String words) {
    byte[] bytes = Planted.changed(Fixtures.bytes(name), firstByte, change);

    assertOnly(Rule.MALFORMED_HEADER, words, name, bytes);
    try (VideoStream flawed = VideoStream.openIndexed(folder.resolve(name));
        VideoStream intact = Fixtures.open(name)) {
      assertThat(flawed.index().damagedPictures()).isEmpty();
      assertThat(Fixtures.hashes(flawed, Engine.AUTO))
          .isEqualTo(Fixtures.hashes(intact, Engine.AUTO));
    }
  }

  @Test
  void hevcMainProfileForbidsDeeperSamplesAndFullerChroma() {
    byte[] bytes =
        Planted.changed(
            Fixtures.bytes("422-10bit.265"), HEVC_SPS, sps -> with(sps, HEVC_SPS_PROFILE, 1));

    assertOnly(
        Rule.PROFILE_VIOLATED,
        "Main profile, but uses samples of 10 bits and 4:2:2 chroma",
        "a.265",
        bytes);
  }

  @Test
  void anHevcPictureMayBeTooLargeForItsLevel() throws IOException {
    byte[] sample = Files.readAllBytes(Fixtures.path("../samples/interview-open-gop.265"));
    byte[] bytes = Planted.changed(sample, HEVC_SPS, sps -> with(sps, HEVC_SPS_LEVEL, 63));

    try (VideoStream stream = Fixtures.open(folder.resolve("a.265"), bytes)) {
      assertThat(Findings.of(stream))
          .filteredOn(finding -> finding.rule() == Rule.LEVEL_EXCEEDED)
          .extracting(Finding::fact)
          .contains(
              "the coded picture is 768x432, or 331,776 luma samples, but level 2.1 allows 245,760",
              "at 25.00 frames a second the sample rate is 8,294,400 luma samples a second, but level 2.1 allows 7,372,800");
    }
  }

  @Test
  void mpeg2SimpleProfileForbidsBPictures() {
    byte[] bytes = with(Fixtures.bytes("open-gop.m2v"), MPEG2_PROFILE, 0x15);

    assertOnly(Rule.PROFILE_VIOLATED, "Simple profile, but uses B pictures", "a.m2v", bytes);
  }

  @Test
  void anMpeg2SequenceMayAskForMoreThanItsLevelHas() {
    byte[] bytes = Fixtures.bytes("open-gop.m2v");
    // Low level, and the top bit of the rate cleared, so that it no longer means "variable".
    with(bytes, MPEG2_LEVEL, 0xa0 | (bytes[MPEG2_LEVEL] & 15));
    with(bytes, MPEG2_ASPECT_AND_RATE + 1, 0x7f);

    assertOnly(
        Rule.LEVEL_EXCEEDED, "52,428,400 bit/s, but level Low allows 4,000,000", "a.m2v", bytes);
  }

  @Test
  void aReservedMpeg2FrameRateIsMalformed() {
    byte[] bytes = with(Fixtures.bytes("open-gop.m2v"), MPEG2_ASPECT_AND_RATE, 0x1e);

    assertOnly(Rule.MALFORMED_HEADER, "frame_rate_code is 14", "a.m2v", bytes);
  }

  @Test
  void aStreamThatOnlyFfmpegFollowsIsPlayedAndSaysWhy() {
    byte[] whole = Fixtures.bytes("open-gop.m2v");
    int secondPicture = (int) Planted.locationOf("open-gop.m2v", 1).offsetBytes();
    int secondGroup = (int) Planted.locationOf("open-gop.m2v", 7).offsetBytes();
    byte[] noIntraPicture =
        Planted.without(
            Arrays.copyOf(whole, secondGroup), Planted.indexOf(whole, "\0\0\1\0"), secondPicture);

    try (VideoStream stream = Fixtures.open(folder.resolve("a.m2v"), noIntraPicture)) {
      assertThat(stream.depth()).isEqualTo(Depth.PLAYBACK);
      assertThat(stream.codecTitle()).isEqualTo("MPEG-2");
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSizeGreaterThan(3);
      assertThat(Findings.of(stream)).anyMatch(finding -> finding.fact().contains("FFmpeg shows"));
    }
  }

  @ParameterizedTest
  @CsvSource({"444.264, CABAC contexts", "lossless.264, lossless 8x8"})
  void anOldX264IsNamedAndLeftToFfmpeg(String name, String words) {
    try (VideoStream stream = Fixtures.open(folder.resolve(name), asCore148(name))) {
      assertThat(stream.depth()).isEqualTo(Depth.BUFFER);
      assertThat(Findings.of(stream))
          .filteredOn(finding -> finding.rule() == Rule.ENCODER_QUIRK)
          .singleElement()
          .satisfies(finding -> assertThat(finding.fact()).contains("x264 core 148", words));
    }
  }

  @Test
  void anOldX264IsNoFindingWhereItsFaultsDoNotArise() {
    assertThat(Planted.check(folder.resolve("a.264"), asCore148("open-gop.264"))).isEmpty();
  }

  @Test
  void ffmpegHearsOfAnOldX264EvenAfterAJump() {
    // The fixture follows the standard, so FFmpeg garbles it exactly if it believes the message.
    byte[] first = asCore148("444.264");
    byte[] unnamed = Planted.edited(first, unit -> unit[0] == H264_SEI ? List.of() : List.of(unit));
    byte[] both =
        ByteBuffer.allocate(first.length + unnamed.length).put(first).put(unnamed).array();

    try (VideoStream stream = Fixtures.open(folder.resolve("a.264"), both);
        VideoStream standard = Fixtures.open("444.264");
        FrameSource jumping = new FrameSource(stream, Engine.AUTO, 0)) {
      assertThat(jumping.frame(24).md5())
          .isEqualTo(Fixtures.hashes(stream, Engine.AUTO).get(0))
          .isNotEqualTo(Fixtures.hashes(standard, Engine.AUTO).get(0));
    }
  }

  @Test
  void theShortChromaCrcsOfX265AreANoteAndNoMismatch() {
    assertOnly(Rule.ENCODER_QUIRK, "x265", "a.265", Fixtures.bytes("short-crc.265"));
  }

  private void assertOnly(Rule rule, String words, String name, byte[] content) {
    assertThat(Planted.findings(folder.resolve(name), content))
        .filteredOn(finding -> finding.rule() != Rule.OVERSIZED_BUFFER)
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.rule()).isEqualTo(rule);
              assertThat(finding.fact()).contains(words);
            });
  }

  private static byte[] asCore148(String name) {
    return new String(Fixtures.bytes(name), StandardCharsets.ISO_8859_1)
        .replaceFirst("core \\d{3}", "core 148")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] with(byte[] bytes, int index, int value) {
    bytes[index] = (byte) value;
    return bytes;
  }
}
