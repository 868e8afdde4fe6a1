package org.refscope.codec.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.ffmpeg.SoundDecoder;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.SoundTrack;
import org.refscope.codec.stream.VideoStream;

/** What the device is given. In the two fixtures, each track beeps from 600 to 700 ms. */
class SoundTest {
  private static final String TWO_SOUNDS = "playback/two-sounds.mkv";
  private static final String PROGRAMMES = "playback/programmes.ts";
  private static final int LOUD = 1200;

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private static Sound soundOf(Optional<SoundTrack> track) {
    return new Sound(new RecordingLine().asOutput(), track);
  }

  private short[][] play(VideoStream stream, Sound sound, int from, double speed, int lengthMs) {
    ByteArrayOutputStream pcm = new ByteArrayOutputStream();
    try (SoundFeed feed = sound.open(stream, from, speed, notices::add)) {
      while (feed.givenUs() < 1000L * lengthMs) {
        pcm.writeBytes(feed.next());
      }
    }
    ShortBuffer both =
        ByteBuffer.wrap(pcm.toByteArray()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    short[][] sides = new short[2][both.limit() / 2];
    IntStream.range(0, both.limit()).forEach(i -> sides[i % 2][i / 2] = both.get(i));
    return sides;
  }

  private short[] left(VideoStream stream, int from, double speed) {
    return play(stream, soundOf(stream.track().defaultSound()), from, speed, 3000)[0];
  }

  /** When each loud stretch starts. */
  private static int[] beepsMs(short[] samples) {
    int[] loud = loudSamples(samples);
    return IntStream.range(0, loud.length)
        .filter(i -> i == 0 || loud[i] - loud[i - 1] > 4800)
        .map(i -> loud[i] / 48)
        .toArray();
  }

  private static int[] loudSamples(short[] samples) {
    return IntStream.range(0, samples.length).filter(i -> Math.abs(samples[i]) > LOUD).toArray();
  }

  /** By the median distance between the places where the wave rises to be loud. */
  private static double pitchHz(short[] samples) {
    int[] rises =
        IntStream.range(1, samples.length)
            .filter(i -> samples[i - 1] <= LOUD && samples[i] > LOUD)
            .toArray();
    int[] periods =
        IntStream.range(1, rises.length).map(i -> rises[i] - rises[i - 1]).sorted().toArray();
    return 48_000.0 / periods[periods.length / 2];
  }

  /** The tone ends with the last frame, at 960 ms; the codec's last block may ring a little on. */
  @ParameterizedTest
  @CsvSource({"clip.mp4, 0", "clip.mp4, 15", "clip.mkv, 20", "clip.ts, 0", "clip.ts, 15"})
  void theSoundStartsAtTheFramesOwnMoment(String fixture, int from) {
    try (VideoStream stream = Fixtures.open(fixture)) {
      int[] loud = loudSamples(left(stream, from, 1));
      assertThat(loud[loud.length - 1] / 48).isCloseTo(960 - 40 * from, within(15));
      assertThat(notices).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.75, 1, 1.25, 1.5, 2})
  void atEachSpeedTheBeepComesOnTimeAndAtItsPitch(double speed) {
    try (VideoStream stream = Fixtures.open(TWO_SOUNDS)) {
      short[] samples = left(stream, 5, speed);
      assertThat(beepsMs(samples)).hasSize(1);
      assertThat((double) beepsMs(samples)[0]).isCloseTo(400 / speed, within(15.0));
      assertThat(pitchHz(samples)).isCloseTo(1000, within(25.0));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 4, -1, -0.75})
  void otherSpeedsAreSilent(double speed) {
    try (VideoStream stream = Fixtures.open(TWO_SOUNDS)) {
      assertThat(soundOf(stream.track().defaultSound()).open(stream, 5, speed, notices::add))
          .isNull();
    }
  }

  @Test
  void theTracksAreNamedAndACommentaryPlaysOnlyIfChosen() {
    try (VideoStream stream = Fixtures.open(TWO_SOUNDS)) {
      List<SoundTrack> tracks = stream.track().streams().sound();
      assertThat(tracks)
          .extracting(SoundTrack::label)
          .containsExactly(
              "Stream 1: English, Director, mono, flac", "Stream 2: German, 5.1, flac");
      assertThat(stream.track().defaultSound()).contains(tracks.get(1));
      assertThat(pitchHz(play(stream, soundOf(Optional.of(tracks.get(0))), 0, 1, 1000)[0]))
          .isCloseTo(500, within(10.0));
    }
  }

  @Test
  void theCentreOfSurroundSoundReachesBothSidesAlike() {
    try (VideoStream stream = Fixtures.open(TWO_SOUNDS)) {
      short[][] sides = play(stream, soundOf(stream.track().defaultSound()), 0, 1, 1000);
      assertThat(sides[0]).isEqualTo(sides[1]);
      // Half of full scale, at -3 dB, among a front and a surround channel that must fit too.
      double expected = 16_384 * Math.sqrt(0.5) / (1 + 2 * Math.sqrt(0.5));
      assertThat(
              (double)
                  IntStream.range(48 * 630, 48 * 670).map(i -> sides[0][i]).max().orElseThrow())
          .isCloseTo(expected, within(100.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 1000", "2, 3, 500"})
  void theDefaultBelongsToTheVideosProgramme(int video, int sound, double pitchHz) {
    try (VideoStream stream =
        VideoStream.open(Fixtures.path(PROGRAMMES), InputOptions.NONE.withStream(video))) {
      stream.index().awaitComplete();
      assertThat(stream.track().defaultSound().orElseThrow().stream()).isEqualTo(sound);
      assertThat(pitchHz(left(stream, 0, 1))).isCloseTo(pitchHz, within(25.0));
    }
  }

  @Test
  void aProgrammeWithoutSoundBorrowsNone() {
    try (VideoStream stream =
        VideoStream.open(Fixtures.path(PROGRAMMES), InputOptions.NONE.withStream(4))) {
      assertThat(stream.track().defaultSound()).isEmpty();
      assertThat(stream.track().streams().sound())
          .hasSize(2)
          .allMatch(track -> track.label().endsWith("(another programme)"));
    }
  }

  /** Three copies of the file in a row, so that the same stamps come three times. */
  @ParameterizedTest
  @ValueSource(ints = {0, 10, 30, 45, 55})
  void soundFollowsThePicturesOverJumpsOfTheClock(int from) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    IntStream.range(0, 3).forEach(unused -> joined.writeBytes(Fixtures.bytes(PROGRAMMES)));
    try (VideoStream stream = Fixtures.open(folder.resolve("joined.ts"), joined.toByteArray())) {
      int[] expectedMs =
          IntStream.of(15, 40, 65)
              .filter(frame -> frame > from)
              .map(frame -> 40 * (frame - from))
              .toArray();
      int[] foundMs = beepsMs(left(stream, from, 1));
      assertThat(foundMs).hasSameSizeAs(expectedMs);
      IntStream.range(0, foundMs.length)
          .forEach(i -> assertThat(foundMs[i]).isCloseTo(expectedMs[i], within(15)));
      assertThat(notices).isEmpty();
    }
  }

  private VideoStream withReplaced(String fixture, String pattern, String replacement) {
    String bytes = new String(Fixtures.bytes(fixture), StandardCharsets.ISO_8859_1);
    return Fixtures.open(
        folder.resolve("broken.mkv"),
        bytes.replaceAll(pattern, replacement).getBytes(StandardCharsets.ISO_8859_1));
  }

  @Test
  void aTrackOfAnUnknownCodecIsToldOfOnce() {
    try (VideoStream stream = withReplaced(TWO_SOUNDS, "A_FLAC", "A_NONE")) {
      Sound sound = soundOf(stream.track().defaultSound());
      assertThat(sound.open(stream, 0, 1, notices::add)).isNull();
      assertThat(sound.open(stream, 9, 2, notices::add)).isNull();
      assertThat(notices).singleElement().asString().contains("stream 1 cannot be decoded");
    }
  }

  @Test
  void aDamagedTrackIsToldOfOnceAndPlaysAsSilence() {
    // This breaks the sync code of every FLAC frame.
    try (VideoStream stream = withReplaced(TWO_SOUNDS, "\\xFF\\xF8", "no")) {
      Sound sound = soundOf(stream.track().defaultSound());
      assertThat(play(stream, sound, 0, 1, 1500)[0]).containsOnly((short) 0);
      assertThat(play(stream, sound, 3, 1.5, 1500)[0]).containsOnly((short) 0);
      assertThat(notices).singleElement().asString().contains("stream 2 is damaged");
    }
  }

  @Test
  void fasterAndSlowerWalkTheOfferedSpeedsInEitherDirection() {
    assertThat(
            Arrays.asList(
                Speeds.faster(1), Speeds.slower(1), Speeds.faster(-1.25), Speeds.slower(3)))
        .containsExactly(1.25, 0.75, -1.5, 2.0);
    assertThat(Speeds.faster(Planner.MAX_SPEED)).isEqualTo(Planner.MAX_SPEED);
    assertThat(Speeds.slower(-Planner.MIN_SPEED)).isEqualTo(-Planner.MIN_SPEED);
  }

  @Test
  void aStreamThatIsNoSoundSaysSo() {
    try (VideoStream stream = Fixtures.open("open-gop.264")) {
      assertThatThrownBy(() -> stream.companions().openSound(0, 0))
          .hasMessageContaining("stream 0 is no sound track");
    }
  }

  @Test
  void resampledSoundKeepsItsLastSamples() {
    try (VideoStream stream = Fixtures.open(TWO_SOUNDS);
        SoundDecoder sound = stream.companions().openSound(1, 0)) {
      int bytes =
          Stream.generate(sound::next)
              .takeWhile(Objects::nonNull)
              .mapToInt(chunk -> chunk.pcm().length)
              .sum();
      assertThat(bytes / SoundDecoder.BYTES_PER_SAMPLE).isEqualTo(48_000);
      assertThat(sound.next()).isNull();
    }
  }
}
