package org.refscope.codec.input.capture.rtp;

import org.refscope.codec.support.bits.StreamException;

/**
 * Counts a stream's 16-bit sequence numbers on past their wraps. Where the sender starts its
 * numbers afresh, the count leaps by more than any loss could make it.
 */
final class Numbering {
  /** The number of a packet that fits neither its predecessors nor its successor. */
  static final long STRAY = -1;

  /** A step of this size or more is a fresh start. */
  static final long LEAP = 1 << 16;

  private static final int MAX_RESTARTS = 10_000;

  /** A step up to this size is always loss or reordering, as in RFC 3550's own algorithm. */
  private static final int MAX_DROPOUT = 3000;

  private static final int MAX_MISORDER = 100;
  private static final long MAX_CLOCK_SLIP_SECONDS = 60;

  private final PacketLog log;
  private final long[] numbers;

  Numbering(PacketLog log) {
    this.log = log;
    numbers = new long[log.size()];
    numbers[0] = LEAP + log.sequence(0);
    int highest = 0;
    int restarts = 0;
    int originals = log.originalCount();
    for (int entry = 1; entry < originals; entry++) {
      int step = (short) (log.sequence(entry) - log.sequence(highest));
      if (carriesOn(highest, entry, step)) {
        numbers[entry] = numbers[highest] + step;
      } else if (entry + 1 < originals
          && Math.abs((short) (log.sequence(entry + 1) - log.sequence(entry))) <= MAX_MISORDER) {
        if (++restarts > MAX_RESTARTS) {
          throw new StreamException(
              "its sequence numbers start afresh more than " + MAX_RESTARTS + " times");
        }
        numbers[entry] = numbers[highest] + 3 * LEAP + step;
      } else {
        numbers[entry] = STRAY;
      }
      highest = numbers[entry] > numbers[highest] ? entry : highest;
    }
    for (int entry = originals; entry < log.size(); entry++) {
      numbers[entry] = numberAt(log.sequence(entry), log.arrivalUs(entry));
    }
  }

  long of(int entry) {
    return numbers[entry];
  }

  /** Which packet a sequence number meant at that time; {@link #STRAY} if none near it. */
  long numberAt(int sequence, long timeUs) {
    int near = log.entryAt(timeUs);
    int step = (short) (sequence - log.sequence(near));
    return numbers[near] == STRAY || Math.abs(step) > MAX_DROPOUT ? STRAY : numbers[near] + step;
  }

  private boolean carriesOn(int highest, int entry, int step) {
    double silenceSeconds = (double) (log.arrivalUs(entry) - log.arrivalUs(highest)) / 1e6;
    double stampedSeconds =
        (double) (log.timestamp(entry) - log.timestamp(highest)) / PayloadFormat.TICKS_PER_SECOND;
    if (Math.abs(step) <= MAX_MISORDER) {
      return true;
    }
    if (Math.abs(stampedSeconds - silenceSeconds) > MAX_CLOCK_SLIP_SECONDS) {
      return false;
    }
    // In a long outage, as many packets are lost as the stream's rate lets one expect.
    double packetsPerSecond =
        1e6 * highest / (double) Math.max(1, log.arrivalUs(highest) - log.arrivalUs(0));
    return Math.abs(step) <= MAX_DROPOUT
        || (step > 0 && step <= 4 * packetsPerSecond * silenceSeconds);
  }
}
