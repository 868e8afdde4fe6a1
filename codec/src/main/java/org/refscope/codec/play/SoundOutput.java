package org.refscope.codec.play;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.concurrent.atomic.AtomicBoolean;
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

  /** A tenth of a second: short enough for the volume to answer at once. */
  private static final int BUFFER_BYTES =
      SoundDecoder.SAMPLE_RATE / 10 * SoundDecoder.BYTES_PER_SAMPLE;

  /** Gives a line that is not yet open. */
  public interface Device {
    SourceDataLine newLine(AudioFormat format) throws LineUnavailableException;
  }

  private final Device device;
  private final AtomicBoolean absenceTold = new AtomicBoolean();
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

  /** An open line; or null, and the first time a notice, if there is no device. */
  @Nullable SourceDataLine open(Consumer<String> notices) {
    try {
      SourceDataLine line = device.newLine(FORMAT);
      line.open(FORMAT, BUFFER_BYTES);
      return line;
    } catch (LineUnavailableException | IllegalArgumentException absent) {
      if (!absenceTold.getAndSet(true)) {
        notices.accept("No sound device was found. Playing without sound, by the system clock.");
      }
      return null;
    }
  }

  void applyVolume(byte[] pcm, int from, int length) {
    double factor = gain;
    ShortBuffer samples =
        ByteBuffer.wrap(pcm, from, length).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    for (int i = 0; factor != 1 && i < samples.limit(); i++) {
      samples.put(i, (short) (samples.get(i) * factor));
    }
  }
}
