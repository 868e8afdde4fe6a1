package org.refscope.codec.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class PlaybackTest {
  private static final int END = -1;

  private final BlockingQueue<Integer> shown = new LinkedBlockingQueue<>();
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private final RecordingLine line = new RecordingLine();
  private final Playback.Listener listener =
      new Playback.Listener() {
        @Override
        public void show(int frame, Frame samples) {
          shown.add(frame);
        }

        @Override
        public void ended() {
          shown.add(END);
        }

        @Override
        public void failed(RuntimeException failure) {
          notices.add(failure.toString());
          shown.add(END);
        }

        @Override
        public void notice(String message) {
          notices.add(message);
        }
      };

  private List<Integer> playToEnd(
      String fixture, SoundOutput sound, int from, int last, double speed)
      throws InterruptedException {
    try (VideoStream stream = Fixtures.open(fixture);
        FrameSource source = new FrameSource(stream, Engine.AUTO, 1 << 24);
        Playback unused = new Playback(source, sound, from, last, speed, listener)) {
      List<Integer> frames = new ArrayList<>();
      for (int frame = shown.take(); frame != END; frame = shown.take()) {
        frames.add(frame);
      }
      return frames;
    }
  }

  private static int[] record(String fixture, int from, double volume) throws InterruptedException {
    RecordingLine device = new RecordingLine();
    SoundOutput output = device.asOutput();
    output.setVolume(volume);
    try (VideoStream stream = Fixtures.open(fixture);
        SoundClock clock =
            new SoundClock(
                output.open(message -> {}),
                output,
                stream.openSound(from),
                0,
                stream.track().clockJumps())) {
      device.playTo(1500);
      assertThat(clock.nowUs()).isEqualTo(1_500_000);
      return device.samples();
    }
  }

  @Test
  void eachFrameIsShownWhenTheSoundReachesIt() throws InterruptedException {
    try (VideoStream stream = Fixtures.open("clip.mp4");
        FrameSource source = new FrameSource(stream, Engine.AUTO, 1 << 24);
        Playback unused = new Playback(source, line.asOutput(), 0, 23, 1, listener)) {
      for (int frame = 0; frame < 8; frame++) {
        line.playTo(40 * frame);
        assertThat(shown.take()).isEqualTo(frame);
        line.playTo(40 * frame + 35);
        assertThat(shown.poll(60, TimeUnit.MILLISECONDS)).as("a frame before its time").isNull();
      }
    }
  }

  /** The tone ends with the last frame, at 960 ms; the codec's last block may ring a little on. */
  @ParameterizedTest
  @CsvSource({"clip.mp4, 0", "clip.mp4, 15", "clip.mkv, 20", "clip.ts, 0", "clip.ts, 15"})
  void theSoundStartsAtTheFramesOwnMoment(String fixture, int from) throws InterruptedException {
    int[] samples = record(fixture, from, 1);
    int lastLoud =
        IntStream.range(0, samples.length)
            .filter(i -> Math.abs(samples[i]) > 1200)
            .max()
            .orElseThrow();
    assertThat(lastLoud / 48).isBetween(960 - 40 * from - 15, 960 - 40 * from + 15);
  }

  @Test
  void volumeScalesAndMuteSilences() throws InterruptedException {
    int full = Arrays.stream(record("clip.mp4", 0, 1)).max().orElseThrow();
    assertThat(Arrays.stream(record("clip.mp4", 0, 0.5)).max().orElseThrow())
        .isPositive()
        .isEqualTo(full / 4);
    assertThat(record("clip.mp4", 0, 0)).containsOnly(0);
  }

  @Test
  void trickModesAreSilentAndRunTheirWay() throws InterruptedException {
    assertThat(playToEnd("clip.mp4", line.asOutput(), 23, 0, -4))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(0);
    assertThat(line.samples()).isEmpty();
    assertThat(notices).isEmpty();
  }

  @Test
  void withNoDeviceItPlaysOnAndSaysSoOnce() throws InterruptedException {
    SoundOutput absent =
        new SoundOutput(
            format -> {
              throw new IllegalArgumentException("no line");
            });
    assertThat(playToEnd("clip.mp4", absent, 0, 3, 1)).isSorted().endsWith(3);
    assertThat(playToEnd("clip.mp4", absent, 4, 6, 1)).endsWith(6);
    assertThat(notices).singleElement().asString().contains("No sound device");
  }

  @Test
  void aFrameThatComesLateIsStillShown() throws InterruptedException {
    line.playTo(0);
    try (VideoStream stream = Fixtures.open("clip.mp4");
        FrameSource source = new FrameSource(stream, Engine.AUTO, 1 << 24);
        Playback unused = new Playback(source, line.asOutput(), 0, 2, 1, listener)) {
      line.playTo(200);
      int last = END;
      for (int frame = shown.take(); frame != END; frame = shown.take()) {
        last = frame;
      }
      assertThat(last).isEqualTo(2);
    }
  }

  @Test
  void thePacerThinsWhileLateAndRecoversWhenAhead() {
    Pacer pacer = new Pacer();
    assertThat(pacer.observe(1000, 100, true)).isFalse();
    pacer.observe(1100, 400, true);
    assertThat(pacer.density()).isEqualTo(Density.REFERENCES);
    pacer.observe(2000, 400, true);
    assertThat(pacer.density()).isEqualTo(Density.RANDOM_ACCESS);
    assertThat(pacer.observe(3000, -500, true)).isFalse();
    pacer.observe(11_000, -500, true);
    assertThat(pacer.density()).isEqualTo(Density.REFERENCES);
  }
}
