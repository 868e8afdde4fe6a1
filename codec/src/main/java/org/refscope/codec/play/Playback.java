package org.refscope.codec.play;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.support.threads.Daemons;

/**
 * One run of play, at one speed. One thread decodes ahead, a second lets the listener prepare each
 * frame shortly before it is due, and a third hands it over when the clock reaches it. Closing
 * stops them all; to change speed, start another.
 */
public final class Playback implements AutoCloseable {
  /** Enough to hold the references that the buffer panel shows ahead of the current frame. */
  private static final int FORWARD_QUEUE = 12;

  /** Preparing an intra picture can take several frame times. */
  private static final int PREPARED_QUEUE = 12;

  private static final long POLL_MS = 20;
  private static final long MAX_LEAD_MS = 1500;

  /** Hears from the playback's own threads. */
  public interface Listener {
    void show(int frame, Frame samples);

    /** Does the slow part of showing a frame ahead of time, and returns the rest. */
    default Runnable prepare(int frame, Frame samples) {
      return () -> show(frame, samples);
    }

    /**
     * How long a frame takes from here to the screen. Each is handed over so much before its time.
     */
    default long latencyUs() {
      return 0;
    }

    /** The last frame's time has come. */
    void ended();

    void failed(RuntimeException failure);

    default void densityChanged(Density density) {}

    /** Few frames are in hand, and some will be dropped unless other work makes way. */
    default void runningShort() {}

    default void notice(String message) {}
  }

  private record Prepared(int frame, Runnable show) {}

  private final FrameSource source;
  private final StreamIndex index;
  private final Sound sound;
  private final double speed;
  private final int lastFrame;
  private final Listener listener;
  private final int queueCapacity;
  private final BlockingQueue<FrameSequence.Shown> queue;
  private final BlockingQueue<Prepared> prepared;
  private final int preparedCapacity;
  private final CompletableFuture<MediaClock> clock = new CompletableFuture<>();
  private volatile boolean closed;
  private volatile boolean allDecoded;
  private volatile boolean allPrepared;

  /** Plays from a frame towards {@code lastFrame}, which may lie beyond the end. */
  public Playback(
      FrameSource source, Sound sound, int from, int lastFrame, double speed, Listener listener) {
    this.source = source;
    this.sound = sound;
    this.speed = speed;
    this.lastFrame = lastFrame;
    this.listener = listener;
    index = source.stream().index();
    int batch = FrameSequence.backwardBatch(source);
    queueCapacity = speed < 0 ? batch : Math.min(FORWARD_QUEUE, batch);
    queue = new ArrayBlockingQueue<>(queueCapacity);
    preparedCapacity = Math.max(1, Math.min(PREPARED_QUEUE, batch / 5));
    prepared = new ArrayBlockingQueue<>(preparedCapacity);
    Daemons.start("decode", () -> guarded(() -> produce(from)));
    Daemons.start("prepare", () -> guarded(this::prepare));
    Daemons.start("present", () -> guarded(() -> present(from)));
  }

  @Override
  public void close() {
    closed = true;
  }

  private interface Work {
    void run() throws InterruptedException;
  }

  private void guarded(Work work) {
    try {
      work.run();
    } catch (InterruptedException | CancellationException stopped) {
      closed = true;
    } catch (RuntimeException failure) {
      closed = true;
      listener.failed(failure);
    } catch (OutOfMemoryError exhausted) {
      closed = true;
      listener.failed(new IllegalStateException("out of memory during play", exhausted));
    }
  }

  private void produce(int from) throws InterruptedException {
    Pacer pacer = new Pacer();
    source.reserveFrames(queueCapacity + preparedCapacity);
    try {
      // A later plan starts at a frame that is already queued or overdue, so that one is skipped.
      for (int start = from, skip = 0; start >= 0 && !closed; skip = 1) {
        start =
            produceUntilReplanned(
                new Planner(index, speed, pacer.density()).frames(start, lastFrame).skip(skip),
                pacer,
                from);
      }
      allDecoded = true;
    } finally {
      source.reserveFrames(-queueCapacity - preparedCapacity);
    }
  }

  /** Returns the frame after which to go on with a new plan, or -1 at the end. */
  private int produceUntilReplanned(IntStream frames, Pacer pacer, int from)
      throws InterruptedException {
    try (FrameSequence sequence = new FrameSequence(source, frames, speed < 0, () -> closed)) {
      long lagMs = 0;
      boolean startsBatch = true;
      for (FrameSequence.Shown shown = sequence.next();
          shown != null && !closed;
          shown = sequence.next()) {
        MediaClock running = clock.getNow(null);
        if (running != null && startsBatch) {
          lagMs = -wallMsUntil(index.timeUs(shown.number()), running);
        }
        startsBatch = sequence.isBetweenBatches();
        enqueue(shown);
        // A backward batch comes all at once, and a new plan would throw the rest of it away.
        if (running != null
            && sequence.isBetweenBatches()
            && pacer.observe(
                -wallMsUntil(index.timeUs(from), running),
                lagMs,
                hasRandomAccessAhead(shown.number()))) {
          listener.densityChanged(pacer.density());
          int due = index.frameAt(running.nowUs());
          return speed > 0 ? Math.max(shown.number(), due) : Math.min(shown.number(), due);
        }
      }
      return -1;
    }
  }

  private void enqueue(FrameSequence.Shown shown) throws InterruptedException {
    put(queue, shown);
    // A thin plan fills the queue far ahead, and could then not be filled out again.
    while (speed > 0
        && !closed
        && clock.isDone()
        && wallMsUntil(index.timeUs(shown.number()), clock.join()) > MAX_LEAD_MS) {
      Thread.sleep(POLL_MS);
    }
  }

  private <T> void put(BlockingQueue<T> target, T item) throws InterruptedException {
    boolean queued = false;
    while (!queued && !closed) {
      queued = target.offer(item, POLL_MS, TimeUnit.MILLISECONDS);
    }
  }

  private void prepare() throws InterruptedException {
    while (!closed && !(allDecoded && queue.isEmpty())) {
      FrameSequence.Shown shown = queue.poll(POLL_MS, TimeUnit.MILLISECONDS);
      FrameSequence.Shown next = queue.peek();
      if (shown != null
          && (next == null || !isDue(next.number()) || endsStill(shown.number(), next.number()))) {
        put(
            prepared,
            new Prepared(shown.number(), listener.prepare(shown.number(), shown.frame())));
      }
    }
    allPrepared = true;
  }

  private boolean hasRandomAccessAhead(int frame) {
    return speed < 0 || index.randomAccessAfter(index.pictureOfFrame(frame).number()) >= 0;
  }

  private void present(int from) throws InterruptedException {
    try (MediaClock running = startClock(from)) {
      clock.complete(running);
      long leadUs = Math.round((double) listener.latencyUs() * speed);
      while (!closed && !(allPrepared && prepared.isEmpty())) {
        Prepared next = prepared.poll(POLL_MS, TimeUnit.MILLISECONDS);
        if (next != null
            && awaitTime(index.timeUs(next.frame()) - leadUs, running)
            && !isOvertaken(next.frame())) {
          next.show().run();
          if (!allPrepared && prepared.size() < preparedCapacity * 2 / 3) {
            listener.runningShort();
          }
        }
      }
      boolean toStreamEnd = lastFrame >= index.frameCount() - 1;
      long forwardEndUs = toStreamEnd ? index.durationUs() : index.timeUs(lastFrame + 1);
      if (awaitTime(speed > 0 ? forwardEndUs : index.timeUs(lastFrame), running)) {
        listener.ended();
      }
    }
  }

  /** A late frame is dropped only if the one after it is due too, so one is always shown. */
  private boolean isOvertaken(int frame) {
    Prepared next = prepared.peek();
    return next != null && isDue(next.frame()) && !endsStill(frame, next.frame());
  }

  /** The last chance to show a still sequence, which is never dropped whole, however late it is. */
  private boolean endsStill(int frame, int nextFrame) {
    Picture picture = index.pictureOfFrame(frame);
    int samples = Dependencies.withSamples(index, picture.number());
    boolean inStill =
        isSkipped(picture)
            || (frame + 1 < index.frameCount() && isSkipped(index.pictureOfFrame(frame + 1)));
    return inStill
        && samples != Dependencies.withSamples(index, index.pictureOfFrame(nextFrame).number());
  }

  private static boolean isSkipped(Picture picture) {
    return picture.access().isRepeat() && picture.reference();
  }

  private boolean isDue(int frame) {
    MediaClock running = clock.getNow(null);
    return running != null && wallMsUntil(index.timeUs(frame), running) < 0;
  }

  /** Returns false if the playback was closed meanwhile. */
  private boolean awaitTime(long timeUs, MediaClock running) throws InterruptedException {
    for (long waitMs = wallMsUntil(timeUs, running);
        waitMs > 0 && !closed;
        waitMs = wallMsUntil(timeUs, running)) {
      Thread.sleep(Math.min(waitMs, POLL_MS));
    }
    return !closed;
  }

  private long wallMsUntil(long timeUs, MediaClock running) {
    return Math.round((double) (timeUs - running.nowUs()) / speed / 1000);
  }

  private MediaClock startClock(int from) {
    long startUs = index.timeUs(from);
    SoundFeed feed = sound.open(source.stream(), from, speed, listener::notice);
    // Starting with a few frames in hand rides out the decoder's slow start.
    while (!closed && !allPrepared && prepared.size() < preparedCapacity) {
      LockSupport.parkNanos(1_000_000);
    }
    if (feed != null && !closed) {
      return new SoundClock(feed, sound.output(), startUs, speed, listener::notice);
    }
    if (feed != null) {
      feed.close();
    }
    return MediaClock.system(startUs, speed);
  }
}
