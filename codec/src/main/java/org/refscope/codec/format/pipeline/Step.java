package org.refscope.codec.format.pipeline;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.threads.Daemons;

/** A piece of work that may run on another thread, and its result. */
public final class Step<T> {
  private final CompletableFuture<T> result = new CompletableFuture<>();

  Step() {}

  /** Waits for the result, and throws what the work threw. */
  public T get() {
    return Daemons.await(result);
  }

  /** Waits for the result; null if the work failed, which the step's own picture will report. */
  public @Nullable T orNull() {
    return result.handle((value, failure) -> value).join();
  }

  /** Waits until the work has ended, well or not. */
  public void await() {
    result.handle((value, failure) -> true).join();
  }

  boolean isDone() {
    return result.isDone();
  }

  void run(Supplier<T> work) {
    try {
      result.complete(work.get());
    } catch (RuntimeException | Error failure) {
      result.completeExceptionally(failure);
    }
  }
}
