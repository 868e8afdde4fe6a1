package org.refscope.codec.format.hevc;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Problem;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

class HevcDecoderTest {
  @TempDir Path folder;

  private VideoStream open(List<byte[]> parts) {
    return Fixtures.open(folder.resolve("edited.265"), HevcStreams.join(parts));
  }

  private static List<String> hashes(List<byte[]> packets) {
    return HevcStreams.decode(HevcStreams.scan(packets)).stream().map(Frame::md5).toList();
  }

  /** Asks for each frame of a fresh source, so that only what it needs is decoded. */
  private static void assertEveryWayAgrees(VideoStream stream) {
    List<String> own = Fixtures.hashes(stream, Engine.OWN);
    assertThat(own).isNotEmpty().isEqualTo(Fixtures.hashes(stream, Engine.FFMPEG));
    for (Engine engine : List.of(Engine.OWN, Engine.FFMPEG)) {
      for (int frame = 0; frame < own.size(); frame++) {
        try (FrameSource source = new FrameSource(stream, engine, 0)) {
          assertThat(source.frame(stream.index().pictureOfFrame(frame).number()).md5())
              .as("%s, frame %d", engine, frame)
              .isEqualTo(own.get(frame));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open-gop.265",
        "weighted.265",
        "lossless.265",
        "422-10bit.265",
        "444-12bit.265",
        "monochrome.265",
        "hevc.mp4"
      })
  void matchesFfmpegAndTheEncodersHashes(String name) {
    try (VideoStream stream = Fixtures.open(name)) {
      assertThat(stream.depth()).isEqualTo(Depth.BLOCKS);
      assertEveryWayAgrees(stream);
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  @Test
  void autoTakesOurDecoderWhereFfmpegMissesTheHash() {
    try (VideoStream stream = Fixtures.open("constrained-large.265")) {
      assertThat(stream.suitsFfmpeg(stream.picture(0))).isFalse();
      assertThat(Fixtures.hashes(stream, Engine.AUTO))
          .isEqualTo(Fixtures.hashes(stream, Engine.OWN));
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"open-gop.265, MD5, Cr", "monochrome.265, CRC, Y", "weighted.265, CHECKSUM, Cr"})
  void aWrongHashIsReported(String name, String method, String plane) {
    List<byte[]> pictures = HevcStreams.pictures(name);
    pictures.get(1)[pictures.get(1).length - 2] ^= 0x40;
    MemoryStream stream = HevcStreams.scan(pictures);
    HevcStreams.decode(stream);
    assertThat(stream.problems())
        .extracting(Problem::describe)
        .containsExactly(
            "picture 1: the picture hash ("
                + method
                + ") differs from what is decoded, in "
                + plane);
  }

  @Test
  void screenContentFallsBackToBufferDepthAndStillPlays() {
    List<byte[]> units = HevcStreams.units(Fixtures.bytes("422-10bit.265"));
    units.replaceAll(
        unit -> HevcStreams.typeOf(unit) == NalType.SPS ? withScreenContentExtension(unit) : unit);
    try (VideoStream edited = open(units);
        VideoStream plain = Fixtures.open("422-10bit.265")) {
      assertThat(edited.depth()).isEqualTo(Depth.BUFFER);
      assertThat(edited.whyNoBlocks().orElseThrow()).contains("screen content coding");
      assertThat(requireNonNull(edited.picture(1).marking()).firstLists().list0().pocs())
          .containsExactly(0);
      assertThat(Fixtures.hashes(edited, Engine.AUTO))
          .isEqualTo(Fixtures.hashes(plain, Engine.OWN));
    }
  }

  /**
   * Replaces the set's last bit, which says that it has no extension, by one with all its tools
   * off.
   */
  private static byte[] withScreenContentExtension(byte[] sps) {
    BitReader coded = NalSplitter.split(sps, NalSplitter.START_CODES).get(0).payload();
    BitWriter edited = new BitWriter();
    for (int bit = coded.bits(1); coded.hasMoreData(); bit = coded.bits(1)) {
      edited.bits(1, bit);
    }
    edited.bits(14, 0b1_0001_0000_00000);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    NalUnit.escape(2 * NalType.SPS, edited.finish()).writeWithStartCode(out);
    return out.toByteArray();
  }

  @Test
  void aPacketMayHoldManyPicturesOrPartOfOne() {
    byte[] whole = Fixtures.bytes("weighted.265");
    assertThat(hashes(List.of(whole))).hasSize(24).isEqualTo(hashes(HevcStreams.units(whole)));
  }

  /** The fixture has CRA pictures at 5 and 13, each with three RASL pictures. */
  @ParameterizedTest
  @CsvSource({"start, 8, 0", "end of sequence, 21, 0", "BLA, 21, 0", "unmarked, 32, 1"})
  void aCutOrSpliceAtACraPictureLosesOnlyItsLeadingPictures(String how, int frames, int problems) {
    List<byte[]> pictures = HevcStreams.pictures("open-gop.265");
    List<byte[]> parts = new ArrayList<>(pictures.subList(0, 13));
    List<byte[]> rest = HevcStreams.units(HevcStreams.join(pictures.subList(13, 24)));
    switch (how) {
      case "start" -> parts.clear();
      case "end of sequence" -> parts.add(new byte[] {0, 0, 1, 2 * NalType.END_OF_SEQUENCE, 1});
      case "BLA" ->
          rest.stream()
              .filter(unit -> HevcStreams.typeOf(unit) == NalType.CRA)
              .forEach(unit -> unit[3] = 2 * 16);
      default -> parts.addAll(pictures.subList(13, 24));
    }
    parts.addAll(rest);
    try (VideoStream edited = open(parts);
        VideoStream whole = Fixtures.open("open-gop.265")) {
      assertEveryWayAgrees(edited);
      assertThat(Fixtures.hashes(edited, Engine.AUTO))
          .hasSize(frames)
          .endsWith(Fixtures.hashes(whole, Engine.AUTO).subList(16, 24).toArray(String[]::new));
      assertThat(edited.index().problems()).hasSize(problems);
    }
  }

  @Test
  void aLostSliceRepeatsTheNearestReference() {
    List<byte[]> pictures = HevcStreams.pictures("weighted.265");
    List<byte[]> units = HevcStreams.units(pictures.get(1));
    units.remove(0);
    MemoryStream stream = HevcStreams.scan(List.of(pictures.get(0), HevcStreams.join(units)));
    List<Frame> frames = HevcStreams.decode(stream);
    assertThat(stream.problems().get(0).describe())
        .matches("picture 1: \\d+ of its 40 coding trees are in no slice");
    assertThat(Arrays.copyOf(frames.get(1).plane(0), 1000))
        .isEqualTo(Arrays.copyOf(frames.get(0).plane(0), 1000));
    assertThat(frames.get(1).md5()).isNotEqualTo(frames.get(0).md5());
  }

  @Test
  void aSliceThatIsCutShortNamesItsTreeAndKeepsThoseBefore() {
    byte[] whole = HevcStreams.pictures("lossless.265").get(0);
    MemoryStream stream = HevcStreams.scan(List.of(Arrays.copyOf(whole, whole.length * 2 / 3)));
    Frame frame = HevcStreams.decode(stream).get(0);
    assertThat(stream.problems())
        .singleElement()
        .asString()
        .contains("slice 0 is damaged: coding tree 1 at (64, 0): ");
    assertThat(frame.sample(0, 63, 63))
        .isEqualTo(HevcStreams.decode(HevcStreams.scan(List.of(whole))).get(0).sample(0, 63, 63));
    assertThat(frame.sample(0, 64, 0)).isEqualTo(128);
  }

  @Test
  void aLostPictureIsReportedAndTheNextRandomAccessPointHeals() {
    List<byte[]> pictures = HevcStreams.pictures("open-gop.265");
    pictures.remove(1);
    try (VideoStream lossy = open(pictures);
        VideoStream whole = Fixtures.open("open-gop.265")) {
      assertThat(lossy.index().problemsOf(1))
          .singleElement()
          .asString()
          .contains("short-term POC 4");
      for (Engine engine : List.of(Engine.OWN, Engine.AUTO)) {
        assertThat(Fixtures.hashes(lossy, engine).subList(7, 23))
            .isEqualTo(Fixtures.hashes(whole, engine).subList(8, 24));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"open-gop", "weighted", "422-10bit", "444-12bit"})
  void mutatedStreamsGiveProblemsAndNeverExceptions(String name) {
    Random random = new Random(name.hashCode());
    int noticed = 0;
    for (int round = 0; round < 80; round++) {
      byte[] bytes = Fixtures.bytes(name + ".265");
      // Every other round hits the parameter sets, which lie in the first hundred bytes.
      random
          .ints(3, 0, round % 2 == 0 ? bytes.length : 100)
          .forEach(at -> bytes[at] ^= (byte) (1 << random.nextInt(8)));
      MemoryStream stream = HevcStreams.scan(List.of(bytes));
      assertThat(HevcStreams.decode(stream)).hasSameSizeAs(stream.pictures());
      noticed += Math.min(1, stream.problems().size());
    }
    assertThat(noticed).isGreaterThan(50);
  }
}
