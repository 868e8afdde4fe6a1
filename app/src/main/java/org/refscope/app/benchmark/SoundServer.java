package org.refscope.app.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A PulseAudio server of the benchmark's own, whose one sink plays to nowhere. It has its own
 * folder and socket, so the user's speakers, server and settings are left alone.
 */
final class SoundServer implements AutoCloseable {
  static final int SAMPLE_RATE = 48_000;

  private static final long START_LIMIT_NANOS = 10_000_000_000L;

  private final Path folder;
  private final Process server;

  private SoundServer(Path folder, Process server) {
    this.folder = folder;
    this.server = server;
  }

  static SoundServer start() {
    Program pulseAudio =
        Program.named("pulseaudio", "-n --daemonize=no --use-pid-file=no --exit-idle-time=20")
            .options("--realtime=no");
    if (!pulseAudio.isInstalled()) {
      throw new NotMeasured("there is no sound server to play to: pulseaudio is not installed");
    }
    try {
      Path folder = Files.createTempDirectory("refscope-sound");
      // This replaces ALSA's whole configuration, and so leaves Java Sound no other device.
      Files.writeString(
          folder.resolve("alsa.conf"),
          "pcm.default { type pulse server \"" + addressIn(folder) + "\" }\n");
      pulseAudio
          .argument("--load=module-null-sink sink_name=nowhere rate=" + SAMPLE_RATE)
          .argument("--load=module-native-protocol-unix auth-anonymous=1")
          .variable("DBUS_SESSION_BUS_ADDRESS", "disabled:");
      return new SoundServer(folder, confined(pulseAudio, folder).variable("HOME", folder).start())
          .whenListening();
    } catch (IOException failure) {
      throw new NotMeasured("the sound server's folder cannot be written: " + failure);
    }
  }

  /** Makes a program's sound go to this server. */
  Program serving(Program player) {
    return player
        .variable("ALSA_CONFIG_PATH", folder.resolve("alsa.conf"))
        .variable("PULSE_COOKIE", folder.resolve("cookie"));
  }

  /** Writes what the sink plays, 5 ms at a time, as bytes of one channel around 128. */
  Program recorder() {
    return confined(
        Program.named("parec", "--device=nowhere.monitor --latency-msec=5 --channels=1")
            .options("--format=u8 --rate=" + SAMPLE_RATE)
            .argument("--server=" + addressIn(folder)),
        folder);
  }

  boolean isAlive() {
    return server.isAlive();
  }

  /** Ends the server without warning, as a crash would. */
  void kill() {
    server.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException failure) {
      folder.toFile().deleteOnExit();
    }
  }

  private SoundServer whenListening() {
    long startNanos = System.nanoTime();
    while (!Files.exists(folder.resolve("native"))) {
      if (!server.isAlive() || System.nanoTime() - startNanos > START_LIMIT_NANOS) {
        close();
        throw new NotMeasured("the sound server, pulseaudio, does not start");
      }
      LockSupport.parkNanos(20_000_000);
    }
    return this;
  }

  private static Program confined(Program program, Path folder) {
    Stream.of("PULSE_RUNTIME_PATH", "PULSE_STATE_PATH", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME")
        .forEach(name -> program.variable(name, folder));
    return program.variable("PULSE_COOKIE", folder.resolve("cookie"));
  }

  private static String addressIn(Path folder) {
    return "unix:" + folder.resolve("native");
  }
}
