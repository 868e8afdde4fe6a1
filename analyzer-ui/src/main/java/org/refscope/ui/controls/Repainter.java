package org.refscope.ui.controls;

import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import org.refscope.ui.model.Strain;

/**
 * Runs a repaint once before the next frame is drawn, however often it was asked for. During play
 * the picture comes first: a repaint that held the window up is followed by a rest, and so is each
 * one while play is under {@link Strain}.
 */
public final class Repainter extends AnimationTimer {
  /** A pulse up to this long costs no frame of a video. */
  private static final long HARMLESS_PULSE_NANOS = 30_000_000;

  private static final int REST_PER_DELAY = 12;
  private static final long MAX_REST_NANOS = 400_000_000;

  private static final long STRAINED_REST_NANOS = 200_000_000;

  private static final long NEXT_FRAME_NANOS = 50_000_000;

  private final Runnable repaint;
  private final BooleanSupplier playing;
  private boolean wanted;
  private boolean justAsked;
  private boolean measuring;
  private long paintedAtNanos;
  private long restNanos;

  public Repainter(Runnable repaint) {
    this(repaint, () -> false);
  }

  public Repainter(Runnable repaint, BooleanSupplier playing) {
    this.repaint = repaint;
    this.playing = playing;
  }

  @Override
  public void start() {
    wanted = true;
    justAsked = true;
    super.start();
  }

  @Override
  public void handle(long pulseNanos) {
    long sinceNanos = System.nanoTime() - paintedAtNanos;
    if (measuring) {
      measuring = false;
      restNanos = Math.min(MAX_REST_NANOS, REST_PER_DELAY * (sinceNanos - HARMLESS_PULSE_NANOS));
    }
    // During play it stays on, and so paints in the same pulse as the picture, not in one more.
    if (!wanted && !playing.getAsBoolean()) {
      stop();
    } else if (wanted && (hasRested(sinceNanos) || !playing.getAsBoolean())) {
      wanted = false;
      measuring = true;
      paintedAtNanos = System.nanoTime();
      repaint.run();
    }
    justAsked = false;
  }

  /**
   * A rest ends with a new frame if one comes soon, since each pulse that draws copies the whole
   * window.
   */
  private boolean hasRested(long sinceNanos) {
    long dueNanos = Math.max(restNanos, Strain.isFelt() ? STRAINED_REST_NANOS : 0);
    return sinceNanos >= dueNanos + (justAsked ? 0 : NEXT_FRAME_NANOS);
  }
}
