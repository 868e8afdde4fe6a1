package org.refscope.ui.model;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.refscope.codec.threads.Daemons;

/** A background thread that does only the latest job it was given: stale work is dropped. */
public final class Worker implements AutoCloseable {
  /** A job, which should give up once {@code stale} holds. */
  public interface Job {
    void run(BooleanSupplier stale);
  }

  private final ExecutorService thread;
  private final Consumer<RuntimeException> failures;
  private final AtomicLong latest = new AtomicLong();
  private final AtomicInteger unfinished = new AtomicInteger();

  /** {@code failures} is called on the JavaFX thread. */
  public Worker(String name, Consumer<RuntimeException> failures) {
    this.failures = failures;
    thread = Executors.newSingleThreadExecutor(Daemons.named(name));
  }

  public void submit(Job job) {
    run(job, latest.incrementAndGet());
  }

  /** Does a job after those before it, without making them stale. */
  public void queue(Job job) {
    run(job, latest.get());
  }

  private void run(Job job, long ticket) {
    if (thread.isShutdown()) {
      return;
    }
    unfinished.incrementAndGet();
    thread.execute(
        () -> {
          try {
            if (ticket == latest.get()) {
              job.run(() -> ticket != latest.get());
            }
          } catch (RuntimeException failure) {
            if (!(failure instanceof CancellationException) && !thread.isShutdown()) {
              Platform.runLater(() -> failures.accept(failure));
            }
          } catch (OutOfMemoryError exhausted) {
            Platform.runLater(
                () ->
                    failures.accept(
                        new IllegalStateException(
                            "out of memory; lower the frame cache size, or raise -Xmx in REFSCOPE_JAVA_OPTIONS")));
          } finally {
            // Counted down behind whatever the job has handed to the JavaFX thread.
            Platform.runLater(unfinished::decrementAndGet);
          }
        });
  }

  /** Whether every job has ended and its results have arrived. */
  public boolean isIdle() {
    return unfinished.get() == 0;
  }

  /** Drops all jobs, then runs {@code cleanUp} on the thread, and ends it. */
  public void closeAfter(Runnable cleanUp) {
    latest.incrementAndGet();
    if (!thread.isShutdown()) {
      thread.execute(cleanUp);
      thread.shutdown();
    }
  }

  @Override
  public void close() {
    closeAfter(() -> {});
  }
}
