package org.refscope.codec.support.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NalSplitterTest {
  @Test
  void theSearchByWordsFindsWhatOneByBytesFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      byte[] bytes = new byte[random.nextInt(60)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (random.nextBoolean() ? random.nextInt(2) : random.nextInt(256));
      }
      int stop = random.nextInt(bytes.length + 1);
      int from = random.nextInt(stop + 1);
      int expected =
          IntStream.range(from + 2, stop)
              .filter(at -> bytes[at] == 1 && bytes[at - 1] == 0 && bytes[at - 2] == 0)
              .findFirst()
              .orElse(stop);
      assertThat(NalSplitter.findAfterTwoZeros(bytes, from, stop, 1)).isEqualTo(expected);
    }
  }
}
