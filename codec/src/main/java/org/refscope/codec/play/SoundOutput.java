package org.refscope.codec.play;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.SoundDecoder;

/** The sound device, and how loud it plays. One serves all files. */
public final class SoundOutput {
  private static final AudioFormat FORMAT =
      new AudioFormat(SoundDecoder.SAMPLE_RATE, 16, 2, true, false);

  /** A fifth of a second rides out a busy machine, and lets the volume answer soon enough. */
  private static final int BUFFER_BYTES =
      SoundDecoder.SAMPLE_RATE / 5 * SoundDecoder.BYTES_PER_SAMPLE;

  private static final long TURN_WAIT_MS = 500;

  /** Gives a line that is not yet open. */
  public interface Device {
    SourceDataLine newLine(AudioFormat format) throws LineUnavailableException;
  }

  private final Device device;
  private final AtomicBoolean absenceTold = new AtomicBoolean();
  private final ReentrantLock turn = new ReentrantLock();
  private volatile boolean everOpened;
  private volatile double gain = 1;

  public SoundOutput(Device device) {
    this.device = device;
  }

  public static SoundOutput ofSystem() {
    return new SoundOutput(AudioSystem::getSourceDataLine);
  }

  /** Sets the loudness from 0, which is mute, to 1. */
  public void setVolume(double volume) {
    // The ear hears ratios; a square makes the slider feel even.
    gain = volume * volume;
  }

  /**
   * Runs work with the device once the run of play before has let go of it, since some devices give
   * only one line at a time. One that hangs is not waited for.
   */
  void inTurn(Runnable work) throws InterruptedException {
    boolean locked = turn.tryLock(TURN_WAIT_MS, TimeUnit.MILLISECONDS);
    try {
      work.run();
    } finally {
      if (locked) {
        turn.unlock();
      }
    }
  }

  /** An open line, or null. The user is told when the device goes missing, and when it is back. */
  @Nullable SourceDataLine open(Consumer<String> notices) {
    try {
      SourceDataLine line = device.newLine(FORMAT);
      line.open(FORMAT, BUFFER_BYTES);
      everOpened = true;
      if (absenceTold.getAndSet(false)) {
        notices.accept("A sound device was found. Playing with sound.");
      }
      return line;
    } catch (LineUnavailableException | IllegalArgumentException absent) {
      noteAbsence(notices);
      return null;
    }
  }

  void noteAbsence(Consumer<String> notices) {
    if (!absenceTold.getAndSet(true)) {
      notices.accept(
          (everOpened ? "The sound device has gone." : "No sound device was found.")
              + " Playing without sound, by the system clock.");
    }
  }

  /** Writes at the present volume. False if the line takes less, as only a lost one does. */
  boolean write(SourceDataLine line, byte[] pcm) {
    double factor = gain;
    ShortBuffer samples = ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    for (int i = 0; factor != 1 && i < samples.limit(); i++) {
      samples.put(i, (short) (samples.get(i) * factor));
    }
    return line.write(pcm, 0, pcm.length) == pcm.length;
  }
}
