package org.refscope.codec.format.pipeline;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.FrameFormat;

/**
 * Lets a decoder work on several pictures at once. Their frames, problems and failures still reach
 * the caller on its own thread, in decode order, after a delay that does not depend on timing.
 */
public final class PicturePipeline implements AutoCloseable {
  private static final int MAX_PICTURES = 16;

  /** For the frames under way; with their parsed blocks they take about four times as much. */
  private static final long FRAME_BUDGET_BYTES = 32L << 20;

  private record Delivery(
      Step<?> step, HeldReports reports, Consumer<FrameDecoder.Output> action) {}

  private final CodedPictures stream;
  private final int threads;
  private final Scheduler scheduler;
  private final Deque<Delivery> deliveries = new ArrayDeque<>();

  public PicturePipeline(CodedPictures stream, int threads) {
    this.stream = stream;
    this.threads = Math.max(1, threads);
    scheduler = new Scheduler(this.threads);
  }

  /** The system property {@code refscope.threads}, or else the number of processors. */
  public static int defaultThreads() {
    return Integer.getInteger("refscope.threads", Runtime.getRuntime().availableProcessors());
  }

  /** The stream as one picture's steps are to see it. */
  public HeldReports newView() {
    return new HeldReports(stream);
  }

  /** Starts {@code work}, which may wait for any of {@code needs} and for nothing else. */
  public <T> Step<T> submit(Collection<? extends Step<?>> needs, Supplier<T> work) {
    return scheduler.submit(needs, work);
  }

  /** Queues what is to be done with the result of a picture's last step. */
  public <T> void deliverLater(
      Step<T> last, HeldReports reports, BiConsumer<T, FrameDecoder.Output> action) {
    deliveries.add(new Delivery(last, reports, output -> action.accept(last.get(), output)));
  }

  /** Runs {@code action} on the calling thread once all pictures so far have been delivered. */
  public void afterDeliveries(Runnable action) {
    Delivery last = deliveries.pollLast();
    if (last == null) {
      action.run();
    } else {
      deliveries.add(
          new Delivery(last.step, last.reports, last.action.andThen(output -> action.run())));
    }
  }

  /** Delivers the oldest pictures, until only enough to keep the threads busy are under way. */
  public void deliverSurplus(FrameFormat format, FrameDecoder.Output output) {
    long affordable = Math.max(3, FRAME_BUDGET_BYTES / format.sizeBytes());
    long useful = threads == 1 ? 0 : Math.min(MAX_PICTURES, 4L * threads);
    deliverDownTo(Math.min(affordable, useful), output);
  }

  public void deliverAll(FrameDecoder.Output output) {
    deliverDownTo(0, output);
  }

  /** Finishes the pictures under way, so that their problems are reported, and drops the frames. */
  @Override
  public void close() {
    scheduler.close();
    deliveries.forEach(delivery -> delivery.reports.release());
    deliveries.clear();
  }

  private void deliverDownTo(long pictures, FrameDecoder.Output output) {
    while (deliveries.size() > pictures) {
      Delivery oldest = deliveries.remove();
      oldest.step.await();
      oldest.reports.release();
      oldest.action.accept(output);
    }
  }
}
