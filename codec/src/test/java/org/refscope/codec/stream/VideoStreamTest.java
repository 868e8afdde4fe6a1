package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.ffmpeg.RgbConverter;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.model.Track;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.UnitMap;

class VideoStreamTest {
  @TempDir Path folder;

  private static List<String> hashes(String fixture) {
    try (VideoStream stream = Fixtures.open(fixture)) {
      return Fixtures.hashes(stream, Engine.AUTO);
    }
  }

  private static List<Long> timesMs(VideoStream stream) {
    return IntStream.range(0, stream.index().frameCount())
        .mapToObj(frame -> stream.index().timeUs(frame) / 1000)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"clip.mkv", "clip.ts", "rotated.mov", "two-tracks.mkv"})
  void everyContainerGivesTheSameFramesAndTimes(String name) {
    try (VideoStream stream = Fixtures.open(name)) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSize(24).isEqualTo(hashes("clip.mp4"));
      assertThat(timesMs(stream)).startsWith(0L, 40L, 80L).endsWith(920L);
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  @Test
  void rotationAndAspectComeFromTheContainer() {
    try (VideoStream stream = Fixtures.open("rotated.mov")) {
      assertThat(stream.track().rotationDegrees()).isEqualTo(90);
      assertThat(stream.track().appearance().sampleAspect()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"orange-bt709.mp4", "orange-bt470bg.mp4"})
  void coloursFollowMatrixAndRange(String name) {
    try (VideoStream stream = Fixtures.open(name);
        FrameSource source = new FrameSource(stream, Engine.AUTO, 0);
        RgbConverter converter = new RgbConverter(stream.track().appearance())) {
      Frame frame = source.frame(0);
      for (RgbImage image :
          List.of(
              converter.convert(frame),
              converter.convert(
                  frame, frame.format().crop(), 48, 48, RgbConverter.Filter.SMOOTH))) {
        int rgb = image.argb()[0];
        assertThat(
                Math.abs((rgb >> 16 & 255) - 0xe0)
                    + Math.abs((rgb >> 8 & 255) - 0x80)
                    + Math.abs((rgb & 255) - 0x20))
            .isLessThanOrEqualTo(4);
      }
    }
  }

  @Test
  void aVariableRateKeepsItsTimes() {
    try (VideoStream stream = Fixtures.open("variable-rate.mkv")) {
      assertThat(timesMs(stream)).endsWith(280L, 320L, 480L, 640L, 800L);
    }
  }

  @Test
  void anEditListHidesPictures() {
    try (VideoStream stream = Fixtures.open("trimmed.mp4")) {
      assertThat(stream.index().frameOf(0)).isEqualTo(StreamIndex.NOT_SHOWN);
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(hashes("clip.mp4").subList(3, 24));
    }
  }

  @Test
  void anEditListMayShowPicturesTwiceAndOutOfOrder() {
    List<String> all = hashes("clip.mp4");
    try (VideoStream stream =
        Fixtures.open(
            folder.resolve("edited.mov"),
            withEdits(Fixtures.bytes("rotated.mov"), 18, 3, 2, 4, 3, 2))) {
      assertThat(stream.index().pictureCount()).isEqualTo(24);
      assertThat(Fixtures.hashes(stream, Engine.AUTO))
          .isEqualTo(IntStream.of(18, 19, 20, 2, 3, 4, 5, 3, 4).mapToObj(all::get).toList());
    }
  }

  @Test
  void aClockThatJumpsBackRunsOn() {
    ByteArrayOutputStream twice = new ByteArrayOutputStream();
    twice.writeBytes(Fixtures.bytes("clip.ts"));
    twice.writeBytes(Fixtures.bytes("clip.ts"));
    try (VideoStream stream = Fixtures.open(folder.resolve("twice.ts"), twice.toByteArray())) {
      assertThat(timesMs(stream))
          .isEqualTo(LongStream.range(0, 48).map(frame -> 40 * frame).boxed().toList());
    }
  }

  @Test
  void aClockThatWrapsRunsOn() {
    FrameTimes times =
        new FrameTimes(
            new Track(
                0,
                "mpegts",
                "h264",
                "",
                Presentation.AS_CODED,
                25,
                1 / 90_000.0,
                true,
                Appearance.UNSPECIFIED,
                Track.Streams.ONE_VIDEO));
    long wrap = 1L << 33;
    assertThat(LongStream.of(wrap - 7200, wrap - 3600, 0, 7200).map(ticks -> times.next(ticks, 1)))
        .containsExactly(0L, 40_000L, 80_000L, 160_000L);
  }

  @Test
  void pulldownFlagsLengthenTheirFrames() {
    byte[] bytes = Fixtures.bytes("open-gop.m2v");
    for (int i = 0; i + 8 < bytes.length; i++) {
      // Sets repeat_first_field in each picture coding extension.
      if (ByteBuffer.wrap(bytes).getInt(i) == 0x1b5 && (bytes[i + 4] & 0xf0) == 0x80) {
        bytes[i + 7] |= 2;
      }
    }
    try (VideoStream stream = Fixtures.open(folder.resolve("pulldown.m2v"), bytes)) {
      assertThat(timesMs(stream)).startsWith(0L, 80L, 160L);
    }
  }

  @Test
  void aSecondTrackOfAnotherCodecPlays() {
    try (VideoStream stream =
        VideoStream.open(Fixtures.path("two-tracks.mkv"), InputOptions.NONE.withStream(1))) {
      stream.index().awaitComplete();
      assertThat(
              List.of(
                  stream.track().codec(),
                  stream.depth(),
                  stream.index().picture(8).kind(),
                  stream.index().picture(9).kind()))
          .containsExactly("vp9", Depth.BLOCKS, "KEY", "INTER");
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSize(24);
    }
  }

  @Test
  void mpeg2HasListsAndABuffer() {
    try (VideoStream stream = Fixtures.open("open-gop.m2v")) {
      MarkingStep step = stream.index().pictureOfFrame(1).marking();
      assertThat(List.of(step.firstLists().list0().pocs(), step.firstLists().list1().pocs()))
          .containsExactly(List.of(0), List.of(3));
      assertThat(UnitMap.of(stream.index(), stream.index().pictureOfFrame(9).number()))
          .extracting(UnitMap::open, UnitMap::firstFrame, UnitMap::jumpFrame)
          .containsExactly(true, 7, 9);
    }
  }

  @Test
  void aPathMayHaveSpacesPercentSignsAndAnyLetters() {
    assumeTrue(
        System.getProperty("sun.jnu.encoding").equals("UTF-8"), "file names here are not UTF-8");
    try (VideoStream stream =
        Fixtures.open(folder.resolve("видео 動画 %03d?.mp4"), Fixtures.bytes("clip.mp4"))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSize(24);
    }
  }

  /** Replaces the file's one edit by pairs of first frame and frame count; its index comes last. */
  private static byte[] withEdits(byte[] file, int... edits) {
    String text = new String(file, StandardCharsets.ISO_8859_1);
    int list = text.lastIndexOf("elst") - 4;
    ByteBuffer old = ByteBuffer.wrap(file);
    int growth = 6 * edits.length - 12;
    ByteBuffer edited =
        ByteBuffer.allocate(file.length + growth).put(file, 0, list + 12).putInt(edits.length / 2);
    for (int i = 0; i < edits.length; i += 2) {
      edited
          .putInt(40 * edits[i + 1])
          .putInt(old.getInt(list + 20) + 512 * edits[i])
          .putInt(1 << 16);
    }
    edited.put(file, list + 28, file.length - list - 28);
    for (String box : List.of("moov", "trak", "edts", "elst")) {
      int at = text.lastIndexOf(box) - 4;
      edited.putInt(at, old.getInt(at) + growth);
    }
    return edited.array();
  }
}
