package org.refscope.codec.model;

import org.jspecify.annotations.Nullable;

/**
 * When a picture's bits pass through the coded picture buffer, as the stream declares it.
 *
 * @param channel the buffer, and the rate at which it fills
 * @param sizeBits the bits of the picture that count
 * @param removalTicks when it is decoded, counted from the start of the buffering period before it
 * @param period the buffering period that it starts, if any
 */
public record Delivery(Channel channel, long sizeBits, long removalTicks, @Nullable Period period) {
  /**
   * One delivery schedule.
   *
   * @param bitsPerSecond the rate of arrival
   * @param sizeBits the size of the buffer
   * @param constantRate whether bits arrive without a pause
   * @param lowDelay whether a big picture may be decoded late
   * @param tickSeconds the unit of removal times
   * @param wrapTicks where the counter of removal times wraps
   */
  public record Channel(
      long bitsPerSecond,
      long sizeBits,
      boolean constantRate,
      boolean lowDelay,
      double tickSeconds,
      long wrapTicks) {}

  /**
   * A place at which a decoder can start to fill its buffer.
   *
   * @param delaySeconds how long it fills the buffer before it decodes
   * @param offsetSeconds how much earlier than that later pictures may start to arrive
   * @param spliced whether removal times do not carry on from the period before
   */
  public record Period(double delaySeconds, double offsetSeconds, boolean spliced) {}
}
