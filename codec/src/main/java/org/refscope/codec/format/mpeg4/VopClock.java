package org.refscope.codec.format.mpeg4;

import org.refscope.codec.format.anchor.CodedFrame;

/** Follows the times of VOPs, by which a B picture scales its direct vectors. */
final class VopClock {

  /**
   * The times around a B picture, in ticks.
   *
   * @param past that of the anchor before it
   * @param future that of the anchor after it
   * @param frameTicks the frame period, which field direct mode counts in
   */
  record Span(long past, long future, long frameTicks) {

    static final Span NONE = new Span(0, 0, 0);
  }

  private long seconds;
  private long earlierSeconds;
  private long past;
  private long future;
  private long frameTicks;
  private int anchorCount;

  /** A group of VOPs states the second that the next anchor counts from. */
  void restartAt(long timeCodeSeconds) {
    seconds = timeCodeSeconds;
  }

  /** A layer header has come: the next B picture tells the frame period anew. */
  void forgetFramePeriod() {
    frameTicks = 0;
  }

  boolean hasTwoAnchors() {
    return anchorCount == 2;
  }

  /** Whether it only repeats the time of the latest anchor, as a placeholder does. */
  boolean repeatsAnchor(VopHeader header, ObjectLayer layer) {
    return anchorCount > 0
        && (seconds + header.time.seconds()) * layer.ticksPerSecond + header.time.ticks() == future;
  }

  VopState next(VopHeader header, ObjectLayer layer, VopState.Packing packing) {
    boolean isB = header.kind == CodedFrame.Kind.B;
    VopState state =
        new VopState(
            layer, header.time, isB ? earlierSeconds : seconds, Span.NONE, packing, header.coded);
    if (isB) {
      if (frameTicks == 0 && hasTwoAnchors() && past < state.ticks() && state.ticks() < future) {
        frameTicks = state.ticks() - past;
      }
      return new VopState(
          layer,
          header.time,
          earlierSeconds,
          new Span(past, future, frameTicks),
          packing,
          header.coded);
    }
    if (packing != VopState.Packing.PLACEHOLDER) {
      earlierSeconds = seconds;
      seconds += header.time.seconds();
      past = future;
      future = state.ticks();
      anchorCount = Math.min(2, anchorCount + 1);
    }
    return state;
  }
}
