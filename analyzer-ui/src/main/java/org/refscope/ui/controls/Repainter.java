package org.refscope.ui.controls;

import javafx.animation.AnimationTimer;

/** Runs a repaint once before the next frame is drawn, however often it was asked for. */
public final class Repainter extends AnimationTimer {
  private final Runnable repaint;

  public Repainter(Runnable repaint) {
    this.repaint = repaint;
  }

  @Override
  public void handle(long nowNanos) {
    stop();
    repaint.run();
  }
}
