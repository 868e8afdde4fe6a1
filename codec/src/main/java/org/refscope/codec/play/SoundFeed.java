package org.refscope.codec.play;

import static org.refscope.codec.ffmpeg.SoundDecoder.BYTES_PER_SAMPLE;
import static org.refscope.codec.ffmpeg.SoundDecoder.SAMPLE_RATE;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.SoundDecoder;
import org.refscope.codec.ffmpeg.Tempo;

/**
 * A track's samples as the device is to play them: without gaps or end, and at the play's speed.
 */
final class SoundFeed implements AutoCloseable {
  private static final int PIECE_SAMPLES = SAMPLE_RATE / 100;

  private final SoundDecoder decoder;
  private final Runnable onDamage;
  private final SoundJoiner joiner;
  private final @Nullable Tempo tempo;
  private byte[] ready;
  private long givenSamples;

  /** Takes over the decoder, and decodes up to the first samples. */
  SoundFeed(SoundDecoder decoder, double speed, Runnable onDamage) {
    this.decoder = decoder;
    this.onDamage = onDamage;
    joiner = new SoundJoiner(decoder::next);
    tempo = speed == 1 ? null : new Tempo(speed);
    ready = make();
  }

  /** About a hundredth of a second. */
  byte[] next() {
    byte[] pcm = ready;
    ready = make();
    givenSamples += pcm.length / BYTES_PER_SAMPLE;
    return pcm;
  }

  /** How long it takes to play all that has been given. */
  long givenUs() {
    return givenSamples * 1_000_000 / SAMPLE_RATE;
  }

  @Override
  public void close() {
    decoder.close();
    if (tempo != null) {
      tempo.close();
    }
  }

  private byte[] make() {
    byte[] pcm;
    do {
      pcm = joiner.next(PIECE_SAMPLES);
      pcm = tempo == null ? pcm : tempo.apply(pcm);
    } while (pcm.length == 0);
    if (decoder.isDamaged()) {
      onDamage.run();
    }
    return pcm;
  }
}
