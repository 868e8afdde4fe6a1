package org.refscope.codec.format.h264;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.h264.syntax.H264Listing;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.nal.PlacedUnit;
import org.refscope.codec.model.Packet;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.SyntaxElement;
import org.refscope.codec.support.bits.SyntaxUnit;

class ListingTest {
  @ParameterizedTest
  @CsvSource({"0, remaining_bits", "3, slice_data"})
  void onlyASliceEndsInSliceData(int nalType, String rest) {
    List<Pps> inForce = H264State.of(Fixtures.scan("sps\nIDR").picture(0)).parameterSets();
    NalUnit unit = NalUnit.escape(nalType, new byte[] {-1, -1, -1});
    List<SyntaxUnit> units =
        H264Listing.of(List.of(new PlacedUnit(unit, Packet.UNKNOWN_POSITION, "")), inForce, 0);
    assertThat(units.get(2).root().children())
        .last()
        .extracting(SyntaxElement::name)
        .isEqualTo(rest);
  }
}
