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
  private final FrameRate rate;
  private double timeUs;
  private double latestPeriods;
  private long latestTicks = Packet.UNKNOWN_TIME;
  private long anchorTicks = Packet.UNKNOWN_TIME;
  private double anchorUs;
  private boolean started;
  private boolean onItsStamp;

  FrameTimes(Track track) {
    this.track = track;
    rate = new FrameRate(track.tickSeconds());
  }

  /** Takes the rate that the coded data state, or 0. */
  void setCodedRate(double framesPerSecond) {
    // A stream with no index has its rate estimated by FFmpeg, which may count fields.
    if (track.tickSeconds() == 0 || track.clockJumps()) {
      rate.setStated(framesPerSecond, track.framesPerSecond());
    } else {
      rate.setStated(track.framesPerSecond(), framesPerSecond);
    }
  }

  /** The rate at which frames are meant to be shown, or 0. Any thread may ask. */
  double framesPerSecond() {
    return rate.framesPerSecond();
  }

  /** The time of the next frame, which lasts {@code periods} frame periods unless stamps differ. */
  long next(long ticks, double periods) {
    double expectedUs = started ? timeUs + periodsUs() : 0;
    double stampedUs = anchorUs + (double) (ticks - anchorTicks) * track.tickSeconds() * 1e6;
    boolean stamped = ticks != Packet.UNKNOWN_TIME;
    boolean believable =
        stamped
            && anchorTicks != Packet.UNKNOWN_TIME
            && stampedUs >= timeUs + 1
            && (!track.clockJumps() || stampedUs - timeUs < MAX_STEP_US);
    if (believable && latestTicks != Packet.UNKNOWN_TIME && ticks > latestTicks) {
      rate.addStep((double) (ticks - latestTicks) * track.tickSeconds() / latestPeriods);
    }
    timeUs = believable ? stampedUs : expectedUs;
    // A stamp a little behind is one of a reordered frame, not a new clock.
    boolean slightlyBehind =
        anchorTicks != Packet.UNKNOWN_TIME
            && stampedUs <= timeUs
            && timeUs - stampedUs < 2 * nominalUs();
    if (stamped && !believable && !slightlyBehind) {
      anchorTicks = ticks;
      anchorUs = timeUs;
    }
    latestPeriods = periods;
    latestTicks = ticks;
    onItsStamp = believable || (stamped && !started);
    started = true;
    return Math.round(timeUs);
  }

  /** How long the latest frame lasts, going by the rate. */
  long durationUs() {
    return Math.round(periodsUs());
  }

  /**
   * Ends the stream, and returns how long its last frame lasts. {@code endTicks} is when the
   * container says that it ends, which holds where that is more than rounding away from the rate.
   */
  long finish(long endTicks) {
    rate.finish();
    if (endTicks == Packet.UNKNOWN_TIME || !onItsStamp || track.clockJumps()) {
      return durationUs();
    }
    double tickUs = track.tickSeconds() * 1e6;
    double statedUs = (double) (endTicks - latestTicks) * tickUs;
    // A packet whose container gives it no duration is given one tick by FFmpeg.
    boolean told = statedUs > tickUs && Math.abs(statedUs - periodsUs()) > 1000;
    return told ? Math.round(statedUs) : durationUs();
  }

  private double nominalUs() {
    return 1e6 / (framesPerSecond() > 0 ? framesPerSecond() : DEFAULT_FRAMES_PER_SECOND);
  }

  private double periodsUs() {
    return Math.max(1, latestPeriods * nominalUs());
  }
}
