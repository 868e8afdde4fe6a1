package org.refscope.codec.support.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class ContenderTest {
  @Test
  void aShortStreamStartsNoTrial() {
    List<String> prepared = new CopyOnWriteArrayList<>();
    Contender<IdleKernels> contender =
        new Contender<>(
            IdleKernels.class,
            kernels -> {
              prepared.add("trial");
              return () -> {};
            });
    for (int picture = 0; picture < 50; picture++) {
      assertThat(contender.forPicture(1920 * 1080)).isNull();
    }
    assertThat(prepared).isEmpty();
  }

  @Test
  void kernelsThatBeatTheirTwinsTakeOver() {
    Contender<IdleKernels> contender =
        new Contender<>(
            IdleKernels.class,
            kernels -> kernels == null ? () -> LockSupport.parkNanos(2_000_000) : () -> {});
    contender.forPicture(1L << 40);
    Contender.awaitTrials();
    assertThat(contender.forPicture(1)).isInstanceOf(VectorIdleKernels.class);
  }

  @Test
  void kernelsThatDoNotLinkLoseTheirTrial() {
    Contender<IdleKernels> contender =
        new Contender<>(
            IdleKernels.class,
            kernels ->
                () -> {
                  if (kernels != null) {
                    throw new NoSuchMethodError("fromArray");
                  }
                  LockSupport.parkNanos(2_000_000);
                });
    contender.forPicture(1L << 40);
    Contender.awaitTrials();
    assertThat(contender.forPicture(1)).isNull();
  }

  @Test
  void kernelsWithoutAVectorClassAreAbsent() {
    assertThat(VectorSupport.load(ContenderTest.class, unused -> {})).isEmpty();
  }
}
