package org.refscope.codec.format.nal;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

/** Follows how a track's packets really frame their units, which may not be as it declares. */
final class Framing {
  private static final int START_CODES = NalSplitter.START_CODES;
  private static final List<Integer> USUAL_LENGTH_SIZES = List.of(4, 2);

  private final int declared;
  private int latest;

  /** Whether a packet has borne the declaration out. One that then fits nothing is damaged. */
  private boolean confirmed;

  /** {@code declared} is the size of the length fields, or 0 for start codes. */
  Framing(int declared) {
    this.declared = declared;
    latest = declared;
  }

  /** The size of the next packet's length fields, or 0 if it has start codes. */
  int next(byte[] packet) {
    // A length from 256 to 511 looks like a short start code, so the framing in use has the say.
    boolean keepsLengths = latest != START_CODES && fits(packet, latest);
    if (!keepsLengths) {
      latest = fits(packet, declared) ? declared : otherThanDeclared(packet);
    }
    confirmed |= latest == declared && fits(packet, declared);
    return latest;
  }

  /** What is wrong with the framing of the latest packet, given its units. */
  Optional<String> fault(List<NalUnit> units) {
    if (latest != declared) {
      return Optional.of(
          "the container declares "
              + describe(declared)
              + ", but the NAL units have "
              + describe(latest));
    }
    return latest != START_CODES && units.stream().anyMatch(NalUnit::followsStartCode)
        ? Optional.of(
            "the container declares "
                + describe(declared)
                + ", but some NAL units are divided by start codes")
        : Optional.empty();
  }

  private int otherThanDeclared(byte[] packet) {
    if (confirmed && latest == declared) {
      return declared;
    }
    if (fits(packet, START_CODES)) {
      return START_CODES;
    }
    return USUAL_LENGTH_SIZES.stream()
        .filter(size -> fits(packet, size))
        .findFirst()
        .orElse(latest);
  }

  private static boolean fits(byte[] packet, int lengthSize) {
    if (lengthSize != START_CODES) {
      return NalSplitter.fitsLengths(packet, lengthSize);
    }
    int zeros = 0;
    while (zeros < packet.length && packet[zeros] == 0) {
      zeros++;
    }
    return zeros >= 2 && zeros < packet.length && packet[zeros] == 1;
  }

  private static String describe(int lengthSize) {
    return lengthSize == START_CODES ? "start codes" : lengthSize + "-byte length fields";
  }
}
