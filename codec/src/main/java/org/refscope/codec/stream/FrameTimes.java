package org.refscope.codec.stream;

import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Track;

/** Turns packet times, which may be absent, wrap or jump, into times that only go forward. */
final class FrameTimes {
  /** What a stream that states no rate is played at. */
  static final double DEFAULT_FRAMES_PER_SECOND = 25;

  /** In a transport stream a longer step is a jump of the clock, not a long frame. */
  private static final double MAX_STEP_US = 2e6;

  private final Track track;
  private double nominalUs = 1e6 / DEFAULT_FRAMES_PER_SECOND;
  private double timeUs;
  private double durationUs;
  private long anchorTicks = Packet.UNKNOWN_TIME;
  private double anchorUs;
  private boolean started;

  FrameTimes(Track track) {
    this.track = track;
  }

  void setRate(double framesPerSecond) {
    nominalUs = 1e6 / (framesPerSecond > 0 ? framesPerSecond : DEFAULT_FRAMES_PER_SECOND);
  }

  /** The time of the next frame, which lasts {@code periods} frame periods unless stamps differ. */
  long next(long ticks, double periods) {
    double expectedUs = started ? timeUs + durationUs : 0;
    double stampedUs = anchorUs + (double) (ticks - anchorTicks) * track.tickSeconds() * 1e6;
    boolean stamped = ticks != Packet.UNKNOWN_TIME;
    boolean believable =
        stamped
            && anchorTicks != Packet.UNKNOWN_TIME
            && stampedUs >= timeUs + 1
            && (!track.clockJumps() || stampedUs - timeUs < MAX_STEP_US);
    timeUs = believable ? stampedUs : expectedUs;
    // A stamp a little behind is one of a reordered frame, not a new clock.
    boolean slightlyBehind =
        anchorTicks != Packet.UNKNOWN_TIME
            && stampedUs <= timeUs
            && timeUs - stampedUs < 2 * nominalUs;
    if (stamped && !believable && !slightlyBehind) {
      anchorTicks = ticks;
      anchorUs = timeUs;
    }
    durationUs = Math.max(1, periods * nominalUs);
    started = true;
    return Math.round(timeUs);
  }

  /** How long the latest frame lasts, going by the rate. */
  long durationUs() {
    return Math.round(durationUs);
  }
}
