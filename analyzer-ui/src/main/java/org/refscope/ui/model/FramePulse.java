package org.refscope.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.animation.AnimationTimer;

/**
 * Shows at most one frame in each pulse of the window. The few frames that fall due during one slow
 * pulse then come a moment late, where otherwise only the last of them would be drawn. A queue that
 * does not shorten is dropped, or the picture would stay behind its sound.
 */
final class FramePulse extends AnimationTimer {
  /** A frame waits half a pulse on average, and is then drawn and copied to the screen. */
  static final long LATENCY_US = 22_000;

  private static final int MAX_WAITING = 5;

  /** At 30 frames a second, the longest queue is gone within so many pulses. */
  private static final int MAX_PULSES_BEHIND = 12;

  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private int pulsesBehind;

  /** Takes a frame that is due, from any thread. */
  synchronized void add(Runnable show) {
    if (!waiting.isEmpty()) {
      Strain.note();
    }
    if (waiting.size() == MAX_WAITING) {
      waiting.remove();
    }
    waiting.add(show);
  }

  @Override
  public void handle(long pulseNanos) {
    Runnable next;
    synchronized (this) {
      pulsesBehind = waiting.size() > 1 ? pulsesBehind + 1 : 0;
      while (pulsesBehind > MAX_PULSES_BEHIND && waiting.size() > 1) {
        waiting.remove();
      }
      next = waiting.poll();
    }
    if (next != null) {
      next.run();
    }
  }
}
