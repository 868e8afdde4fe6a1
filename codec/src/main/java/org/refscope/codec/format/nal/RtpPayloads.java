package org.refscope.codec.format.nal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * Recognises RTP payloads that a recorder has written out as if they were NAL units (RFC 6184 and
 * RFC 7798). Their types are unspecified and have other uses, so the content must fit as well.
 */
public final class RtpPayloads {
  private static final int START_AND_END_BITS = 0xc0;
  private static final int START_BIT = 0x80;
  private static final int LENGTH_BYTES = 2;

  private RtpPayloads() {}

  /** Throws {@link StreamException} if the unit is the first fragment of a known type of unit. */
  public static void refuseFragment(NalUnit unit, int headerBytes, IntPredicate isKnownType) {
    int fragmentHeader = unit.byteAt(headerBytes);
    if ((fragmentHeader & START_AND_END_BITS) == START_BIT
        && isKnownType.test(fragmentHeader & ~START_AND_END_BITS)) {
      throw new StreamException(
          "it is an RTP fragment; whatever wrote the file did not join the fragments into NAL units");
    }
  }

  /** Throws {@link StreamException} if the unit is a run of others, each led by its length. */
  public static void refuseAggregate(NalUnit unit, int headerBytes) {
    if (!unitsIn(unit, headerBytes).isEmpty()) {
      throw new StreamException(
          "it is an RTP aggregation packet; whatever wrote the file did not unpack its NAL units");
    }
  }

  /** The units in an aggregation packet; none if it is no such packet. */
  public static List<NalUnit> unitsIn(NalUnit aggregate, int headerBytes) {
    byte[] whole = aggregate.toBytes();
    byte[] body = Arrays.copyOfRange(whole, Math.min(headerBytes, whole.length), whole.length);
    return NalSplitter.fitsLengths(body, LENGTH_BYTES)
        ? NalSplitter.split(body, LENGTH_BYTES)
        : List.of();
  }
}
