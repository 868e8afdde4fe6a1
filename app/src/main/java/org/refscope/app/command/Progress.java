package org.refscope.app.command;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears once a task has taken a while. */
final class Progress implements AutoCloseable {
  private static final long QUIET_NANOS = 700_000_000;

  private final String task;
  private final boolean visible;
  private final long startNanos = System.nanoTime();
  private @Nullable ProgressBar bar;

  Progress(String task, boolean visible) {
    this.task = task;
    this.visible = visible;
  }

  void set(double share) {
    if (bar == null && visible && System.nanoTime() - startNanos > QUIET_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(100)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .clearDisplayOnFinish()
              .build();
    }
    if (bar != null) {
      bar.stepTo(Math.round(100 * share));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
