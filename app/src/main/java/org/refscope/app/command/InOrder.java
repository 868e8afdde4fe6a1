package org.refscope.app.command;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.refscope.codec.support.threads.Daemons;

/**
 * Does work in the background, and hands over the results on the caller's thread, in the order in
 * which the work was added.
 */
final class InOrder<T> implements AutoCloseable {
  private final ExecutorService workers;
  private final int maxPending;
  private final Consumer<T> receiver;
  private final Deque<CompletableFuture<T>> pending = new ArrayDeque<>();

  InOrder(String threadName, int threads, Consumer<T> receiver) {
    this.receiver = receiver;
    workers = Executors.newFixedThreadPool(threads, Daemons.named(threadName));
    // On a single processor another thread would only find its data gone from the cache.
    maxPending = Runtime.getRuntime().availableProcessors() == 1 ? 0 : threads + 2;
  }

  /** Waits for the oldest work if too much is pending. */
  void add(Supplier<T> work) {
    if (maxPending == 0) {
      receiver.accept(work.get());
      return;
    }
    pending.add(CompletableFuture.supplyAsync(work, workers));
    handOverAllBut(maxPending);
  }

  /** Hands over the remaining results. */
  @Override
  public void close() {
    try {
      handOverAllBut(0);
    } finally {
      workers.shutdown();
    }
  }

  /** After a failure, later results would leave a hole in the output, and so are dropped. */
  private void handOverAllBut(int count) {
    try {
      while (pending.size() > count) {
        receiver.accept(Daemons.await(pending.remove()));
      }
    } catch (RuntimeException | Error failure) {
      pending.forEach(unwanted -> unwanted.cancel(false));
      pending.clear();
      throw failure;
    }
  }
}
