package org.refscope.app.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import org.refscope.codec.support.threads.Daemons;

/**
 * Notes when flashes or beeps begin, in a recording that another program writes as it happens. Each
 * byte is a sample, and the last one that a read returns is of that moment.
 */
final class Onsets implements AutoCloseable {
  /** The dark or silence that parts one flash or beep from the next. */
  private static final double MIN_PAUSE_SECONDS = 0.1;

  private final Process recorder;
  private final List<Double> timesMs = new CopyOnWriteArrayList<>();

  private Onsets(Program program, int samplesPerSecond, IntPredicate isOn) {
    recorder = program.start();
    Daemons.start("record", () -> follow(samplesPerSecond, isOn));
  }

  static Onsets ofBeeps(SoundServer server) {
    return new Onsets(
        server.recorder(), SoundServer.SAMPLE_RATE, sample -> Math.abs(sample - 128) > 16);
  }

  /** Watches a point of the X display. */
  static Onsets ofFlashes(String display, int x, int y) {
    int grabsPerSecond = 250;
    Program grabber =
        Program.ffmpeg("-f x11grab -draw_mouse 0 -probesize 32 -video_size 1x1")
            .options("-framerate " + grabsPerSecond + " -i")
            .argument(display + "+" + x + "," + y)
            .options("-vsync passthrough -threads 1 -pix_fmt gray -flush_packets 1 -f rawvideo -");
    return new Onsets(grabber, grabsPerSecond, grey -> grey > 160);
  }

  static double nowMs() {
    return System.nanoTime() / 1e6;
  }

  List<Double> timesMs() {
    return List.copyOf(timesMs);
  }

  @Override
  public void close() {
    recorder.destroyForcibly();
  }

  private void follow(int samplesPerSecond, IntPredicate isOn) {
    byte[] samples = new byte[1 << 16];
    long offSamples = 0;
    try (InputStream recording = recorder.getInputStream()) {
      for (int count = recording.read(samples); count > 0; count = recording.read(samples)) {
        double arrivalMs = nowMs();
        for (int i = 0; i < count; i++) {
          boolean on = isOn.test(Byte.toUnsignedInt(samples[i]));
          if (on && offSamples >= MIN_PAUSE_SECONDS * samplesPerSecond) {
            timesMs.add(arrivalMs - 1000.0 * (count - 1 - i) / samplesPerSecond);
          }
          offSamples = on ? 0 : offSamples + 1;
        }
      }
    } catch (IOException ended) {
      close();
    }
  }
}
