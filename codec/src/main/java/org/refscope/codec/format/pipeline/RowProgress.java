package org.refscope.codec.format.pipeline;

import java.util.concurrent.CancellationException;

/** How many luma rows of a frame are final, so that other threads may predict from them. */
public final class RowProgress {
  public static final int ALL_ROWS = Integer.MAX_VALUE;

  private volatile int finalRows;

  /** The progress of a frame that is already whole. */
  public static RowProgress complete() {
    RowProgress progress = new RowProgress();
    progress.finalRows = ALL_ROWS;
    return progress;
  }

  public synchronized void reach(int rows) {
    finalRows = Math.max(finalRows, rows);
    notifyAll();
  }

  /** Returns once that many rows are final. */
  public void await(int rows) {
    if (finalRows < rows) {
      block(rows);
    }
  }

  private synchronized void block(int rows) {
    try {
      while (finalRows < rows) {
        wait();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for a reference frame");
    }
  }
}
