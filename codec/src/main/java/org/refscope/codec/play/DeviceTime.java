package org.refscope.codec.play;

import java.util.function.LongSupplier;

/**
 * Makes a steady time of a sound device's reports of how much it has played. They come in steps,
 * may start too high, and stop if the device goes away. The time starts at 0 and never goes back.
 * One thread reports, and any may read.
 */
final class DeviceTime {
  /** How far the time runs on from a report, while it waits for the next. */
  static final long MAX_STEP_US = 100_000;

  /** A device that has stood still for this long is given up, and the time runs free. */
  static final long STALL_US = 400_000;

  /** A device may have to wake up first. */
  static final long FIRST_STALL_US = 2_500_000;

  /** No device's clock is further off than this. */
  private static final double MAX_RATE = 1.01;

  private final LongSupplier systemUs;
  private long latestUs;
  private long baseUs;
  private long startedAtUs;
  private long reportUs;
  private long reportedAtUs;
  private int steps;
  private boolean free;

  /**
   * The time stands until {@link #follow} or {@link #runFree}, or until that has taken too long.
   */
  DeviceTime(LongSupplier systemUs) {
    this.systemUs = systemUs;
    reportedAtUs = systemUs.getAsLong();
    startedAtUs = reportedAtUs + FIRST_STALL_US;
  }

  /** A device starts now, with the sound of the time {@code fromUs}. */
  synchronized void follow(long fromUs) {
    free = false;
    baseUs = fromUs;
    reportUs = fromUs;
    steps = 0;
    startedAtUs = systemUs.getAsLong();
    reportedAtUs = startedAtUs;
  }

  /** Takes how much the device says it has played since it started. */
  synchronized void report(long playedUs) {
    if (!free && baseUs + playedUs > reportUs) {
      reportUs = baseUs + playedUs;
      reportedAtUs = systemUs.getAsLong();
      steps++;
    }
  }

  /** Goes on by the system's clock. */
  synchronized void runFree() {
    goFree(nowUs());
  }

  synchronized boolean isFree() {
    nowUs();
    return free;
  }

  synchronized long nowUs() {
    long nowUs = systemUs.getAsLong();
    long sinceReportUs = nowUs - reportedAtUs;
    if (free) {
      latestUs = reportUs + sinceReportUs;
      return latestUs;
    }
    // ALSA's PulseAudio plugin counts its whole first buffer as played at once.
    long possibleUs = baseUs + Math.round(MAX_RATE * (double) Math.max(0, nowUs - startedAtUs));
    long estimateUs = reportUs + Math.min(sinceReportUs, MAX_STEP_US);
    latestUs = Math.max(latestUs, Math.min(possibleUs, estimateUs));
    if (sinceReportUs > (steps > 2 ? STALL_US : FIRST_STALL_US)) {
      goFree(latestUs);
    }
    return latestUs;
  }

  private void goFree(long fromUs) {
    free = true;
    reportUs = fromUs;
    reportedAtUs = systemUs.getAsLong();
  }
}
