package org.refscope.codec.support.hash;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.simd.Contender;

/** MD5's vector kernels, with the trial that they have to win. */
final class Contenders {
  static final Contender<Md5Kernels> MD5 = new Contender<>(Md5Kernels.class, Contenders::trial);

  private static final int TRIAL_BYTES = 256;

  private Contenders() {}

  private static Runnable trial(@Nullable Md5Kernels vector) {
    Md5Batch batch = new Md5Batch(vector);
    List<Md5Batch.Message> messages =
        Collections.nCopies(Md5Batch.MAX_MESSAGES, (into, count) -> {});
    return () -> batch.digest(messages, TRIAL_BYTES);
  }
}
