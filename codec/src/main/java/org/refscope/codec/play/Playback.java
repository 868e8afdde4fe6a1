package org.refscope.codec.play;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.sound.sampled.SourceDataLine;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.InputException;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/**
 * One run of play, at one speed. A thread decodes ahead into a queue, and another hands each frame
 * over when the clock reaches it. Closing it stops both; to change speed, start another.
 */
public final class Playback implements AutoCloseable {
  /** Enough to hold the references that the buffer panel shows ahead of the current frame. */
  private static final int FORWARD_QUEUE = 12;

  private static final long POLL_MS = 20;
  private static final long MAX_LEAD_MS = 1500;

  /** Hears from the playback's own threads. */
  public interface Listener {
    void show(int frame, Frame samples);

    /** The last frame's time has come. */
    void ended();

    void failed(RuntimeException failure);

    default void densityChanged(Density density) {}

    default void notice(String message) {}
  }

  private final FrameSource source;
  private final StreamIndex index;
  private final SoundOutput sound;
  private final double speed;
  private final int lastFrame;
  private final Listener listener;
  private final BlockingQueue<FrameSequence.Shown> queue;
  private final CompletableFuture<MediaClock> clock = new CompletableFuture<>();
  private volatile boolean closed;
  private volatile boolean allDecoded;

  /** Plays from a frame towards {@code lastFrame}, which may lie beyond the end. */
  public Playback(
      FrameSource source,
      SoundOutput sound,
      int from,
      int lastFrame,
      double speed,
      Listener listener) {
    this.source = source;
    this.sound = sound;
    this.speed = speed;
    this.lastFrame = lastFrame;
    this.listener = listener;
    index = source.stream().index();
    int batch = FrameSequence.backwardBatch(source);
    queue = new ArrayBlockingQueue<>(speed < 0 ? batch : Math.min(FORWARD_QUEUE, batch));
    Threads.start("decode", () -> guarded(() -> produce(from)));
    Threads.start("present", () -> guarded(() -> present(from)));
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
    int held = queue.remainingCapacity();
    source.reserveFrames(held);
    try {
      for (int start = from, skip = 0; start >= 0 && !closed; skip = 1) {
        start =
            produceUntilReplanned(
                new Planner(index, speed, pacer.density()).frames(start, lastFrame).skip(skip),
                pacer,
                from);
      }
      allDecoded = true;
    } finally {
      source.reserveFrames(-held);
    }
  }

  /** Returns the frame after which to go on with a new plan, or -1 at the end. */
  private int produceUntilReplanned(IntStream frames, Pacer pacer, int from)
      throws InterruptedException {
    try (FrameSequence sequence = new FrameSequence(source, frames, speed < 0, () -> closed)) {
      for (FrameSequence.Shown shown = sequence.next();
          shown != null && !closed;
          shown = sequence.next()) {
        MediaClock running = clock.getNow(null);
        long lagMs = running == null ? 0 : -wallMsUntil(index.timeUs(shown.number()), running);
        enqueue(shown);
        if (running != null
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
    boolean queued = false;
    while (!queued && !closed) {
      queued = queue.offer(shown, POLL_MS, TimeUnit.MILLISECONDS);
    }
    // A thin plan fills the queue far ahead, and could then not be filled out again.
    while (speed > 0
        && !closed
        && clock.isDone()
        && wallMsUntil(index.timeUs(shown.number()), clock.join()) > MAX_LEAD_MS) {
      Thread.sleep(POLL_MS);
    }
  }

  private boolean hasRandomAccessAhead(int frame) {
    return speed < 0 || index.randomAccessAfter(index.pictureOfFrame(frame).number()) >= 0;
  }

  private void present(int from) throws InterruptedException {
    // Starting with a few frames in hand rides out the decoder's slow start.
    while (!closed
        && !allDecoded
        && queue.size() < Math.min(4, queue.size() + queue.remainingCapacity())) {
      Thread.sleep(1);
    }
    try (MediaClock running = startClock(from)) {
      clock.complete(running);
      while (!closed && !(allDecoded && queue.isEmpty())) {
        FrameSequence.Shown shown = queue.poll(POLL_MS, TimeUnit.MILLISECONDS);
        if (shown != null
            && awaitTime(index.timeUs(shown.number()), running)
            && !isOvertaken(running)) {
          listener.show(shown.number(), shown.frame());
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
  private boolean isOvertaken(MediaClock running) {
    FrameSequence.Shown next = queue.peek();
    return next != null && wallMsUntil(index.timeUs(next.number()), running) < 0;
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
    VideoStream stream = source.stream();
    long startUs = index.timeUs(from);
    SourceDataLine line =
        speed == 1 && stream.track().hasSound() && !closed ? sound.open(listener::notice) : null;
    if (line != null) {
      try {
        return new SoundClock(
            line, sound, stream.openSound(from), startUs, stream.track().clockJumps());
      } catch (InputException undecodable) {
        line.close();
        listener.notice("Playing without sound. " + undecodable.getMessage());
      }
    }
    return MediaClock.system(startUs, speed);
  }
}
