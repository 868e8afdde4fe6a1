package org.refscope.codec.format.h264;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Problem;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.samples.LongTermSample;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.experiments.scene.InterviewScene;

class DecoderTest {
  @TempDir Path folder;

  private static void assertMatchesFfmpeg(VideoStream stream) {
    assertThat(Fixtures.hashes(stream, Engine.OWN))
        .isNotEmpty()
        .isEqualTo(Fixtures.hashes(stream, Engine.FFMPEG));
    assertThat(stream.index().problems()).isEmpty();
  }

  private static List<String> hashes(String script) {
    return Fixtures.decode(Fixtures.scan(script)).stream().map(Frame::md5).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mbaff-cabac",
        "mbaff-cavlc",
        "422-10bit",
        "422-cavlc",
        "444",
        "lossless",
        "weighted",
        "monochrome",
        "open-gop",
        "intra-refresh"
      })
  void matchesFfmpegOnX264Streams(String name) {
    try (VideoStream stream = Fixtures.open(name + ".264")) {
      assertMatchesFfmpeg(stream);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sps;IDR long-term;P poc=8 mbs=mv:13:-6:0,skip,mv:-90:70:0 deblock;b poc=4 length0=2 list1=-1",
        "sps fields width=64;IDR top;P bottom mbs=mv:5:3:0;P top poc=8 length0=2 mbs=mv:9:2:1,mv:-3:7:0 mmco=4:1,3:1:0,3:2:0;P bottom mbs=mv:2:2:0;b top poc=4 length0=4 list1=-2;b bottom length0=4 list1=-2",
        "sps mbaff width=64;IDR;P poc=4 mbs=mv:7:9:0,skip,skip,mv:1:1:0,pcm:90 deblock;b poc=2 spatial mbs=mv:4:4:0,direct"
      })
  void matchesFfmpegOnWrittenStreams(String lines) {
    try (VideoStream stream =
        Fixtures.open(
            folder.resolve("written.264"), StreamWriter.write(lines.replace(';', '\n')))) {
      assertMatchesFfmpeg(stream);
    }
  }

  @Test
  void theSampleIsValidAndCloseToItsSource() {
    try (VideoStream stream =
            Fixtures.open(folder.resolve("sample.264"), LongTermSample.encode(5));
        FrameSource source = new FrameSource(stream, Engine.FFMPEG, 0)) {
      assertMatchesFfmpeg(stream);
      byte[] decoded = source.frame(stream.index().pictureOfFrame(3).number()).plane(0);
      byte[] drawn = new InterviewScene().frame(3).plane(0);
      assertThat(
              IntStream.range(0, drawn.length)
                  .map(i -> Math.abs((drawn[i] & 255) - (decoded[i] & 255)))
                  .average()
                  .orElseThrow())
          .isLessThan(1);
    }
  }

  /** Of the last macroblock's neighbours only the corner is intra, and so available (8.3.2.2.4). */
  @ParameterizedTest
  @ValueSource(strings = {"", "transform-8x8"})
  void dcWithOnlyACornerNeighbourIsMidGrey(String transform) {
    String script =
        "sps profile=100 constrained-intra " + transform + "\nIDR\nP mbs=pcm:250,skip,skip,intra";

    assertThat(Fixtures.decode(Fixtures.scan(script)).get(1).sample(0, 16, 16)).isEqualTo(128);
    try (VideoStream stream = Fixtures.open(folder.resolve("dc.264"), StreamWriter.write(script))) {
      assertMatchesFfmpeg(stream);
    }
  }

  @Test
  void slicesMayComeInAnyOrder() {
    assertThat(hashes("sps\nIDR first=2\nIDR same count=2")).isEqualTo(hashes("sps\nIDR"));
  }

  @Test
  void sliceGroupsCoverThePictureBetweenThem() {
    assertThat(hashes("sps slice-groups=2\nIDR\nIDR same first=1")).isEqualTo(hashes("sps\nIDR"));
  }

  @Test
  void aRedundantSliceIsUsedOnlyWhereThePrimaryIsLost() {
    String redundant = "IDR same redundant first=2 mbs=pcm:99";
    Frame whole =
        Fixtures.decode(Fixtures.scan("sps redundancy\nIDR mbs=pcm:50\n" + redundant)).get(0);
    MemoryStream partial =
        Fixtures.scan("sps profile=66 redundancy\nIDR count=2 mbs=pcm:50\n" + redundant);
    Frame mended = Fixtures.decode(partial).get(0);
    assertThat(List.of(whole.sample(0, 0, 16), mended.sample(0, 0, 0), mended.sample(0, 0, 16)))
        .containsExactly(50, 50, 99);
    assertThat(partial.problems()).isEmpty();
  }

  @Test
  void separateColourPlanesHaveTheirOwnMotion() {
    List<Frame> frames =
        Fixtures.decode(
            Fixtures.scan(
                """
        sps separate-planes
        IDR plane=0 mbs=pcm:10,pcm:11
        IDR plane=1 same mbs=pcm:20,pcm:21
        IDR plane=2 same mbs=pcm:30,pcm:31
        P plane=0
        P plane=1 same mbs=mv:64:0:0
        P plane=2 same
        """));
    assertThat(frames).hasSize(2);
    assertThat(IntStream.range(0, 3).map(plane -> frames.get(1).sample(plane, 0, 0)))
        .containsExactly(10, 21, 30);
  }

  /** At QS 28 a DC level is worth 4 grey levels: 128 quantises to 32, and (32 + 3) * 4 is 140. */
  @Test
  void anSiMacroblockAddsItsLevelsToTheQuantisedPrediction() {
    Frame frame =
        Fixtures.decode(Fixtures.scan("sps profile=88\nIDR\nSI qs=28 mbs=intra:3")).get(1);
    assertThat(frame.sample(0, 0, 0)).isEqualTo(140);
    assertThat(frame.sample(1, 0, 0)).isEqualTo(128);
  }

  @Test
  void anSpPictureIsTheSameFromReferencesThatDifferSlightly() {
    String rest = "\nSP qs=34";
    assertThat(hashes("sps profile=88\nIDR mbs=pcm:104" + rest).get(1))
        .isEqualTo(hashes("sps profile=88\nIDR mbs=pcm:105" + rest + " switch").get(1));
    assertThat(hashes("sps\nIDR mbs=pcm:100\nP").get(1))
        .isNotEqualTo(hashes("sps\nIDR mbs=pcm:101\nP").get(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sps profile=66 slice-groups=2\nIDR\nIDR same first=1\nP mbs=mv:5:5:0\nP same first=1",
        "sps fields\nIDR top\nP bottom mbs=mv:5:3:0\nP top mbs=mv:9:2:0 mmco=4:1,3:1:0\nP bottom mbs=mv:2:2:0"
      })
  void autoTakesOurDecoderWhereFfmpegCannot(String script) {
    try (VideoStream stream =
        Fixtures.open(folder.resolve("groups.264"), StreamWriter.write(script))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(hashes(script));
    }
  }

  @Test
  void aDamagedSliceNamesItsMacroblockAndElementAndTheRestShows() {
    byte[] whole = StreamWriter.write("sps\nIDR mbs=pcm:60");
    MemoryStream stream = MemoryStream.scan(List.of(Arrays.copyOf(whole, whole.length - 500)));
    Frame frame = Fixtures.decode(stream).get(0);
    assertThat(stream.problems())
        .extracting(Problem::message)
        .containsExactly(
            "slice 0 is damaged: macroblock 2 at (0, 16): the data end inside pcm_sample");
    assertThat(List.of(frame.sample(0, 20, 5), frame.sample(0, 20, 20))).containsExactly(60, 128);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mbaff-cabac", "mbaff-cavlc", "422-10bit", "444", "weighted"})
  void mutatedStreamsGiveProblemsAndNeverExceptions(String name) {
    Random random = new Random(name.hashCode());
    int damaged = 0;
    for (int round = 0; round < 60; round++) {
      byte[] bytes = Fixtures.bytes(name + ".264");
      for (int i = 0; i < 6; i++) {
        bytes[40 + random.nextInt(bytes.length - 40)] ^= (byte) (1 << random.nextInt(8));
      }
      MemoryStream stream = MemoryStream.scan(List.of(bytes));
      Fixtures.decode(stream);
      damaged += stream.problems().isEmpty() ? 0 : 1;
    }
    assertThat(damaged).isGreaterThan(30);
  }
}
