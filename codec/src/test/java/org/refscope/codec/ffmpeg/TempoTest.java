package org.refscope.codec.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refscope.codec.ffmpeg.SoundDecoder.SAMPLE_RATE;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TempoTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.75, 1.25, 1.5, 2})
  void theLengthChangesAndThePitchDoesNot(double speed) {
    ByteBuffer tone = ByteBuffer.allocate(2 * SAMPLE_RATE * 4).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; tone.hasRemaining(); i++) {
      short sample = (short) (9000 * Math.sin(2 * Math.PI * 440 * i / SAMPLE_RATE));
      tone.putShort(sample).putShort(sample);
    }
    try (Tempo tempo = new Tempo(speed)) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      for (int at = 0; at < tone.limit(); at += 1920) {
        all.writeBytes(tempo.apply(Arrays.copyOfRange(tone.array(), at, at + 1920)));
      }
      ShortBuffer out =
          ByteBuffer.wrap(all.toByteArray()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
      int samples = out.limit() / 2;
      double seconds = (double) samples / SAMPLE_RATE;
      long rises =
          IntStream.range(1, samples)
              .filter(i -> out.get(2 * i - 2) < 0 && out.get(2 * i) >= 0)
              .count();
      assertThat(seconds).isCloseTo(2 / speed, within(0.2));
      assertThat(rises / seconds).isCloseTo(440, within(3.0));
    }
  }
}
