package org.refscope.ui.model;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import org.refscope.codec.support.threads.Daemons;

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

  /** {@code failures} is called on the JavaFX thread, for a job that is not stale by then. */
  public Worker(String name, Consumer<RuntimeException> failures) {
    this.failures = failures;
    thread = Executors.newSingleThreadExecutor(Daemons.named(name));
  }

  /** Makes a job's change on the JavaFX thread, unless the job is stale by then. */
  public static void deliver(BooleanSupplier stale, Runnable change) {
    Platform.runLater(
        () -> {
          if (!stale.getAsBoolean()) {
            change.run();
          }
        });
  }

  /**
   * The same for a change that takes something over; in its place, {@code release} runs in the
   * background.
   */
  public static void deliver(BooleanSupplier stale, Runnable change, Runnable release) {
    Platform.runLater(
        () -> {
          if (stale.getAsBoolean()) {
            Daemons.start("close", release);
          } else {
            change.run();
          }
        });
  }

  /** Takes a job's share done, and passes on each further percent. */
  public static DoubleConsumer eachPercent(IntConsumer receiver) {
    AtomicInteger told = new AtomicInteger(-1);
    return share -> {
      int percent = (int) (100 * share);
      if (told.getAndSet(percent) != percent) {
        receiver.accept(percent);
      }
    };
  }

  public void submit(Job job) {
    run(job, latest.incrementAndGet());
  }

  /** Does a job after those before it, without making them stale. */
  public void queue(Job job) {
    run(job, latest.get());
  }

  /** Makes all jobs so far stale. */
  public void cancel() {
    latest.incrementAndGet();
  }

  private void run(Job job, long ticket) {
    if (thread.isShutdown()) {
      return;
    }
    BooleanSupplier stale = () -> ticket != latest.get();
    unfinished.incrementAndGet();
    thread.execute(
        () -> {
          try {
            if (!stale.getAsBoolean()) {
              job.run(stale);
            }
          } catch (RuntimeException failure) {
            if (!(failure instanceof CancellationException)) {
              deliver(stale, () -> failures.accept(failure));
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
    cancel();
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
