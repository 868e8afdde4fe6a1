package org.refscope.codec.play.subtitles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refscope.codec.play.subtitles.SubtitleFilesTest.shown;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Caption;
import org.refscope.codec.stream.VideoStream;

class SubtitleTracksTest {
  private static Captions read(VideoStream video, int place) {
    Captions captions = SubtitleSource.of(video).get(place).open(video);
    captions.readAll(() -> false, () -> {});
    return captions;
  }

  /** The numbers of the frames that have a caption. */
  private static int[] captioned(VideoStream video, Captions captions) {
    return IntStream.range(0, video.index().frameCount())
        .filter(frame -> !captions.at(video.index().timeUs(frame)).isEmpty())
        .toArray();
  }

  private static int[] aSecondFrom(int... firstFrames) {
    return IntStream.of(firstFrames).flatMap(first -> IntStream.range(first, first + 5)).toArray();
  }

  @ParameterizedTest
  @CsvSource({"text.mkv, 0", "text.mkv, 1", "text.mkv, 2", "text.mp4, 0"})
  void textTracks(String name, int place) {
    try (VideoStream video = Fixtures.open("display/" + name)) {
      Captions captions = read(video, place);
      assertThat(shown(captions, 1)).isEqualTo("Grüße, /world/");
      assertThat(shown(captions, 3)).isEqualTo("Two\nlines");
      assertThat(captioned(video, captions)).containsExactly(aSecondFrom(5, 15));
      assertThat(captions.trouble()).isEmpty();
    }
  }

  @Test
  void tracksAreNamedAndTheDefaultIsWanted() {
    try (VideoStream video = Fixtures.open("display/text.mkv")) {
      assertThat(SubtitleSource.of(video))
          .extracting(source -> source.label() + (source.isWantedWith(video) ? "!" : ""))
          .containsExactly(
              "Stream 1: English, SubRip", "Stream 2: German, Signs, ASS!", "Stream 3: WebVTT");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgs.mkv", "dvd.mkv", "dvb.ts"})
  void bitmapTracks(String name) {
    try (VideoStream video = Fixtures.open("display/" + name)) {
      Captions captions = read(video, 0);
      assertThat(captioned(video, captions)).containsExactly(aSecondFrom(5, 15));
      Caption.Bitmap box = (Caption.Bitmap) captions.at(1_000_000).get(0);
      assertThat(box.canvas()).isEqualTo(new Area(0, 0, 720, 576));
      assertThat(box.place()).isEqualTo(new Area(200, 500, 320, 40));
      assertThat(box.argb()[20 * 320 + 160] & 0xfff0f0f0).isEqualTo(0xfff0f0f0);
      assertThat(captions.trouble()).isEmpty();
    }
  }

  @Test
  void subtitlesFollowAJumpOfTheClock(@TempDir Path folder) {
    byte[] once = Fixtures.bytes("display/dvb.ts");
    byte[] twice = ByteBuffer.allocate(2 * once.length).put(once).put(once).array();
    try (VideoStream video = Fixtures.open(folder.resolve("joined.ts"), twice)) {
      assertThat(captioned(video, read(video, 0))).containsExactly(aSecondFrom(5, 15, 30, 40));
    }
  }

  @Test
  void aBrokenTrackSaysWhereAndShowsTheRest() {
    try (VideoStream video = Fixtures.open("display/pgs.mkv")) {
      Captions captions = read(video, 1);
      assertThat(captions.trouble().orElseThrow())
          .endsWith("pgs.mkv: subtitle stream 2 is damaged at 0:00:01");
      assertThat(captioned(video, captions)).containsExactly(aSecondFrom(15));
    }
  }

  @Test
  void aTimeFarAheadIsReadBeforeTheStart() {
    try (VideoStream video = Fixtures.open("display/long.mkv")) {
      Captions captions = SubtitleSource.of(video).get(0).open(video);
      assertThat(shown(captions, 305)).isEmpty();
      List<String> seen = new ArrayList<>();
      captions.readAll(
          () -> false, () -> seen.add(shown(captions, 25) + "," + shown(captions, 305)));
      assertThat(seen).startsWith(",at 300").endsWith("at 20,at 300");
    }
  }
}
