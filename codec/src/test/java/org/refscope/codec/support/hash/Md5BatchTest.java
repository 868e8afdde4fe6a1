package org.refscope.codec.support.hash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.support.simd.VectorSupport;

class Md5BatchTest {
  /** Padding fits in the last block, spills over, or is a block or a chunk of its own. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 55, 56, 63, 64, 1015, 1016, 1023, 1024, 9000})
  void everyMessageHasTheDigestThatTheJdkGives(int lengthBytes) {
    Md5Kernels kernels = VectorSupport.load(Md5Kernels.class, unused -> {}).orElse(null);
    assumeTrue(kernels != null, "this processor has no such vectors");
    Random random = new Random(lengthBytes);
    for (int count : new int[] {2, 5, Md5Batch.MAX_MESSAGES}) {
      List<byte[]> expected = new ArrayList<>();
      List<Md5Batch.Message> messages = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        byte[] bytes = new byte[lengthBytes];
        random.nextBytes(bytes);
        expected.add(Md5.of(bytes));
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        messages.add((into, wanted) -> rest.get(into, 0, wanted));
      }
      assertThat(new Md5Batch(kernels).digest(messages, lengthBytes))
          .containsExactlyElementsOf(expected);
    }
  }
}
