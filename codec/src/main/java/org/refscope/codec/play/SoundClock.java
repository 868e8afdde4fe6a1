package org.refscope.codec.play;

import static org.refscope.codec.ffmpeg.SoundDecoder.SAMPLE_RATE;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.sound.sampled.SourceDataLine;
import org.refscope.codec.support.threads.Daemons;

/**
 * Plays the sound, and tells the time by how much of it the device has played. Only its own thread
 * calls the device, so one that hangs cannot hold the picture up. When the device goes away, the
 * system's clock takes over; if one can soon be opened again, the sound rejoins the picture.
 */
final class SoundClock implements MediaClock {
  private static final long POLL_NANOS = 4_000_000;
  private static final long RETRY_US = 1_000_000;
  private static final long GIVE_UP_NANOS = 10_000_000_000L;

  /** More than a line can claim without having played: its buffer, and a step. */
  private static final long PROOF_US = 300_000;

  private final SoundFeed feed;
  private final SoundOutput output;
  private final long startUs;
  private final double speed;
  private final Consumer<String> notices;
  private final DeviceTime time = new DeviceTime(() -> System.nanoTime() / 1000);
  private volatile boolean closed;

  /** Takes over a feed that starts at the stream's {@code startUs}. */
  SoundClock(
      SoundFeed feed, SoundOutput output, long startUs, double speed, Consumer<String> notices) {
    this.feed = feed;
    this.output = output;
    this.startUs = startUs;
    this.speed = speed;
    this.notices = notices;
    Daemons.start("sound", this::run);
  }

  @Override
  public long nowUs() {
    return startUs + Math.round((double) time.nowUs() * speed);
  }

  @Override
  public void close() {
    closed = true;
  }

  private void run() {
    try (feed) {
      output.inTurn(this::play);
    } catch (RuntimeException | InterruptedException failure) {
      notices.accept("The sound has failed, and play goes on without it: " + failure);
    } finally {
      time.runFree();
    }
  }

  private void play() {
    SourceDataLine line = closed ? null : output.open(notices);
    if (line != null) {
      playOn(line);
      rejoin();
    }
  }

  private void rejoin() {
    long lostAtNanos = System.nanoTime();
    while (!closed && System.nanoTime() - lostAtNanos < GIVE_UP_NANOS) {
      long triedAtUs = time.nowUs();
      SourceDataLine line = output.open(notices);
      if (line != null && playOn(line) > PROOF_US) {
        lostAtNanos = System.nanoTime();
      }
      while (!closed && time.nowUs() < triedAtUs + RETRY_US) {
        LockSupport.parkNanos(POLL_NANOS);
      }
    }
    if (!closed) {
      output.noteAbsence(notices);
    }
  }

  /** Plays until the clock is closed or the line is lost, and returns how much it has played. */
  private long playOn(SourceDataLine line) {
    long playedUs = 0;
    try (line) {
      while (!closed && feed.givenUs() < time.nowUs()) {
        feed.next();
      }
      long fromUs = feed.givenUs();
      line.start();
      time.follow(fromUs);
      byte[] piece = feed.next();
      while (!closed && !time.isFree()) {
        // A write that had to wait would keep this thread from reading the position.
        if (line.available() < piece.length) {
          LockSupport.parkNanos(POLL_NANOS);
          playedUs = line.getLongFramePosition() * 1_000_000 / SAMPLE_RATE;
          time.report(playedUs);
        } else if (output.write(line, piece)) {
          piece = feed.next();
        } else {
          break;
        }
      }
      time.runFree();
      line.stop();
      line.flush();
    }
    return playedUs;
  }
}
