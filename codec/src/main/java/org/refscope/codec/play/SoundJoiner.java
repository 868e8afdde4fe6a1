package org.refscope.codec.play;

import static org.refscope.codec.ffmpeg.SoundDecoder.BYTES_PER_SAMPLE;
import static org.refscope.codec.ffmpeg.SoundDecoder.SAMPLE_RATE;

import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.SoundDecoder.Chunk;

/**
 * Joins chunks into one endless run of samples, each at the time of its stamp. Gaps and the time
 * after the end are filled with silence, and overlaps are cut.
 */
final class SoundJoiner {
  /** Stamps are rounded, and some jitter; a correction for each would be heard as a crackle. */
  private static final int JITTER_SAMPLES = SAMPLE_RATE * 40 / 1000;

  /** A smaller error is corrected if it lasts, as when the recorder's clocks drifted apart. */
  private static final int DRIFT_SAMPLES = SAMPLE_RATE * 10 / 1000;

  private static final int DRIFT_CHUNKS = 16;

  private final Supplier<@Nullable Chunk> chunks;
  private ByteBuffer pending = ByteBuffer.allocate(0);
  private long silenceSamples;
  private long doneSamples;
  private boolean afterGap = true;
  private int driftingChunks;

  /** {@code chunks} gives null at the end. */
  SoundJoiner(Supplier<@Nullable Chunk> chunks) {
    this.chunks = chunks;
  }

  byte[] next(int samples) {
    byte[] pcm = new byte[samples * BYTES_PER_SAMPLE];
    for (int filled = 0; filled < samples; ) {
      int count;
      if (silenceSamples > 0) {
        count = (int) Math.min(samples - filled, silenceSamples);
        silenceSamples -= count;
      } else {
        count = Math.min(samples - filled, pending.remaining() / BYTES_PER_SAMPLE);
        pending.get(pcm, filled * BYTES_PER_SAMPLE, count * BYTES_PER_SAMPLE);
      }
      filled += count;
      doneSamples += count;
      if (count == 0) {
        take(chunks.get());
      }
    }
    return pcm;
  }

  private void take(@Nullable Chunk chunk) {
    if (chunk == null) {
      silenceSamples = Long.MAX_VALUE;
      return;
    }
    long gapSamples = chunk.startSample().orElse(doneSamples) - doneSamples;
    int lengthSamples = chunk.pcm().length / BYTES_PER_SAMPLE;
    if (lengthSamples == 0) {
      silenceSamples = Math.max(0, gapSamples);
      afterGap |= gapSamples > 0;
      return;
    }
    driftingChunks = Math.abs(gapSamples) > DRIFT_SAMPLES ? driftingChunks + 1 : 0;
    pending = ByteBuffer.wrap(chunk.pcm());
    if (afterGap || Math.abs(gapSamples) > JITTER_SAMPLES || driftingChunks >= DRIFT_CHUNKS) {
      int overlapSamples = (int) Math.min(lengthSamples, Math.max(0, -gapSamples));
      pending.position(overlapSamples * BYTES_PER_SAMPLE);
      silenceSamples = Math.max(0, gapSamples);
      afterGap = !pending.hasRemaining();
      driftingChunks = 0;
    }
  }
}
