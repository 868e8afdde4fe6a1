package org.refscope.codec.study.statistics;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.bits.UnitListing;

/** Divides a picture's size among the kinds of bits, so that nothing is left over. */
final class BitBudget {
  private BitBudget() {}

  /**
   * {@code units} is the picture's listing, and {@code traced} what a block parser measured in
   * their data. Either may be empty.
   */
  static Map<BitKind, Long> of(
      Picture picture, List<SyntaxUnit> units, Map<BitKind, Double> traced) {
    long sizeBits = 8L * picture.location().sizeBytes();
    Map<BitKind, Long> bits = new EnumMap<>(BitKind.class);
    units.forEach(unit -> addUnit(bits, unit));
    long listedBits = sum(bits);
    // Some listings cover both fields of a frame, and then say nothing about either's share.
    if (units.isEmpty() || listedBits > sizeBits) {
      bits.clear();
      bits.put(BitKind.UNPARSED, sizeBits);
    } else {
      boolean listingIsCut = units.size() >= UnitListing.MAX_UNITS;
      bits.merge(
          listingIsCut ? BitKind.UNPARSED : BitKind.FRAMING, sizeBits - listedBits, Long::sum);
    }
    Map<BitKind, Long> parsed = rounded(traced);
    if (sum(parsed) <= bits.getOrDefault(BitKind.UNPARSED, 0L)) {
      bits.merge(BitKind.UNPARSED, -sum(parsed), Long::sum);
      parsed.forEach((kind, count) -> bits.merge(kind, count, Long::sum));
    }
    bits.values().removeIf(count -> count == 0);
    return bits;
  }

  private static void addUnit(Map<BitKind, Long> bits, SyntaxUnit unit) {
    long lengthBits = unit.root().lengthBits();
    switch (unit.summary().role()) {
      case PICTURE -> {
        long dataBits = unit.summary().dataBits();
        bits.merge(BitKind.HEADERS, lengthBits - dataBits, Long::sum);
        bits.merge(BitKind.UNPARSED, dataBits, Long::sum);
      }
      case UNDIVIDED -> bits.merge(BitKind.UNPARSED, lengthBits, Long::sum);
      case PARAMETER_SET -> bits.merge(BitKind.PARAMETER_SETS, lengthBits, Long::sum);
      case METADATA -> bits.merge(BitKind.METADATA, lengthBits, Long::sum);
      case FILLER -> bits.merge(BitKind.FILLER, lengthBits, Long::sum);
      case OTHER_LAYER -> bits.merge(BitKind.OTHER_LAYERS, lengthBits, Long::sum);
      case ELSEWHERE -> {}
    }
  }

  /** Whole bits with the same sum: the kinds with the largest fractions are rounded up. */
  private static Map<BitKind, Long> rounded(Map<BitKind, Double> exact) {
    Map<BitKind, Long> whole = new EnumMap<>(BitKind.class);
    exact.forEach((kind, bits) -> whole.put(kind, bits.longValue()));
    long total = Math.round(exact.values().stream().mapToDouble(Double::doubleValue).sum());
    exact.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> -(entry.getValue() % 1)))
        .limit(total - sum(whole))
        .forEach(entry -> whole.merge(entry.getKey(), 1L, Long::sum));
    return whole;
  }

  private static long sum(Map<BitKind, Long> bits) {
    return bits.values().stream().mapToLong(Long::longValue).sum();
  }
}
