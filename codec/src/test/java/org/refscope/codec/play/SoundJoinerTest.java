package org.refscope.codec.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refscope.codec.ffmpeg.SoundDecoder.Chunk;

/** A letter stands for 10 ms of sound, and a dot for 10 ms of silence. */
class SoundJoinerTest {
  private final Deque<Chunk> chunks = new ArrayDeque<>();
  private final SoundJoiner joiner = new SoundJoiner(chunks::poll);

  private void add(int startMs, String letters) {
    byte[] pcm = new byte[letters.length() * 480 * 4];
    for (int i = 0; i < letters.length(); i++) {
      Arrays.fill(pcm, i * 480 * 4, (i + 1) * 480 * 4, (byte) letters.charAt(i));
    }
    chunks.add(new Chunk(OptionalLong.of(48L * startMs), pcm));
  }

  private String played(int pieces) {
    return IntStream.range(0, pieces)
        .map(unused -> joiner.next(480)[0])
        .mapToObj(first -> first == 0 ? "." : Character.toString(first))
        .collect(Collectors.joining());
  }

  @Test
  void theRunUpIsCutAndGapsAndTheEndAreSilent() {
    add(-50, "abc");
    add(-20, "defg");
    add(80, "hi");
    assertThat(played(13)).isEqualTo("fg......hi...");
  }

  @Test
  void jitterIsPassedOver() {
    add(0, "ab");
    add(40, "cd");
    add(40, "ef");
    assertThat(played(7)).isEqualTo("abcdef.");
  }

  @Test
  void aSmallErrorThatLastsIsCorrected() {
    add(0, "a");
    IntStream.range(0, 17).forEach(i -> add(30 + 10 * i, "b"));
    assertThat(played(21)).isEqualTo("a" + "b".repeat(15) + "..bb.");
  }

  @Test
  void aKnownGapIsPlayedWithoutReadingOn() {
    add(30, "");
    add(40, "a");
    assertThat(played(3)).isEqualTo("...");
    assertThat(chunks).hasSize(1);
    assertThat(played(2)).isEqualTo(".a");
  }
}
