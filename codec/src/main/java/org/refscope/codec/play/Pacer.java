package org.refscope.codec.play;

/** Thins a plan while decoding falls behind the clock, and fills it again when it has kept up. */
final class Pacer {
  private static final long TOLERATED_LAG_MS = 250;
  private static final long SETTLING_MS = 700;

  private Density density = Density.ALL;
  private long changedAtMs;
  private long patienceMs = 2000;

  Density density() {
    return density;
  }

  /**
   * Takes how late the latest frame was, at {@code nowMs} since play began. Returns true if the
   * plan must be made anew, from where the clock is.
   */
  boolean observe(long nowMs, long lagMs, boolean hasRandomAccessAhead) {
    Density next = density;
    if (lagMs > TOLERATED_LAG_MS && nowMs - changedAtMs > SETTLING_MS) {
      next = hasRandomAccessAhead ? density.thinner() : Density.REFERENCES;
      // Each failed try to show more waits twice as long for the next.
      patienceMs *= next == density ? 1 : 2;
    } else if (lagMs < 0 && density != Density.ALL && nowMs - changedAtMs > patienceMs) {
      next = density.denser();
    } else {
      return false;
    }
    density = next;
    changedAtMs = nowMs;
    return true;
  }
}
