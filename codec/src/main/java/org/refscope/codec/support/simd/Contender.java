package org.refscope.codec.support.simd;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.threads.Daemons;

/**
 * Vector kernels that take over from their scalar twins once they have beaten them in a trial.
 * Until the JIT compiler has done its best they are many times slower, so the trial is run in the
 * background, and only once the program has decoded enough for it to pay. With {@code
 * -Drefscope.scalar=false} they are used from the start, for tests.
 */
public final class Contender<T> {
  /** Gives a small, typical piece of work that reaches every branch of the kernels. */
  public interface Trial<T> {
    /** With null for {@code kernels}, the work uses their scalar twins. */
    Runnable prepare(@Nullable T kernels);
  }

  /**
   * About 30 pictures of 1080p. On less work, compiling the kernels takes longer than they save.
   */
  public static final long WORTHWHILE_SAMPLES = 60_000_000;

  private static final int MAX_ROUNDS = 3000;
  private static final long ROUND_NANOS = 2_000_000;

  /** Leaves the processor to the compiler, which forgets a method that rests for 50 ms. */
  private static final long PAUSE_NANOS = 8_000_000;

  /** One trial at a time leaves the other processors to the decoders. */
  private static final Object ARENA = new Object();

  private static final List<CompletableFuture<Void>> TRIALS = new CopyOnWriteArrayList<>();

  private static volatile boolean skipsTrials;

  private final Class<T> type;
  private final Trial<T> trial;
  private final AtomicLong samplesSeen = new AtomicLong();
  private volatile @Nullable T winner;

  /** See {@link VectorSupport#load} for how {@code type} names the kernels. */
  public Contender(Class<T> type, Trial<T> trial) {
    this.type = type;
    this.trial = trial;
    if (skipsTrials || VectorSupport.isForced()) {
      winner = load().orElse(null);
    }
  }

  /**
   * Says, before any decoding, that much of it is to come and that nobody waits for the first
   * picture. Where kernels are known to win, they are then used from the start. That spares the
   * compiler the scalar twins, and a second go at their callers.
   */
  public static void expectLongWork() {
    skipsTrials = VectorSupport.isKnownToBeFast();
  }

  /** The kernels for a picture with that many luma samples; null while the scalar ones lead. */
  public @Nullable T forPicture(long samples) {
    long before = samplesSeen.getAndAdd(samples);
    if (winner == null && before < WORTHWHILE_SAMPLES && before + samples >= WORTHWHILE_SAMPLES) {
      TRIALS.add(
          CompletableFuture.runAsync(this::compete, work -> Daemons.start("kernel-trial", work)));
    }
    return winner;
  }

  /** Waits for the trials that have begun, so that a benchmark does not time them. */
  public static void awaitTrials() {
    TRIALS.forEach(CompletableFuture::join);
  }

  private void compete() {
    synchronized (ARENA) {
      winner = load().filter(this::wins).orElse(null);
    }
  }

  private Optional<T> load() {
    return VectorSupport.load(type, kernels -> trial.prepare(kernels).run());
  }

  private boolean wins(T kernels) {
    Runnable vector = trial.prepare(kernels);
    Runnable scalar = trial.prepare(null);
    long scalarNanos = Long.MAX_VALUE;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      scalarNanos = Math.min(scalarNanos, bestNanos(scalar, ROUND_NANOS / 20));
      long vectorNanos = bestNanos(vector, ROUND_NANOS);
      if (vectorNanos < scalarNanos) {
        VectorSupport.report(type, "won their trial");
        return true;
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    VectorSupport.report(type, "lost their trial");
    return false;
  }

  /** The shortest of as many runs as fit the time, since other threads can only lengthen one. */
  private static long bestNanos(Runnable work, long budgetNanos) {
    long best = Long.MAX_VALUE;
    for (long spent = 0; spent < budgetNanos; ) {
      long start = System.nanoTime();
      work.run();
      long nanos = System.nanoTime() - start;
      best = Math.min(best, nanos);
      spent += nanos;
    }
    return best;
  }
}
