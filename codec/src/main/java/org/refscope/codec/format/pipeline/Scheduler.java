package org.refscope.codec.format.pipeline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.threads.Daemons;

/**
 * Runs steps on a few threads. A free thread takes the oldest step whose needs are done; failing
 * that the oldest of all, which then waits inside for just the parts that it uses. So a step starts
 * only after all its needs have, and no circle of waiting can form.
 */
final class Scheduler implements AutoCloseable {
  /** A decoder that is left alone, or never closed, keeps no thread for longer. */
  private static final long IDLE_MILLIS = 2000;

  private record Waiting(List<Step<?>> needs, Runnable work) {}

  private final int threadLimit;
  private final List<Waiting> waiting = new ArrayList<>();
  private final List<Thread> workers = new ArrayList<>();
  private int idleWorkers;
  private boolean closed;

  /** With a limit of 1, each step runs at once on the calling thread. */
  Scheduler(int threadLimit) {
    this.threadLimit = threadLimit;
  }

  /** {@code needs} are all the earlier steps that {@code work} may wait for. */
  <T> Step<T> submit(Collection<? extends Step<?>> needs, Supplier<T> work) {
    Step<T> step = new Step<>();
    if (threadLimit == 1) {
      step.run(work);
    } else {
      enqueue(new Waiting(List.copyOf(needs), () -> step.run(work)));
    }
    return step;
  }

  /** Returns when all steps have run and the threads have ended. */
  @Override
  public void close() {
    List<Thread> ending;
    synchronized (this) {
      closed = true;
      ending = List.copyOf(workers);
      notifyAll();
    }
    try {
      for (Thread worker : ending) {
        worker.join();
      }
    } catch (InterruptedException interrupted) {
      // The threads still end by themselves.
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void enqueue(Waiting step) {
    waiting.add(step);
    if (waiting.size() > idleWorkers && workers.size() < threadLimit) {
      Thread worker = Daemons.named("decoder").newThread(this::work);
      worker.start();
      workers.add(worker);
    }
    notifyAll();
  }

  private void work() {
    for (Runnable next = take(); next != null; next = take()) {
      next.run();
    }
  }

  /** Null tells the calling worker to end. */
  private synchronized @Nullable Runnable take() {
    awaitSteps();
    if (waiting.isEmpty()) {
      if (!closed) {
        workers.remove(Thread.currentThread());
      }
      return null;
    }
    for (int i = 0; i < waiting.size(); i++) {
      if (waiting.get(i).needs.stream().allMatch(Step::isDone)) {
        return waiting.remove(i).work;
      }
    }
    return waiting.remove(0).work;
  }

  private synchronized void awaitSteps() {
    long leftNanos = TimeUnit.MILLISECONDS.toNanos(IDLE_MILLIS);
    long endNanos = System.nanoTime() + leftNanos;
    idleWorkers++;
    try {
      while (waiting.isEmpty() && !closed && leftNanos > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
        leftNanos = endNanos - System.nanoTime();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      idleWorkers--;
    }
  }
}
