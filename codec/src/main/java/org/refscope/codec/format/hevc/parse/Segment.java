package org.refscope.codec.format.hevc.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.hevc.syntax.SliceSegment;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** A slice segment of an indexed picture: its header, and a reader at the start of its data. */
public record Segment(SliceSegment header, BitReader data) {
  /** The segments among a picture's units that the scanner has counted. */
  public static List<Segment> allIn(List<NalUnit> units, HevcState state) {
    List<Segment> segments = new ArrayList<>();
    SliceSegment previous = null;
    for (NalUnit unit : units) {
      Segment segment = NalType.isSlice(NalType.of(unit)) ? read(unit, state, previous) : null;
      if (segment != null && (previous == null || segment.header.continues(previous))) {
        segments.add(segment);
        previous = segment.header;
      }
    }
    return segments;
  }

  /** Null if the header cannot be read, which the scanner has reported. */
  private static @Nullable Segment read(
      NalUnit unit, HevcState state, @Nullable SliceSegment previous) {
    BitReader bits = unit.payload();
    try {
      return new Segment(new SliceSegment(unit, bits, state::pps, previous), bits);
    } catch (StreamException broken) {
      return null;
    }
  }
}
