package org.refscope.codec.play;

import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.SoundDecoder;
import org.refscope.codec.support.threads.Daemons;

/**
 * Plays the sound, and tells the time by how much of it the device has played. Gaps in the sound,
 * and the time after its end, are filled with silence, so that the clock never stops.
 */
final class SoundClock implements MediaClock {
  private static final int CHUNK_SAMPLES = SoundDecoder.SAMPLE_RATE / 50;

  /** Stamps are rounded, often to milliseconds; only a larger difference is a gap or an overlap. */
  private static final int TOLERANCE_SAMPLES = SoundDecoder.SAMPLE_RATE / 25;

  /** A transport stream's clock that is further off than this has jumped. */
  private static final int JUMP_SAMPLES = 2 * SoundDecoder.SAMPLE_RATE;

  private final SourceDataLine line;
  private final SoundOutput output;
  private final long startUs;
  private final boolean clockJumps;
  private volatile boolean closed;
  private volatile @Nullable MediaClock afterLoss;
  private long writtenSamples;

  /** Takes over an open line and a decoder whose time 0 is the stream's {@code startUs}. */
  SoundClock(
      SourceDataLine line,
      SoundOutput output,
      SoundDecoder sound,
      long startUs,
      boolean clockJumps) {
    this.line = line;
    this.output = output;
    this.startUs = startUs;
    this.clockJumps = clockJumps;
    line.start();
    Daemons.start("sound", () -> pump(sound));
  }

  @Override
  public long nowUs() {
    MediaClock standIn = afterLoss;
    return standIn != null
        ? standIn.nowUs()
        : startUs + line.getLongFramePosition() * 1_000_000 / SoundDecoder.SAMPLE_RATE;
  }

  @Override
  public void close() {
    closed = true;
    line.stop();
    line.flush();
    line.close();
  }

  private void pump(SoundDecoder sound) {
    try (sound) {
      long shift = 0;
      for (SoundDecoder.Chunk chunk = sound.next();
          chunk != null && !closed;
          chunk = sound.next()) {
        long early = chunk.startSample().orElse(writtenSamples - shift) + shift - writtenSamples;
        if (clockJumps && Math.abs(early) > (writtenSamples == 0 ? 5L : 1L) * JUMP_SAMPLES) {
          shift -= early;
          early = 0;
        } else if (writtenSamples > 0 && Math.abs(early) < TOLERANCE_SAMPLES) {
          early = 0;
        }
        writeSilence(early);
        write(
            chunk.pcm(),
            (int)
                Math.min(chunk.pcm().length, Math.max(0, -early) * SoundDecoder.BYTES_PER_SAMPLE));
      }
    }
    writeSilence(Long.MAX_VALUE);
  }

  private void writeSilence(long samples) {
    for (long left = samples; left > 0 && !closed; left -= CHUNK_SAMPLES) {
      write(new byte[(int) Math.min(left, CHUNK_SAMPLES) * SoundDecoder.BYTES_PER_SAMPLE], 0);
    }
  }

  private void write(byte[] pcm, int from) {
    int length = pcm.length - from;
    output.applyVolume(pcm, from, length);
    // A line takes less than it is given only when it has been stopped or lost.
    if (length > 0 && line.write(pcm, from, length) < length) {
      afterLoss = MediaClock.system(nowUs(), 1);
      closed = true;
    }
    writtenSamples += length / SoundDecoder.BYTES_PER_SAMPLE;
  }
}
