package org.refscope.codec.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class PlaybackTest {
  private static final int END = -1;

  private final BlockingQueue<Integer> shown = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();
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

  private static Sound soundOf(VideoStream stream, SoundOutput output) {
    return new Sound(output, stream.track().defaultSound());
  }

  private List<Integer> playToEnd(
      String fixture, SoundOutput sound, int from, int last, double speed)
      throws InterruptedException {
    try (VideoStream stream = Fixtures.open(fixture);
        FrameSource source = new FrameSource(stream, Engine.AUTO, 1 << 24);
        Playback unused =
            new Playback(source, soundOf(stream, sound), from, last, speed, listener)) {
      List<Integer> frames = new ArrayList<>();
      for (int frame = shown.take(); frame != END; frame = shown.take()) {
        frames.add(frame);
      }
      return frames;
    }
  }

  @Test
  void framesWaitForTheSound() throws InterruptedException {
    try (VideoStream stream = Fixtures.open("clip.mp4");
        FrameSource source = new FrameSource(stream, Engine.AUTO, 1 << 24);
        Playback unused =
            new Playback(source, soundOf(stream, line.asOutput()), 0, 23, 0.5, listener)) {
      // A device that stands still is waited for a step further, which is 50 ms of this video.
      for (int frame = shown.take(); frame < 1; ) {
        frame = shown.take();
      }
      assertThat(shown.poll(150, TimeUnit.MILLISECONDS)).as("a frame before its sound").isNull();
      line.playTo(160);
      assertThat(shown.take()).isGreaterThan(1);
    }
  }

  @Test
  void aDeviceThatGoesAwayLeavesThePicturePlayingAndIsToldOfOnce() throws InterruptedException {
    Iterator<SourceDataLine> lines = List.of(line.asLine()).iterator();
    SoundOutput output =
        new SoundOutput(
            format -> {
              if (lines.hasNext()) {
                return lines.next();
              }
              throw new LineUnavailableException();
            });
    line.lose();
    assertThat(playToEnd("clip.mp4", output, 12, 23, 2)).endsWith(23);
    assertThat(playToEnd("clip.mp4", output, 20, 23, 1)).endsWith(23);
    assertThat(notices.take()).contains("sound device has gone");
    assertThat(notices).isEmpty();
  }

  @Test
  void theSoundMovesToAnotherDeviceWithoutAWord() throws InterruptedException {
    RecordingLine other = new RecordingLine();
    Iterator<SourceDataLine> lines = List.of(line.asLine(), other.asLine()).iterator();
    try (VideoStream stream = Fixtures.open("clip.mp4");
        FrameSource source = new FrameSource(stream, Engine.AUTO, 1 << 24);
        Playback unused =
            new Playback(
                source,
                soundOf(stream, new SoundOutput(format -> lines.next())),
                0,
                23,
                1,
                listener)) {
      line.awaitSound();
      line.lose();
      other.awaitSound();
      assertThat(notices).isEmpty();
    }
  }

  @Test
  void volumeScalesAndMuteSilences() {
    SoundOutput output = line.asOutput();
    byte[] pcm = {100, 0, -100, -1};
    output.setVolume(0.5);
    output.write(line.asLine(), pcm);
    assertThat(pcm).containsExactly(25, 0, -25, -1);
    output.setVolume(0);
    output.write(line.asLine(), pcm);
    assertThat(pcm).containsOnly(0);
  }

  @Test
  void trickModesAreSilentAndRunTheirWay() throws InterruptedException {
    assertThat(playToEnd("clip.mp4", line.asOutput(), 23, 0, -4))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(0);
    assertThat(line.writtenSamples()).isZero();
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
    assertThat(notices.take()).contains("No sound device");
    assertThat(notices).isEmpty();
  }

  @Test
  void aFrameThatComesLateIsStillShown() throws InterruptedException {

    try (VideoStream stream = Fixtures.open("clip.mp4");
        FrameSource source = new FrameSource(stream, Engine.AUTO, 1 << 24);
        Playback unused =
            new Playback(source, soundOf(stream, line.asOutput()), 0, 2, 1, listener)) {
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
