package org.refscope.codec.input.capture.rtp;

/**
 * All or part of a NAL unit, an OBU or a frame, as one payload holds it.
 *
 * @param bytes its bytes; those of a unit's first fragment start with the unit's header
 * @param startsUnit whether it is the unit's first
 * @param endsUnit whether it is the unit's last
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared or changed.
public record Fragment(byte[] bytes, boolean startsUnit, boolean endsUnit) {
  /** The byte at a place; 0 past the end, so that a header can be read before it is judged. */
  public static int byteAt(byte[] bytes, int at) {
    return at < bytes.length ? bytes[at] & 0xff : 0;
  }
}
