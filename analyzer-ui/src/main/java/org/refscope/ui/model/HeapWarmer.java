package org.refscope.ui.model;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.threads.Daemons;

/**
 * Makes the system provide the heap's pages ahead of their use. Otherwise the collector is the
 * first to touch them, while it holds the window up. Its pauses then last several frames.
 */
final class HeapWarmer {
  /** Large enough to be placed among the old objects at once, and freed by any collection. */
  private static final int PIECE_BYTES = (4 << 20) - 64;

  private static final double MAX_SHARE_OF_HEAP = 0.85;

  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private HeapWarmer() {}

  /** Only the first call that could fill a good part of the heap does anything. */
  static void prepareForPlay(FrameSource frames) {
    VideoStream stream = frames.stream();
    long cachedFrames = Math.min(stream.index().frameCount(), frames.capacityFrames());
    // Play fills the cache, and leaves about as much garbage beside it.
    long bytes = 2 * cachedFrames * stream.sequence().format().sizeBytes();
    if (bytes > Runtime.getRuntime().maxMemory() / 2 && !STARTED.getAndSet(true)) {
      Daemons.start("warm-heap", () -> touch(bytes));
    }
  }

  private static void touch(long bytes) {
    Runtime jvm = Runtime.getRuntime();
    // Held softly, so that other threads never run out of memory for it.
    List<SoftReference<byte[]>> pieces = new ArrayList<>();
    while ((long) pieces.size() * PIECE_BYTES < bytes
        && jvm.totalMemory() - jvm.freeMemory() < MAX_SHARE_OF_HEAP * jvm.maxMemory()) {
      pieces.add(new SoftReference<>(new byte[PIECE_BYTES]));
    }
    pieces.forEach(SoftReference::clear);
  }
}
